/** Provides the nodes of data flow, which are the instructions of the IR. */

private import quern.ir.Instructions
private import quern.ir.Values
private import internal.constants.Settings
private import Semantics

/** Holds if `instruction` shares its syntax with the one that gives the value of that. */
private predicate isAuxiliary(Instruction instruction) {
  exists(Instruction user |
    instruction = user.getOperand(0) and user.getAst() = instruction.getAst()
  |
    instruction instanceof ImportInstruction or
    user instanceof StoreInstruction or
    isTagged(user, "implicit")
  )
  or
  instruction.(CallInstruction).isDecoration()
  or
  instruction instanceof InstanceInstruction
  or
  instruction.(OperatorInstruction).getName() = ["typed", "nullish", "falsy"]
}

/** A place where a value can be. */
class Node extends Instruction {
  /** Gets the expression whose value it is. */
  AstNode asExpr() {
    (this instanceof Origin or this instanceof ReadInstruction or this instanceof CopyInstruction) and
    not isAuxiliary(this) and
    result = this.getAst()
  }

  /** Gets the syntax of the parameter, if it is one. */
  AstNode asParameter() { result = this.(ParameterInstruction).getAst() }

  /** Gets itself: the nodes of control flow are the same. */
  Node asCfgNode() { result = this }

  /** Gets the expression whose value it is. */
  AstNode getNode() { result = this.asExpr() }

  /** Gets a node that made its value, without following calls. */
  LocalSourceNode getALocalSource() { result = originOf(this) }

  /** Gets its text, if it can only be one string. */
  pragma[inline]
  string getStringValue() {
    isConstant(this) and result = unique(string text | text = aStringOf(this))
  }

  /** Holds if it may be the string `text`. */
  pragma[inline]
  predicate mayHaveStringValue(string text) { text = aStringOf(this) }

  /** Holds if it may be the Boolean `value`. */
  pragma[inline]
  predicate mayHaveBooleanValue(boolean value) {
    exists(ConstantInstruction literal |
      literal = aSettingOf(this) and literal.getKind() = "boolean"
    |
      value = [true, false] and value.toString() = literal.getValue()
    )
  }

  /** Gets a function that it may be. */
  FunctionNode getAFunctionValue() { result = semantics().functionAt(this).getClosure() }

  /** Holds for the file's absolute path and the four coordinates. */
  pragma[inline]
  predicate hasLocationInfo(string path, int startLine, int startColumn, int endLine, int endColumn) {
    this.getLocation().hasLocationInfo(path, startLine, startColumn, endLine, endColumn)
  }
}

/** A node that is the value of an expression. */
class ExprNode extends Node {
  ExprNode() { exists(this.asExpr()) }
}

/** Gets the node of `expression`. */
ExprNode exprNode(AstNode expression) { result.asExpr() = expression }

/** Gets the node of `parameter`. */
ParameterNode parameterNode(AstNode parameter) { result.asParameter() = parameter }

/** A node that makes a value, or gets it from a call, a field or a caller. */
class LocalSourceNode extends Node, Origin {
  /** Holds if its value reaches `use` without following calls. */
  pragma[inline]
  predicate flowsTo(Node use) { this = originOf(use) }

  /** Gets a node that its value reaches without following calls. */
  Node getALocalUse() { this.flowsTo(result) }

  /** Gets a read of its field `name`. */
  FieldRead getAPropertyRead(string name) {
    this.flowsTo(result.getBase()) and name = result.getName()
  }

  /** Gets a read of one of its fields. */
  FieldRead getAPropertyRead() { result = this.getAPropertyRead(_) }

  /** Gets a read of its field `name`. */
  FieldRead getAnAttributeRead(string name) { result = this.getAPropertyRead(name) }

  /** Gets an assignment to its field `name`. */
  FieldWrite getAPropertyWrite(string name) {
    this.flowsTo(result.getBase()) and name = result.getName()
  }

  /** Gets an assignment to its field `name`. */
  FieldWrite getAnAttributeWrite(string name) { result = this.getAPropertyWrite(name) }

  /** Gets a call of it, with or without `new`. */
  InvokeNode getAnInvocation() { this.flowsTo(result.getCallee()) }

  /** Gets a call of it without `new`. */
  CallNode getACall() { result = this.getAnInvocation() }

  /** Gets a call of it with `new`. */
  NewNode getAnInstantiation() { result = this.getAnInvocation() }

  /** Gets a call of its member `name`. */
  CallNode getAMemberCall(string name) { result = this.getAPropertyRead(name).getACall() }

  /** Gets a call of its method `name`. */
  MethodCallNode getAMethodCall(string name) { result.getCallee() = this.getAPropertyRead(name) }

  /** Gets a node that its value reaches in one step, which takes the state `before` to `after`. */
  pragma[inline]
  LocalSourceNode track(TypeTracker before, TypeTracker after) { after = before.step(this, result) }

