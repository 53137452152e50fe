/** INTERNAL: Do not use. What `quern model endpoints` lists. */

private import quern.security.internal.Prelude

private string roleOf(CallInstruction call) {
  semantics().summarises(call, _, _, _) and result = "summary"
  or
  result = ["source", "neutral", "barrier"] and semantics().models(call, result, _)
  or
  sinkNode([call.getAnArgument(), call.getReceiver()], _) and result = "sink"
}

/** Holds if the program calls the library function `name` so many times. */
query predicate called(string name, string columns, int uses, string roles) {
  uses =
    strictcount(CallInstruction call |
      name = semantics().externalName(call) and columns = semantics().columnsOf(call)
    ) and
  roles =
    concat(string role |
      exists(CallInstruction call | name = semantics().externalName(call) and role = roleOf(call))
    |
      role, "," order by role
    )
}

/** Holds if the program has the public function `name`, which it calls so many times itself. */
query predicate offered(string name, string columns, int uses, string roles) {
  exists(IRFunction function | semantics().names(function, columns, name) |
    uses = count(Instruction call | semantics().calls(call, function, _)) and
    roles = concat(string role | role = semantics().roleOf(function) | role, "," order by role)
  )
}
