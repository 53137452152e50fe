/** The checks that only their names speak for. They make an alert less certain, and never remove it. */

private import quern.ir.Instructions
private import quern.program.internal.guards.Places
private import Prelude

private string aCalledName() { result = any(InvokeNode call).getCalleeName() }

private string wordsOf(string name) {
  name = aCalledName() and
  name.regexpMatch("(?i).*(escap|saniti|purif|encode|quote|safe|secur|valid|clean|allow|trust|local|verif).*") and
  result = name.regexpReplaceAll("(?<=[a-z])(?=[A-Z])|_", " ").toLowerCase().trim()
}

private predicate soundsLikeEscaper(InvokeNode call) {
  wordsOf(call.getCalleeName())
      .regexpMatch("(?!un|mark|.*\\bload)(.*(escape|saniti[sz]e|purify).*|.*\\b(safe|secure|clean|valid) (file|path|name|url|html).*|"
          + "(?=.*(encode|quote)).*(sql|ldap|xpath|html|shell).*)")
}

private predicate soundsLikeCheck(InvokeNode call) {
  wordsOf(call.getCalleeName())
      .regexpMatch("(.*\\b)?((is|check|ensure|assert|require) .*(safe|valid|allowed|trusted|local)|validate|verify)\\b.*")
}

/** Holds if `node` has been through a function, or has been given to one, whose name says that it makes data safe. */
predicate hasReassuringName(Node node) {
  soundsLikeEscaper(node)
  or
  exists(InvokeNode check |
    soundsLikeCheck(check) and
    rootOf(node.(ReadInstruction)) = rootOf(check.getAnArgument()) and
    check.getBlock().dominates(node.getBlock()) and
    (check.getBlock() = node.getBlock() implies check.getIndexInBlock() < node.getIndexInBlock())
  )
  or
  soundsLikeCheck(node)
}
