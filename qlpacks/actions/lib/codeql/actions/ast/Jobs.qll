/** Provides jobs, and what they are allowed to do. */

private import codeql.actions.Ast
private import codeql.actions.Models

/** A job of a workflow. */
class Job extends AstNode, @actions_job {
  /** Gets the key that it is under. */
  string getId() { actions_names(this, result) }

  /** Gets its workflow. */
  Workflow getWorkflow() { result = this.getRoot() }

  /** Gets a job that its `needs` names. */
  Job getANeededJob() { result = this.getMember("needs").(Needs).getANeededJob() }

  /** Gets its `env`. */
  Env getEnv() { result = this.getMember("env") }

  /** Gets its `if`. */
  If getIf() { result = this.getMember("if") }

  /** Gets its `environment`. */
  Environment getEnvironment() { result = this.getMember("environment") }

  /** Gets its `strategy`. */
  Strategy getStrategy() { result = this.getMember("strategy") }

  /** Gets its own `permissions`. */
  Permissions getPermissions() { result = this.getMember("permissions") }

  /** Gets its own `permissions`, or else its workflow's. */
  Permissions getEffectivePermissions() {
    result = this.getPermissions()
    or
    not exists(this.getPermissions()) and result = this.getWorkflow().getPermissions()
  }

  /** Gets its `outputs`. */
  Outputs getOutputs() { result = this.getMember("outputs") }

  /** Gets an expression in the value of the output `name`. */
  Expression getOutputExpr(string name) { result = this.getOutputs().getOutputExpr(name) }

  /** Gets an expression in the value of an output. */
  Expression getAnOutputExpr() { result = this.getOutputExpr(_) }

  /** Gets a label of its runner, with matrix variables replaced by their values. */
  string getARunsOnLabel() {
    actions_runner_labels(this, result) or this.hasRecordedRun(_, _, result)
  }

  /** Holds if a model records that this job ran with the given secrets, permissions and runner. */
  private predicate hasRecordedRun(string secrets, string permissions, string runner) {
    workflowDataModel(this.getLocation().getFile().getRelativePath(), _, this.getId(), secrets,
      permissions, runner)
  }

  /** Holds if it can read a secret other than the token. */
  predicate readsSecrets() {
    exists(SecretsExpression secret | not secret.getFieldName() = "github_token" |
      secret.getEnclosingJob() = this or scopeOf(secret) = this.getWorkflow()
    )
    or
    this.getMember("secrets").getText() = "inherit"
    or
    this.hasRecordedRun(any(string source | source != "None"), _, _)
  }

  /** Holds if its token can write. Without any `permissions`, that is so in many repositories. */
  predicate hasWriteToken() {
    this.getEffectivePermissions().grantsWrite()
    or
    this.hasRecordedRun(_, any(string permissions | permissions.matches("%write%")), _)
    or
    not exists(this.getEffectivePermissions()) and
    not this.hasRecordedRun(_, _, _) and
    exists(ReusableWorkflow callee | callee = this.getWorkflow() |
      callee.getACaller().hasWriteToken()
    )
    or
    not exists(this.getEffectivePermissions()) and
    not this.hasRecordedRun(_, _, _) and
    not exists(this.getWorkflow().(ReusableWorkflow).getACaller())
  }

  /** Holds if whoever controls this job gains something: a secret, or the right to write. */
  predicate isPrivileged() { this.readsSecrets() or this.hasWriteToken() }

  /** Holds if an outsider can start this job through `event`, and it then has its privileges. */
  predicate isPrivilegedExternallyTriggerable(Event event) {
    event = this.getATriggerEvent() and
    event.isExternallyTriggerable() and
    event.isPrivileged() and
    this.isPrivileged()
  }
}

/** A job with steps of its own. */
class LocalJob extends Job, StepsContainer, @actions_local_job { }

/** A job that calls a reusable workflow. */
class ExternalJob extends Job, Uses, @actions_external_job { }

/** The `needs` of a job. */
class Needs extends AstNode, @actions_needs {
  /** Gets a job that it names. */
  Job getANeededJob() { result = this.getEnclosingWorkflow().getJob(this.getAListedText()) }
}

/** The `environment` of a job, whose rules may make the job wait for approval. */
class Environment extends AstNode, @actions_environment {
  private AstNode getNameNode() { result = [this.(ScalarValue), this.getMember("name")] }

  /** Gets its name. */
  string getName() { result = this.getNameNode().getText() }

  /** Gets an expression in its name. */
  Expression getNameExpr() { result = this.getNameNode().getAnExpression() }
}

/** The `strategy` of a job. */
class Strategy extends AstNode, @actions_strategy {
  /** Gets an expression in a value that is listed for the matrix variable `name`. */
  Expression getMatrixVarExpr(string name) {
    exists(AstNode matrix | matrix = this.getMember("matrix") |
      result.getParentNode+() = [matrix, matrix.getMember("include").getItem(_)].getMember(name) and
      name != "include"
    )
  }

  /** Gets an expression in a value of a matrix variable. */
  Expression getAMatrixVarExpr() { result = this.getMatrixVarExpr(_) }

  /** Gets an expression that gives the whole matrix, or whole rows of it. */
  Expression getAWholeMatrixExpr() {
    exists(AstNode matrix | matrix = this.getMember("matrix") |
      result =
        [matrix, matrix.getMember("include"), matrix.getMember("include").getItem(_)]
            .getAnExpression()
    )
  }
}
