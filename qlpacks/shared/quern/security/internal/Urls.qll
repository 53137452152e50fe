/** The tests that keep a URL on a known site. */

private import quern.ir.Instructions
private import quern.program.internal.guards.Facts
private import quern.program.internal.guards.Lists
private import quern.program.internal.guards.Places
private import Prelude

/** Holds if `part` is the host of the parsed URL `url`, perhaps with its scheme or port. */
private predicate isHostOf(Node part, Node url) {
  exists(string name |
    name =
      [
        "netloc", "host", "Host", "hostname", "Hostname", "origin", "getHost", "authority",
        "Authority", "getAuthority", "DnsSafeHost", "IdnHost"
      ]
  |
    name = part.(LoadInstruction).getName() and url = part.(LoadInstruction).getBase()
    or
    name = part.(InvokeNode).getCalleeName() and url = part.(InvokeNode).getReceiver()
  ) and
  not isRequest(originOf(url))
}

/** A request has a host too, which says nothing of the rest of it. */
bindingset[object]
private predicate isRequest(Origin object) {
  exists(LoadInstruction field | object = originOf(field.getBase()) and sourceNode(field, _))
  or
  sourceNode(object.(ParameterInstruction), _)
}

/** Gets `url`, or a text that a library has parsed, or joined to a base, to make it. */
private Node aSourceOf(Node url) {
  isHostOf(_, url) and result = url
  or
  exists(Origin made | made = originOf(aSourceOf(url)) |
    isTagged(made, "component") and result = made.getOperand(0)
    or
    hasTrait(made, "parses-url") and
    result = [made.(InvokeNode).getAnArgument(), made.(InvokeNode).getReceiver()]
    or
    // As in `Uri.TryCreate(text, kind, out url)`.
    exists(InvokeNode parse |
      hasTrait(parse, "parses-url") and made = originOf(parse.getLastArgument())
    |
      isNamed(made, "cell") and result = parse.getArgument(0)
    )
  )
}

/** Holds if `host` gives the host of `url`, which may be the text that was parsed. */
private predicate givesHost(Node host, Node url) {
  exists(Node part, Node parsed | isHostOf(part, parsed) and url = aSourceOf(parsed) |
    part = originOf(host)
  )
  or
  exists(Node earlier | givesHost(earlier, url) and earlier = sameTextOf(originOf(host)))
}

private predicate isPrefix(Instruction prefix) { isPrefixTest(_, _, prefix, _) }

private predicate isHostPattern(string pattern) {
  isPatternTest(_, pattern, _) and
  UsedPatterns::isTiedToStart(pattern) and
  // No dot in the name of the host is a wildcard, and something ends the name.
  pattern
      .replaceAll("\\/", "/")
      .regexpMatch("(\\^|\\\\A)(\\(\\?:|\\()?https?\\??://(\\\\\\.|\\[[^^][^\\]]*\\]|\\\\[wd]|[\\w()?:|+*-])+\\\\\\.[a-z()|?:]+(/|\\$|\\(/).*")
}

/**
 * Holds if `fact` is true of `url` once `test` has had `outcome`. It has a `known-host`, or is `local` to whichever site
 * has it. One that is `rooted` at a slash is local if it has `one-slash` there.
 */
predicate findsOfUrl(Node test, Node url, boolean outcome, string fact) {
  exists(Node prefix, boolean found | isPrefixTest(test, url, prefix, found) |
    outcome = found and
    forex(string text | text = aTextOf(prefix) | fact = meaningOfPrefix(text)) and
    fact = meaningOfPrefix(aTextOf(prefix))
    or
    outcome = found.booleanNot() and aTextOf(prefix) = "//" and fact = "one-slash"
    or
    // As in `url.startsWith(origin + "/")`.
    outcome = found and
    aStringOf(originOf(prefix).(OperatorInstruction).getOperand(1)).matches("/%") and
    fact = "known-host"
  )
  or
  exists(Node second, Node slash, boolean found |
    isEquality(test, second, slash, found) and aStringOf(slash) = "/"
  |
    (
      keyOf(second) = "1" and url = second.getOperand(0)
      or
      hasTrait(second, "character-at") and
      aConstantOf(second.(InvokeNode).getArgument(0)) = "1" and
      url = second.(InvokeNode).getReceiver()
    ) and
    outcome = found.booleanNot() and
    fact = "one-slash"
  )
  or
  exists(Node slashes, boolean found | isMembership(test, slashes, url, found) |
    aStringOf(slashes) = "//" and outcome = found.booleanNot() and fact = "one-slash"
  )
  or
  exists(string pattern | isPatternTest(test, pattern, url) and outcome = true |
    isHostPattern(pattern) and fact = "known-host"
    or
    pattern
        .replaceAll("\\/", "/")
        .regexpMatch("\\^/(\\(\\?!\\[?\\\\*/|\\[\\^\\\\*/|\\w|\\\\w|\\[[^/^\\]]*\\](?![*?])).*") and
    fact = "local"
  )
  or
  exists(Node host | givesHost(host, url) |
    test = host and outcome = false and fact = "local"
    or
    hasTrait(test, "tests-empty") and transforms(host, test) and outcome = true and fact = "local"
    or
    exists(Node other | isSameAs(test, host, other, outcome) |
      if aConstantOf(other) = ["", "null", "None"] then fact = "local" else fact = "known-host"
    )
    or
    fact = "known-host" and
    (
      isMembership(test, host, _, outcome)
      or
      restrictsHost(test, host) and outcome = true
    )
  )
  or
  semantics().modelsGuard(test, url, outcome, "url-redirection") and fact = "local"
}

/** `evilexample.com` ends with `example.com`, so the suffix must start with a dot. */
private predicate restrictsHost(InvokeNode test, Node host) {
  hasTrait(test, "ends-with") and
  transforms(host, test) and
  exists(Node suffix | suffix = test.getLastArgument() and suffix != host |
    aFixedStringOf([suffix, originOf(suffix).(OperatorInstruction).getOperand(0)].(Instruction))
        .matches(".%")
  )
  or
  exists(string pattern | isPatternTest(test, pattern, host) |
    UsedPatterns::isTiedToEnd(pattern) and pattern.regexpMatch(".*[a-z)]\\\\\\.[a-z()|?:]+\\$")
  )
}

private string aTextOf(Node prefix) { result = Ingredients<isPrefix/1>::aWholeStringIn(prefix) }

bindingset[text]
private string meaningOfPrefix(string text) {
  text.regexpMatch("\\w+://[^/]+/.*") and result = "known-host"
  or
  text.regexpMatch("/\\w.*|[#?].*") and result = "local"
  or
  text = "/" and result = "rooted"
}

private module Destinations implements FactsSig {
  predicate finds(Instruction test, Instruction url, boolean outcome, string fact) {
    exists(string found | findsOfUrl(test, url, outcome, found) |
      if found = ["known-host", "local"] then fact = "safe" else fact = found
    )
  }

  predicate suffices = leavesNoText/3;

  predicate combine(string first, string second, string fact) {
    first = "rooted" and second = "one-slash" and fact = "safe"
  }
}

/** Gets a URL that a browser may be sent to. */
Node aSafeDestination() { result = Facts<Destinations>::getAValue("safe") }

private predicate findsKnownHost(Node test, Node url, boolean outcome) {
  findsOfUrl(test, url, outcome, "known-host")
}

/** Gets a URL that a server may ask for. */
Node aUrlOfKnownHost() { result = TextGuarded<findsKnownHost/3>::getANode() }
