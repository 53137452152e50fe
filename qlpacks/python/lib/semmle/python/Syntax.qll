/** Provides the syntax of Python: the generated classes, and the kinds of them that queries ask for. */

import GeneratedSyntax
private import quern.ir.Instructions
private import quern.ir.Values

/** A module, a class or a function. */
class Scope extends AstNode {
  Scope() {
    this instanceof Module or
    this instanceof Class or
    this instanceof Function or
    this instanceof Lambda
  }

  /** Gets the scope around it. */
  Scope getEnclosingScope() { result = scopeOf(this) }
}

/** Gets the innermost scope that `node` is a part of. */
Scope scopeOf(AstNode node) {
  if node.getParent() instanceof Scope
  then result = node.getParent()
  else result = scopeOf(node.getParent())
}

/** Holds if control never gets to `statement`. */
predicate isUnreachable(Stmt statement) { isNeverLowered(statement) }

/** A function that is defined directly in a class. */
class Method extends Function {
  Method() { scopeOf(this) instanceof Class }

  /** Gets its class. */
  Class getClass() { result = scopeOf(this) }
}

/** `None`. */
class None extends NameConstant {
  None() { this.getText() = "None" }
}

/** `True` or `False`. */
class BooleanLiteral extends NameConstant {
  BooleanLiteral() { this.getText() = ["True", "False"] }

  /** Gets its value. */
  boolean booleanValue() { if this.getText() = "True" then result = true else result = false }
}

/** `True`. */
class True extends BooleanLiteral {
  True() { this.booleanValue() = true }
}

/** `False`. */
class False extends BooleanLiteral {
  False() { this.booleanValue() = false }
}

/** A whole number in decimal digits. */
class IntegerLiteral extends Num {
  IntegerLiteral() { exists(this.getN().toInt()) }

  /** Gets its value. */
  int getValue() { result = this.getN().toInt() }
}

/** A string. */
class StrConst = StringLiteral;

/** A variable. */
class Variable extends IRVariable {
  Variable() { this.getName() != "" }

  /** Gets its name. */
  string getId() { result = this.getName() }

  /** Gets a use of it. */
  Name getALoad() { result = this.getARead().getAst() }

  /** Gets a place that assigns to it. */
  Name getAStore() { result = this.getAWrite().getAst() }

  /** Gets a use of it, or a place that assigns to it. */
  Name getAnAccess() { result = [this.getALoad(), this.getAStore()] }

  /** Gets the function or module that it belongs to. */
  Scope getScope() { result = this.getEnclosingFunction().getAst() }
}

/** A variable of a function. */
class LocalVariable extends Variable {
  LocalVariable() { not this.getScope() instanceof Module }
}

/** A variable of a module, or of a class in it. */
class GlobalVariable extends Variable {
  GlobalVariable() { this.getScope() instanceof Module }
}

/** A point of control. It is also a node of data flow. */
class ControlFlowNode = Instruction;

/** Points of control that follow one another. */
class BasicBlock = IRBlock;
