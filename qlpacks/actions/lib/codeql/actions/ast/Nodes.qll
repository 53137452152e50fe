/** Provides what all the parts of a workflow or action have in common. */

private import codeql.actions.Ast

/** A part of a workflow or action. Aliases and merge keys are expanded. */
class AstNode extends @actions_node {
  /** Gets the node that holds this one. */
  AstNode getParentNode() { actions_nodes(this, _, result, _, _, _) }

  /** Gets a node that this one holds directly. */
  AstNode getAChildNode() { result.getParentNode() = this }

  /** Gets the value under `key`, if this is a mapping. */
  AstNode getMember(string key) { actions_members(this, key, result, _) }

  /** Gets the item at `index`, from 0, if this is a sequence. */
  AstNode getItem(int index) { actions_items(this, index, result) }

  /** Gets the text of this node, if it is written as a scalar. */
  string getText() { actions_scalars(this, result, _) }

  /** Gets the text of this scalar, or of an item of this sequence. */
  string getAListedText() { result = [this.getText(), this.getItem(_).getText()] }

  /** Gets an expression in this scalar. */
  Expression getAnExpression() { result.getParentNode() = this }

  /** Gets the workflow or action that this node is in. */
  AstNode getRoot() { actions_nodes(this, _, _, result, _, _) }

  /** Gets the workflow that this node is in. */
  Workflow getEnclosingWorkflow() { result = this.getRoot() }

  /** Gets the composite action that this node is in. */
  CompositeAction getEnclosingCompositeAction() { result = this.getRoot() }

  /** Gets the job that this node is, or is written in. */
  Job getOwnJob() { actions_enclosing_job(this, result) }

  /** Gets the job that this node is in or, in a composite action, a job that runs the action. */
  pragma[inline]
  Job getEnclosingJob() {
    result = [this.getOwnJob(), this.getEnclosingCompositeAction().getACallerJob()]
  }

  /** Gets the step that this node is, or is in. */
  Step getEnclosingStep() { actions_enclosing_step(this, result) }

  /** Gets an event that leads to this node being run, through any callers. */
  pragma[inline]
  Event getATriggerEvent() { result = triggerOf(this.getRoot()) }

  /** Gets an expression in the value that the nearest `env` around this node gives `name`. */
  pragma[inline]
  Expression getInScopeEnvVarExpr(string name) {
    result = declaredVariable(scopeOf(this), name).getAnExpression()
  }

  /** Gets where this node is. */
  Location getLocation() { actions_nodes(this, _, _, _, result, _) }

  /** Gets a short text that describes this node. */
  string toString() { actions_nodes(this, _, _, _, _, result) }

  /** Gets the name of the class that best describes this node. */
  string getAPrimaryQlClass() {
    result = primaryClass(this)
    or
    not exists(primaryClass(this)) and
    if this instanceof ScalarValue then result = "ScalarValue" else result = "AstNode"
  }
}

private string primaryClass(AstNode node) {
  node instanceof Workflow and result = "Workflow"
  or
  node instanceof CompositeAction and result = "CompositeAction"
  or
  node instanceof Event and result = "Event"
  or
  node instanceof LocalJob and result = "LocalJob"
  or
  node instanceof ExternalJob and result = "ExternalJob"
  or
  node instanceof Run and result = "Run"
  or
  node instanceof UsesStep and result = "UsesStep"
  or
  node instanceof Expression and result = "Expression"
}

private Event triggerOf(AstNode root) {
  result = root.(Workflow).getOn().getAnEvent()
  or
  exists(Uses caller | caller.getCalleeDefinition() = root and result = triggerOf(caller.getRoot()))
}

/** Gets the innermost step, job, workflow or action that `node` is in. A step's own `env` cannot see itself. */
AstNode scopeOf(AstNode node) {
  result = node.getEnclosingStep()
  or
  not exists(node.getEnclosingStep()) and result = node.getOwnJob()
  or
  not exists(node.getEnclosingStep()) and not exists(node.getOwnJob()) and result = node.getRoot()
}

/** Gets the job, workflow or action around a step or job. */
AstNode outerScope(AstNode scope) {
  result = scope.(Step).getOwnJob()
  or
  (scope instanceof Job or scope instanceof Step and not exists(scope.getOwnJob())) and
  result = scope.getRoot()
}

/** Gets the value that the nearest `env` of `scope`, or of one around it, gives `name`. */
AstNode declaredVariable(AstNode scope, string name) {
  result = scope.getMember("env").(Env).getMember(name)
  or
  result = declaredVariable(outerScope(scope), name) and
  not exists(scope.getMember("env").getMember(name))
}

/** A value that is written as a scalar. */
class ScalarValue extends AstNode {
  ScalarValue() { actions_scalars(this, _, _) }

  /** Gets its text, decoded. */
  string getValue() { result = this.getText() }

  /** Gets its indicator: a quote, `|`, `>`, or nothing if it is plain. */
  string getStyle() {
    exists(int code | actions_scalars(this, _, code) |
      if code = 0 then result = "" else result = code.toUnicode()
    )
  }
}

/** The `env` of a workflow, job or step. */
class Env extends AstNode, @actions_env {
  /** Gets the value of the variable `name`. */
  ScalarValue getEnvVarValue(string name) { result = this.getMember(name) }

  /** Gets the value of a variable. */
  ScalarValue getAnEnvVarValue() { result = this.getMember(_) }

  /** Gets an expression in the value of the variable `name`. */
  Expression getEnvVarExpr(string name) { result = this.getMember(name).getAnExpression() }

  /** Gets an expression in the value of a variable. */
  Expression getAnEnvVarExpr() { result = this.getEnvVarExpr(_) }
}

/** The `if` of a job or step. */
class If extends AstNode, @actions_if {
  /** Gets its text. */
  string getCondition() { result = this.getText() }

  /** Gets its expression, with or without braces. */
  Expression getConditionExpr() { result = this.getAnExpression() }

  /** Gets the indicator of its scalar. */
  string getConditionStyle() { result = this.(ScalarValue).getStyle() }
}

/** The `permissions` of a workflow or job. */
class Permissions extends AstNode, @actions_permissions {
  /** Gets `read`, `write` or `none` for `scope`, such as `contents`. */
  bindingset[scope]
  string getPermission(string scope) {
    result = this.getMember(scope).getText() or this.getText() = result + "-all"
  }

  /** Gets a grant, such as `contents: write` or `write-all`. */
  string getAPermission() {
    result = this.getText() or
    exists(string scope | result = scope + ": " + this.getMember(scope).getText())
  }

  /** Holds if the token may write anything. */
  predicate grantsWrite() { this.getAPermission().toLowerCase().matches("%write%") }
}

/** The `outputs` of a job, an action or a reusable workflow. */
class Outputs extends AstNode, @actions_outputs {
  /** Gets an expression in the value of the output `name`. */
  Expression getOutputExpr(string name) {
    result = [this.getMember(name), this.getMember(name).getMember("value")].getAnExpression()
  }

  /** Gets an expression in the value of an output. */
  Expression getAnOutputExpr() { result = this.getOutputExpr(_) }
}

/** An input of an action or of an event. */
class Input extends AstNode, @actions_input {
  /** Gets its name. */
  string getName() { actions_names(this, result) }

  /** Holds if whoever supplies it may give any text: it is not a number, a boolean or a choice. */
  predicate isFreeText() { not this.getMember("type").getText() != "string" }
}
