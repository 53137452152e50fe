/** Provides the syntax of JavaScript: the generated classes, and the kinds of them that queries ask for. */

import GeneratedSyntax
private import quern.ir.Instructions
private import quern.ir.Values

/** A function of any form. */
class Function extends AstNode {
  Function() {
    this instanceof FunctionDeclStmt or
    this instanceof FunctionExpr or
    this instanceof ArrowFunctionExpr or
    this instanceof MethodDefinition
  }

  /** Gets its name, or that of what it is assigned to. */
  string getName() {
    result = any(IRFunction function | function.getAst() = this).getName() and result != ""
  }

  /** Gets its parameter at `index`, from 0. */
  AstNode getParameter(int index) {
    result =
      [
        this.(FunctionDeclStmt).getParameter(index), this.(FunctionExpr).getParameter(index),
        this.(ArrowFunctionExpr).getParameter(index), this.(MethodDefinition).getParameter(index)
      ]
  }

  /** Gets one of its parameters. */
  AstNode getAParameter() { result = this.getParameter(_) }

  /** Gets how many parameters it has. */
  int getNumParameter() { result = count(this.getAParameter()) }

  /** Gets its block, or the expression of an arrow. */
  AstNode getBody() {
    result =
      [
        this.(FunctionDeclStmt).getBody(), this.(FunctionExpr).getBody(),
        this.(ArrowFunctionExpr).getBody(), this.(MethodDefinition).getBody()
      ]
  }

  /** Gets an expression that it returns. */
  Expr getAReturnedExpr() {
    result = this.getBody() or result = any(ReturnStmt exit | functionOf(exit) = this).getExpr()
  }
}

/** Gets the innermost function that `node` is a part of. */
Function functionOf(AstNode node) {
  if node.getParent() instanceof Function
  then result = node.getParent()
  else result = functionOf(node.getParent())
}

/** A parameter, with its default if it has one. */
class Parameter extends AstNode {
  Parameter() { this = any(Function function).getAParameter() }

  /** Gets its name, unless it is a pattern. */
  string getName() {
    result =
      [this, this.(DefaultPattern).getTarget(), this.(RestPattern).getTarget()]
          .(Identifier)
          .getName()
  }
}

/** A call, with or without `new`. */
class InvokeExpr extends Expr {
  InvokeExpr() { this instanceof CallExpr or this instanceof NewExpr }

  /** Gets what is called. */
  Expr getCallee() { result = [this.(CallExpr).getCallee(), this.(NewExpr).getCallee()] }

  /** Gets the name that it calls. */
  string getCalleeName() {
    result = [this.getCallee().(Identifier).getName(), this.getCallee().(DotExpr).getPropertyName()]
  }

  /** Gets its argument at `index`, from 0. */
  Expr getArgument(int index) {
    result = [this.(CallExpr).getArgument(index), this.(NewExpr).getArgument(index)]
  }

  /** Gets one of its arguments. */
  Expr getAnArgument() { result = this.getArgument(_) }

  /** Gets how many arguments it has. */
  int getNumArgument() { result = count(this.getAnArgument()) }
}

/** A call such as `a.b()`. */
class MethodCallExpr extends InvokeExpr {
  MethodCallExpr() { this.(CallExpr).getCallee() instanceof PropAccess }

  /** Gets the object. */
  Expr getReceiver() { result = this.getCallee().(PropAccess).getBase() }

  /** Gets the name of the method. */
  string getMethodName() { result = this.getCalleeName() }
}

/** `a.b`. */
class DotExpr extends PropAccess {
  DotExpr() { not this.isComputed() }

  /** Gets the name after the dot. */
  string getPropertyName() { result = this.getPropertyNameExpr().(Identifier).getName() }
}

/** `a[b]`. */
class IndexExpr extends PropAccess {
  IndexExpr() { this.isComputed() }

  /** Gets what is in the brackets. */
  Expr getIndex() { result = this.getPropertyNameExpr() }
}

/** A name that stands for a variable, which may be a global one. */
class VarAccess extends Identifier {
  VarAccess() {
    this =
      any(Instruction use | use instanceof ReadInstruction or use instanceof LoadInstruction)
          .getAst()
  }

  /** Gets the variable, unless it is global. */
  Variable getVariable() { this = result.getARead().getAst() }
}

/** A variable that is declared. */
class Variable extends IRVariable {
  Variable() { this.getName() != "" }

  /** Gets a use of it. */
  VarAccess getAnAccess() { result.getVariable() = this }
}

/** A point of control. It is also a node of data flow. */
class ControlFlowNode = Instruction;

/** Points of control that follow one another. */
class BasicBlock = IRBlock;

/** `a = b`. */
class AssignExpr extends Assignment {
  AssignExpr() { this.getOperator() = "=" }
}

/** `a += b`. */
class AssignAddExpr extends Assignment {
  AssignAddExpr() { this.getOperator() = "+=" }
}

/** `a + b`. */
class AddExpr extends BinaryExpr {
  AddExpr() { this.getOperator() = "+" }
}

/** `a && b`. */
class LogAndExpr extends BinaryExpr {
  LogAndExpr() { this.getOperator() = "&&" }
}

/** `a || b`. */
class LogOrExpr extends BinaryExpr {
  LogOrExpr() { this.getOperator() = "||" }
}

/** `a in b`. */
class InExpr extends BinaryExpr {
  InExpr() { this.getOperator() = "in" }
}

/** `==`, `===`, `!=` or `!==`. */
class EqualityTest extends BinaryExpr {
  EqualityTest() { this.getOperator() = ["==", "===", "!=", "!=="] }
}

/** `!a`. */
class LogNotExpr extends UnaryExpr {
  LogNotExpr() { this.getOperator() = "!" }
}

/** `typeof a`. */
class TypeofExpr extends UnaryExpr {
  TypeofExpr() { this.getOperator() = "typeof" }
}

/** `delete a`. */
class DeleteExpr extends UnaryExpr {
  DeleteExpr() { this.getOperator() = "delete" }
}
