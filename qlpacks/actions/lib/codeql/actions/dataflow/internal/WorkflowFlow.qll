/** Flow between expressions, steps, jobs and workflows. */

private import codeql.actions.Ast
private import codeql.actions.Models
private import Nodes
private import ScriptFlow as ScriptFlow

/** Holds if the value of `use` can come from `target`, by a reference to `context`. */
private predicate refersTo(Expression use, Reference reference, string context, AstNode target) {
  reference = use.getAValueReference() and
  context = reference.getContext() and
  target = targetOf(reference)
}

/** Holds if `use` reads the output `name` of `producer`, or all of its outputs, as `*`. */
predicate readsOutput(Expression use, AstNode producer, string name) {
  exists(Reference reference | refersTo(use, reference, ["steps", "needs", "jobs"], producer) |
    reference.getSegment(2) = "outputs" and name = reference.getSegment(3)
    or
    not exists(reference.getSegment(3)) and not reference.getSegment(2) != "outputs" and name = "*"
  )
}

/** Holds if a value that is written under `written` is read under `read`. Either may be unknown, and a model may start a name with `*`. */
bindingset[written, read]
predicate namesMatch(string written, string read) {
  written = ""
  or
  read = ["*", written.toLowerCase()]
  or
  written.matches("*%") and read.matches("%" + written.suffix(1))
}

/** Holds if `use`, in `step`, reads the variable `name`, which is in lower case. */
private predicate readsVariable(Node use, Step step, string name) {
  exists(Reference reference |
    readsContext(use, reference, "env", name) and reference = use.(Expression).getAValueReference()
  ) and
  (
    step = use.asExpr().getEnclosingStep()
    or
    // The outputs of a job are evaluated after its steps.
    not exists(use.asExpr().getEnclosingStep()) and
    step = use.asExpr().getOwnJob().(LocalJob).getAStep()
  )
  or
  ScriptFlow::readsEnvironment(use, step, any(string written | written.toLowerCase() = name))
}

/** Holds if `use` reads the variable `name` after `step` has run, and no `env` of its own step hides that. */
private predicate readsLater(Step step, Node use, string name) {
  exists(Step reader | readsVariable(use, reader, name) |
    (runsAfter(step, reader) or reader = step and not exists(use.getAnAnchor().getEnclosingStep())) and
    not exists(string written |
      written.toLowerCase() = name and
      reader.getEnv().getMember(written) != use.asExpr().getParentNode()
    )
  )
}

private predicate setsVariables(Step step) {
  step = any(CommandFileWrite write | write.getCommandFile() = "GITHUB_ENV").getScript().getAStep()
  or
  exists(string action | step.(UsesStep).getCallee() = action.toLowerCase() |
    actionsSummaryModel(action, _, _, any(string output | output.matches("env.%")), _, _) or
    actionsSourceModel(action, _, any(string output | output.matches("env.%")), _, _)
  )
}

private predicate runsAfter(Step step, Step later) {
  setsVariables(step) and later = step.getAFollowingStep()
}

predicate valueStep(Node a, Node b) {
  refersTo(b, _, "env", a.asExpr().(Expression).getParentNode())
  or
  refersTo(b, _, "matrix", a)
  or
  refersTo(b, _, ["inputs", "github"], a.(Input))
  or
  // `toJSON(env)` and its like hold every value.
  b.(Expression).getAValueReference().getPath() = "env" and
  a = declaredVariable(environmentAround(b), _).getAnExpression()
  or
  exists(Step step, string name | ScriptFlow::readsEnvironment(b, step, name) |
    a = declaredVariable([step, callerOf+(step)], name).getAnExpression()
  )
  or
  exists(Step step, string name | readsVariable(b.(Expression), step, name) |
    a =
      declaredVariable(callerOf+(step), any(string written | written.toLowerCase() = name))
          .getAnExpression()
  )
  or
  exists(Job job, string written, string read |
    readsOutput(b, job, read) and a = job.getOutputExpr(written) and namesMatch(written, read)
  )
  or
  exists(CommandFileWrite write, Step step, string read |
    a = write and step = write.getScript().getAStep()
  |
    write.getCommandFile() = "GITHUB_OUTPUT" and
    readsOutput(b, step, read) and
    namesMatch(write.getKey(), read)
    or
    write.getCommandFile() = "GITHUB_ENV" and
    readsLater(step, b, read) and
    // Text that names its own variables may set any, but scripts read many that it is not meant to.
    (
      read = write.getKey().toLowerCase()
      or
      write.getKey() = "" and
      b instanceof Expression and
      not exists(targetOf(b.(Expression).getAValueReference()))
    )
  )
}

/** Holds if `use` reads what a model calls `output` of `step`. */
bindingset[output]
predicate readsModelledOutput(Uses step, string output, Node use) {
  exists(string written, string read | namesMatch(written, read) |
    output = "output." + written and readsOutput(use, step, read)
    or
    output = "env." + written and
    readsLater(step, use, read) and
    (written != "*" or use instanceof Expression)
  )
}

predicate modelledStep(Node a, Node b) {
  exists(Uses step, string action, string version, string output |
    isModelled(step, action, version) and readsModelledOutput(step, output, b)
  |
    a = step and actionsSourceModel(action, version, output, _, _)
    or
    exists(string input | actionsSummaryModel(action, version, input, output, _, _) |
      a = modelledInput(step, input) or input = "artifact" and a = step
    )
  )
}

predicate enterStep(Uses call, Expression argument, Node parameter) {
  exists(string name, AstNode callee | callee = call.getCalleeDefinition() |
    argument = call.getArgumentExpr(name) and
    parameter.(Input).getName().toLowerCase() = name and
    parameter.asExpr().getRoot() = callee
    or
    exists(string written, Reference secret |
      argument = call.getMember("secrets").getMember(written).getAnExpression() and
      name = written.toLowerCase() and
      readsContext(parameter, secret, "secrets", name) and
      secret = parameter.(Expression).getAValueReference() and
      parameter.asExpr().getRoot() = callee
    )
  )
}

predicate returnStep(Uses call, Expression returned, Expression out) {
  exists(AstNode callee, string written, string read |
    callee = call.getCalleeDefinition() and
    readsOutput(out, call, read) and
    namesMatch(written, read)
  |
    returned =
      [
        callee.(CompositeAction).getOutputExpr(written),
        callee.(ReusableWorkflow).getOutputExpr(written)
      ]
  )
}
