/** What the libraries of the security queries are written with. */

import quern.program.Constants
import quern.program.Patterns
import quern.ir.Values
import quern.program.Concepts
import quern.program.Guards
import quern.program.Nodes
import quern.program.Semantics
import quern.program.Sources
import quern.program.Strings
private import quern.program.DataFlow as Shared

module DataFlow = Shared::SharedDataFlow;

module TaintTracking = Shared::SharedTaintTracking;

/** Holds if `call` gives its receiver or its first argument in another form. */
predicate transforms(Node input, InvokeNode call) {
  input = [call.getReceiver(), call.getArgument(0)]
}

/** Holds if `call` runs a function of the program whose name says that it makes text safe. */
predicate isNamedEscaper(InvokeNode call) {
  call.getCalleeName().regexpMatch("(?i)(?!un).*(escape|saniti[sz]e|purify).*") and
  exists(call.getATarget())
}

/** As `isNamedEscaper`, where the name says for which `language`, as in `encodeForLdap`. */
predicate isEscaperFor(InvokeNode call, string language) {
  language = ["sql", "ldap", "xpath", "html"] and
  exists(string name | name = call.getCalleeName().toLowerCase() and exists(call.getATarget()) |
    name.regexpMatch("(?!un).*(escape|encode|saniti[sz]e|quote).*") and
    exists(name.indexOf(language))
  )
}

/** Holds if `checked` is of a type that holds no text once `test` has had `outcome`. */
predicate isTypeTest(Node test, Node checked, boolean outcome, string type) {
  exists(OperatorInstruction typeOf, Instruction compared, Instruction name |
    isEquality(test, compared, name, outcome) and typeOf = originOf(compared)
  |
    typeOf.getName() = "typeof" and checked = typeOf.getOperand(0) and type = aStringOf(name)
  )
  or
  exists(InvokeNode call | call = test and hasTrait(call, "tests-type") and outcome = true |
    checked = call.getArgument(0) and
    type = originOf(call.getArgument(1)).(LoadInstruction).getName()
  )
}

/** Holds if `source` is something that a page reads in its own browser. */
predicate isFromBrowser(Node source) {
  exists(string model | sourceNode(source, model) and model.matches("browser%"))
}