  /** Gets a node whose value reaches it in one step, which takes the state `before` to `after`. */
  pragma[inline]
  LocalSourceNode backtrack(TypeBackTracker before, TypeBackTracker after) {
    before = after.step(result, this)
  }
}

import TypeTracking

/** A parameter. */
class ParameterNode extends LocalSourceNode, ParameterInstruction {
  /** Gets its syntax. */
  AstNode getParameter() { result = this.getAst() }
}

/** A function, as a value. */
class FunctionNode extends LocalSourceNode, ClosureInstruction {
  /** Gets the function. */
  IRFunction getIRFunction() { this = result.getClosure() }

  /** Gets its name. */
  string getName() { result = this.getIRFunction().getName() }

  /** Gets its parameter at `position`, from 0. */
  ParameterNode getParameter(int position) {
    result = this.getIRFunction().getParameter(position) and position >= 0
  }

  /** Gets one of its parameters. */
  ParameterNode getAParameter() { result = this.getParameter(_) }

  /** Gets the parameter that is its receiver. */
  ParameterNode getReceiver() { result = this.getIRFunction().getParameter(-1) }

  /** Gets a value that it returns. */
  Node getAReturn() { result = this.getIRFunction().getAReturnedValue() }
}

/** A read of a field. */
class FieldRead extends LocalSourceNode instanceof LoadInstruction {
  /** Gets the name of the field. */
  string getName() { result = super.getName() }

  /** Gets the name of the field. */
  string getPropertyName() { result = this.getName() }

  /** Gets the name of the field. */
  string getAttributeName() { result = this.getName() }

  /** Gets the object. */
  Node getBase() { result = super.getBase() }

  /** Gets the object. */
  Node getObject() { result = this.getBase() }

  /** Holds if it reads `name` of `object`. */
  predicate accesses(Node object, string name) { object = this.getBase() and name = this.getName() }
}

/** An assignment to a field. */
class FieldWrite extends Node instanceof StoreInstruction {
  /** Gets the name of the field. */
  string getName() { result = super.getName() }

  /** Gets the name of the field. */
  string getPropertyName() { result = this.getName() }

  /** Gets the name of the field. */
  string getAttributeName() { result = this.getName() }

  /** Gets the object. */
  Node getBase() { result = super.getBase() }

  /** Gets the object. */
  Node getObject() { result = this.getBase() }

  /** Gets what is assigned. */
  Node getValue() { result = super.getValue() }

  /** Gets what is assigned. */
  Node getRhs() { result = this.getValue() }
}

/** A call, with or without `new`. */
class InvokeNode extends LocalSourceNode instanceof CallInstruction {
  /** Gets the value that is called. */
  Node getCallee() { result = super.getCallee() }

  /** Gets the value that is called. */
  Node getCalleeNode() { result = this.getCallee() }

  /** Gets the value that is called. */
  Node getFunction() { result = this.getCallee() }

  /** Gets the name that it calls. */
  string getCalleeName() { result = super.getCalleeName() }

  /** Gets a function of the database that it may run. */
  IRFunction getATarget() { semantics().calls(this, result, _) }

  /** Gets the argument at `position`, from 0. */
  Node getArgument(int position) { result = super.getArgument(position) }

  /** Gets the argument at `position`, from 0. */
  Node getArg(int position) { result = this.getArgument(position) }

  /** Gets the argument called `name`. */
  Node getArgByName(string name) { result = super.getNamedArgument(name) }

  /** Gets any argument but the receiver. */
  Node getAnArgument() { result = super.getAnArgument() }

  /** Gets how many arguments it has. */
  int getNumArgument() { result = super.getNumArgument() }

  /** Gets its last argument. */
  Node getLastArgument() { result = this.getArgument(this.getNumArgument() - 1) }

  /** Gets the field `name` of the argument at `position`. */
  Node getOptionArgument(int position, string name) {
    result = optionOf(aSettingOf(this.getArgument(position)), name)
  }

  /** Gets a function that the argument at `position` may be. */
  FunctionNode getCallback(int position) { result = this.getArgument(position).getAFunctionValue() }

  /** Gets the object whose method it calls. */
  Node getReceiver() { result = super.getReceiver() }
}

/** A call without `new`. */
class CallNode extends InvokeNode {
  CallNode() { not this.(CallInstruction).isNew() }
}

/** A call with `new`. */
class NewNode extends InvokeNode {
  NewNode() { this.(CallInstruction).isNew() }
}

/** A call such as `a.b()`. */
class MethodCallNode extends CallNode {
  MethodCallNode() { this.getCallee() instanceof FieldRead }

  /** Gets the name of the method. */
  string getMethodName() { result = this.getCalleeName() }

  /** Gets the object. */
  Node getObject() { result = this.getReceiver() }

  /** Holds if it calls `name` of `object`. */
  predicate calls(Node object, string name) {
    object = this.getReceiver() and name = this.getMethodName()
  }
}
