/** Says which characters each kind of attack needs, and so which tests and replacements stop it. */

private import quern.program.internal.text.Characters
private import Prelude

/** Gets some characters of which an attack of `kind` needs at least one. A text that has none of them is harmless. */
private string needsOneOf(string kind) {
  kind = ["html-injection", "js-injection", "xxe"] and result = "<"
  or
  kind = ["log-injection", "response-splitting"] and result = "\n"
  or
  kind = ["sql-injection", "predicate-injection"] and result = "'\"(;"
  or
  kind = "nosql-injection" and result = "'\"($"
  or
  kind = "xpath-injection" and result = "'\"["
  or
  kind = "ldap-injection" and result = "()*"
  or
  kind = "command-injection" and result = ";|&$`\n"
  or
  // Code calls something, or else it is only arithmetic.
  kind = ["code-injection", "spel-injection", "groovy-injection"] and result = ["(`='\"", "aA["]
  or
  kind = "template-injection" and result = "{<"
  or
  kind = "format-string" and result = "%{"
  or
  kind = "regex-use" and result = "*+"
  or
  kind = "path-injection" and result = "./"
  or
  kind = ["url-redirection", "browser-navigation", "jndi-injection"] and result = "/:"
  or
  kind = "request-forgery" and result = "/:."
  or
  kind = "trust-boundary-violation" and result = "<'\""
}

/** Gets a quote between which text is only data to a reader of `kind`, until the next such quote. */
private string aQuoteOf(string kind) {
  kind = "sql-injection" and result = ["'", "\"", "`"]
  or
  kind = ["xpath-injection", "html-injection"] and result = ["'", "\""]
  or
  kind = "command-injection" and result = "'"
}

/** Holds if `node` is without the characters that an attack of `kind` needs where it is put. */
predicate isHarmlessFor(Node node, string kind) {
  exists(string needed | needed = needsOneOf(kind) and lacks(node, needed.charAt(0)) |
    forall(string character | character = needed.charAt(_) | lacks(node, character))
  )
  or
  exists(string quote | quote = aQuoteOf(kind) and lacks(node, quote) and isQuotedBy(node, quote) |
    // Markup has no way to escape a quote by doubling it, or with a backslash.
    kind = "html-injection" implies not keepsQuote(originOf(node), quote)
  )
}

bindingset[call, quote]
private predicate keepsQuote(InvokeNode call, string quote) {
  aStringOf(call.getAnArgument()) = ["\\" + quote, quote + quote]
}

/** Holds if data goes from `input` to `output`, which is without `character`. */
predicate isStepToCleared(Node input, Node output, string character) {
  lacks(output, character) and
  character = ["<", "/"] and
  (DataFlow::localFlowStep(input, output) or TaintTracking::defaultTaintStep(input, output))
}
