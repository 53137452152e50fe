/** Provides steps, and calls of actions and workflows. */

private import codeql.actions.Ast

/** A job with steps, or the `runs` of an action. */
class StepsContainer extends AstNode, @actions_steps_container {
  /** Gets the step at `index`, from 0. */
  Step getStep(int index) { actions_steps(this, index, result) }

  /** Gets one of its steps. */
  Step getAStep() { result = this.getStep(_) }
}

/** A step of a job or composite action. */
class Step extends AstNode, @actions_step {
  /** Gets its `id`. */
  string getId() { actions_names(this, result) }

  /** Gets its `env`. */
  Env getEnv() { result = this.getMember("env") }

  /** Gets its `if`. */
  If getIf() { result = this.getMember("if") }

  /** Gets the job or `runs` that lists it. */
  StepsContainer getContainer() { result.getAStep() = this }

  /** Gets its place among the steps, from 0. */
  int getIndex() { actions_steps(_, result, this) }

  /** Gets the step that is listed next. */
  Step getNextStep() { result = this.getContainer().getStep(this.getIndex() + 1) }

  /** Gets a step that runs later on the same runner, in or out of composite actions. */
  pragma[inline]
  Step getAFollowingStep() { result = innerStep*(callerOf*(this).getNextStep+()) }
}

/** Gets a step that runs the composite action which `step` is in. */
Step callerOf(Step step) { step = innerStep(result) }

private Step innerStep(Step step) {
  result = step.(UsesStep).getCalleeDefinition().(CompositeAction).getRuns().getAStep()
}

/** A step that runs a script. */
class Run extends Step, @actions_run_step {
  /** Gets its `run`. */
  ShellScript getScript() { result = this.getMember("run") }

  /** Gets an expression in the script. */
  Expression getAnScriptExpr() { result = this.getScript().getAnExpression() }

  /** Gets its shell, after defaults. */
  string getShell() { actions_run_settings(this, result, _) }

  /** Gets its working directory from the workspace, after defaults. It is empty for the workspace itself. */
  string getWorkingDirectory() { actions_run_settings(this, _, result) }
}

/** A step or job with `uses`. */
class Uses extends AstNode, @actions_uses {
  /** Gets what is before the `@`, in lower case, such as `actions/checkout`. */
  string getCallee() { result = any(string written | actions_uses(this, written, _)).toLowerCase() }

  /** Gets the value of `uses`. */
  ScalarValue getCalleeNode() { result = this.getMember("uses") }

  /** Gets what is after the `@`. */
  string getVersion() { actions_uses(this, _, result) }

  /** Gets the version or, for a commit, the release that a comment such as `# v4.1.2` names beside it. */
  string getRelease() {
    result = releaseInComment(this)
    or
    not exists(releaseInComment(this)) and result = this.getVersion()
  }

  /** Gets the first number of a release such as `v4.1`. */
  int getMajorVersion() {
    result = this.getRelease().regexpCapture("v?(\\d{1,6})(?:\\..*)?", 1).toInt()
  }

  /** Holds if the callee is in the same repository. */
  predicate isLocal() { this.getCallee().matches(".%") }

  /** Gets the action or workflow that is called, if it is in the scanned code. */
  AstNode getCalleeDefinition() {
    exists(File file | file_references(this, file) and actions_nodes(result, _, file, _, _, _))
  }

  /** Gets the value that `with` gives `name`, which is in lower case. */
  AstNode getArgumentNode(string name) {
    exists(string written |
      result = this.getMember("with").getMember(written) and name = written.toLowerCase()
    )
  }

  /** Gets the text that `with` gives `name`. */
  string getArgument(string name) { result = this.getArgumentNode(name).getText() }

  /** Gets an expression in the value that `with` gives `name`. */
  Expression getArgumentExpr(string name) { result = this.getArgumentNode(name).getAnExpression() }
}

private string releaseInComment(Uses uses) {
  uses.getVersion().length() >= 40 and
  exists(Location callee, Location place, string comment |
    callee = uses.getCalleeNode().getLocation() and
    yaml_comments(_, comment, place) and
    place.getFile() = callee.getFile() and
    place.getStartLine() = callee.getStartLine() and
    result = comment.regexpCapture("\\s*(?:\\w*[@=])?(v?\\d+(?:\\.\\d+)*)(?:\\s.*)?", 1)
  )
}

/** A step that runs an action. */
class UsesStep extends Step, Uses, @actions_uses_step { }
