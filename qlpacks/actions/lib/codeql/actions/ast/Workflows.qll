/** Provides workflows, their events, and composite actions. */

private import codeql.actions.Ast
private import codeql.actions.Models

/** A workflow file. */
class Workflow extends AstNode, @actions_workflow {
  /** Gets its `name`. */
  string getName() { result = this.getMember("name").getText() }

  /** Gets its `on`. */
  On getOn() { result = this.getMember("on") }

  /** Gets its `env`. */
  Env getEnv() { result = this.getMember("env") }

  /** Gets its `permissions`. */
  Permissions getPermissions() { result = this.getMember("permissions") }

  /** Gets the job with `id`. */
  Job getJob(string id) { result = this.getMember("jobs").getMember(id) }

  /** Gets one of its jobs. */
  Job getAJob() { result = this.getJob(_) }

  /** Gets the `strategy` of one of its jobs. */
  Strategy getStrategy() { result = this.getAJob().getStrategy() }
}

/** A workflow that others can call. */
class ReusableWorkflow extends Workflow {
  Event call;

  ReusableWorkflow() { call = this.getOn().getAnEvent() and call.getName() = "workflow_call" }

  /** Gets the input called `name`. */
  Input getInput(string name) { result = call.getMember("inputs").getMember(name) }

  /** Gets one of its inputs. */
  Input getAnInput() { result = this.getInput(_) }

  /** Gets its `outputs`. */
  Outputs getOutputs() { result = call.getMember("outputs") }

  /** Gets an expression in the value of the output `name`. */
  Expression getOutputExpr(string name) { result = this.getOutputs().getOutputExpr(name) }

  /** Gets an expression in the value of an output. */
  Expression getAnOutputExpr() { result = this.getOutputExpr(_) }

  /** Gets a job in the scanned code that calls it. */
  ExternalJob getACaller() { result.getCalleeDefinition() = this }
}

/** The `on` of a workflow. */
class On extends AstNode, @actions_on {
  /** Gets one of its events. */
  Event getAnEvent() { result = this.getAChildNode() }
}

/** An event that starts a workflow. */
class Event extends AstNode, @actions_event {
  /** Gets its name, such as `pull_request`. */
  string getName() { actions_names(this, result) }

  /** Gets one of its `types`. */
  string getAnActivityType() { result = this.getAPropertyValue("types") }

  /** Gets a value of a filter such as `branches`. */
  string getAPropertyValue(string property) { result = this.getMember(property).getAListedText() }

  /** Holds if it has a filter such as `branches`. */
  predicate hasProperty(string property) { exists(this.getMember(property)) }

  /** Holds if somebody without write access to the repository can make it happen. */
  predicate isExternallyTriggerable() {
    externallyTriggerableEventsDataModel(this.getName()) and
    not this.getName() = "workflow_call" and
    not this.followsOnlyOwnBranches() and
    not repositoryDataModel("private", _)
  }

  /** Holds if this is `workflow_run`, and its filter names branches without any pattern that covers all. */
  private predicate followsOnlyOwnBranches() {
    this.getName() = "workflow_run" and
    this.hasProperty("branches") and
    not this.getAPropertyValue("branches") = ["*", "**"]
  }

  /** Holds if its runs get the repository's secrets and a token that can write, whoever causes it. */
  predicate isPrivileged() { not this.getName() = ["pull_request", "workflow_call"] }
}

/** An `action.yml` whose steps are its own. */
class CompositeAction extends AstNode, @actions_action {
  CompositeAction() { exists(this.getMember("runs").getMember("steps")) }

  /** Gets its `runs`. */
  Runs getRuns() { result = this.getMember("runs") }

  /** Gets the input called `name`. */
  Input getInput(string name) { result = this.getMember("inputs").getMember(name) }

  /** Gets one of its inputs. */
  Input getAnInput() { result = this.getInput(_) }

  /** Gets its `outputs`. */
  Outputs getOutputs() { result = this.getMember("outputs") }

  /** Gets an expression in the value of the output `name`. */
  Expression getOutputExpr(string name) { result = this.getOutputs().getOutputExpr(name) }

  /** Gets an expression in the value of an output. */
  Expression getAnOutputExpr() { result = this.getOutputExpr(_) }

  /** Gets a step in the scanned code that runs it. */
  UsesStep getACallerStep() { result.getCalleeDefinition() = this }

  /** Gets a job that runs it, directly or through other actions. */
  LocalJob getACallerJob() { result = this.getACallerStep().getEnclosingJob() }

  /** Holds if a privileged job runs it. */
  predicate isPrivileged() { this.getACallerJob().isPrivileged() }
}

/** The `runs` of an action. */
class Runs extends StepsContainer, @actions_runs {
  /** Gets the action. */
  CompositeAction getAction() { result.getRuns() = this }
}
