/** Provides the values that are secret, going by their names. */

private import internal.Prelude
private import quern.ir.Instructions

private predicate isNamed(Node node, string name) {
  name = node.(LoadInstruction).getName() and not node = any(InvokeNode call).getCallee()
  or
  node instanceof IndexInstruction and name = keyOf(node)
  or
  name = node.(ParameterInstruction).getName()
  or
  name = node.(InvokeNode).getCalleeName() and not node.(CallInstruction).isDecoration()
  or
  node.(InvokeNode).getCalleeName().regexpMatch("get|getenv|[gG]et(Parameter|Property|Header)") and
  name = node.(InvokeNode).getArgument(0).(ConstantInstruction).getValue()
  or
  node instanceof WriteInstruction and
  name = node.getVariable().getName() and
  not originOf(node) instanceof ClosureInstruction and
  not originOf(node) instanceof ClassInstruction and
  not conceals(originOf(node)) and
  not originOf(node) instanceof ParameterInstruction
}

/** Gets `password`, `secret`, `certificate` or `personal`, for a name that suggests one. */
bindingset[name]
string sensitivityOf(string name) {
  exists(string words |
    words = name.regexpReplaceAll("(?<=[a-z])(?=[A-Z])|[-_.]", " ").toLowerCase()
  |
    (
      words
          .regexpMatch(".*(pass ?(word|wd|phrase|code)|\\bpwd\\b|\\b(api|auth|access|private) ?key|\\boauth\\b).*") and
      result = "password"
      or
      words.regexpMatch(".*\\bsecret(?!ar).*") and result = "secret"
      or
      words.regexpMatch(".*\\bcert(ificate)?\\b.*") and result = "certificate"
      or
      words
          .regexpMatch(".*(social ?security|\\bssn\\b|(credit|debit) ?card|card ?(number|no\\b)|\\bccn\\b|passport ?(number|no\\b)|bank ?(account|number)|account ?(number|no\\b)|salary|medical|birth ?da(y|te)|date of birth|home ?address|(phone|mobile) ?(number|no\\b)|(post|zip) ?code|\\b(lat|long)itude|employer).*") and
      result = "personal"
    ) and
    not words
        .regexpMatch(".*(hash|crypt|digest|\\bsha\\d*\\b|md5|redact|censor|obfusc|mask|encod|\\b(path|file|dir|url|name|id|length|len|count|type|label|field|error|prompt|policy|reset|regex|pattern|form|class|valid\\w*|required|enabled?)s?\\b).*| ?(is|has|generate|use|check|set|verify|change|no|should)\\b.*")
  )
}

/** A value whose name says that it is secret. Extend it to add others. */
abstract class SensitiveNode extends Node {
  /** Gets `password`, `secret`, `certificate` or `personal`. */
  abstract string getClassification();
}

private string classificationOf(string name) {
  isNamed(_, name) and
  name.regexpMatch("(?i).*(pass|pwd|key|oauth|secret|cert|ssn|secur|card|ccn|account|bank|salary|medic|birth|addr|phone|mobile|code|itude|employer).*") and
  result = sensitivityOf(name)
}

private class NamedSecret extends SensitiveNode {
  string classification;

  NamedSecret() {
    exists(string name | isNamed(this, name) and classification = classificationOf(name)) and
    not isConstant(this) and
    not originOf(this) instanceof ImportInstruction
    or
    hasTrait(this, "password") and classification = "password"
  }

  override string getClassification() { result = classification }
}

/** Holds if `node` no longer shows the secret that it is made from. */
predicate conceals(Node node) {
  node.(InvokeNode)
      .getCalleeName()
      .regexpMatch("(?i).*(hash|crypt|digest|redact|censor|obfusc|mask).*") and
  not node.(InvokeNode).getCalleeName().regexpMatch("(?i).*decrypt.*")
}
