/** Provides the expressions that refer to declarations, and loops. */

import GeneratedSyntax
private import Declaration

/** A call of any kind, or the making of an object. */
class Call extends Expr {
  Call() { this instanceof CallExpr or this instanceof ConstructorCall }

  /** Gets the function that it names. */
  Function getTarget() { syntax_referents(this, result) }

  /** Gets the argument at `index`, from 0. */
  Expr getArgument(int index) {
    result = [this.(CallExpr).getArgument(index), this.(ConstructorCall).getArgument(index)]
  }

  /** Gets an argument. */
  Expr getAnArgument() { result = this.getArgument(_) }

  /** Gets how many arguments it has. */
  int getNumberOfArguments() { result = count(this.getAnArgument()) }

  /** Gets the object whose function it calls. */
  Expr getQualifier() { result = this.(CallExpr).getExpr().(MemberExpr).getQualifier() }
}

/** A use of a name, other than to call a function. */
class Access extends Expr {
  Access() {
    (this instanceof NameExpr or this instanceof MemberExpr) and
    syntax_referents(this, any(Declaration target)) and
    not this = any(FunctionCall call).(CallExpr).getExpr()
  }

  /** Gets what it refers to. */
  Declaration getTarget() { syntax_referents(this, result) }
}

/** A use of a variable. */
class VariableAccess extends Access {
  VariableAccess() { syntax_referents(this, any(Variable target)) }

  override Variable getTarget() { result = super.getTarget() }

  /** Gets the object whose variable it is. */
  Expr getQualifier() { result = this.(MemberExpr).getQualifier() }

  /** Holds if it is assigned, incremented or decremented. */
  predicate isModified() {
    this = any(Assignment assignment).getLValue() or
    this = any(UnaryOperation change | change.getOperator() = ["++", "--"]).getOperand()
  }
}

/** A use of a field. */
class FieldAccess extends VariableAccess {
  FieldAccess() { syntax_referents(this, any(Field target)) }

  override Field getTarget() { result = super.getTarget() }
}

/** A use of a function as a value. */
class FunctionAccess extends Access {
  FunctionAccess() { syntax_referents(this, any(Function target)) }

  override Function getTarget() { result = super.getTarget() }
}

/** A loop. */
class Loop extends Stmt {
  Loop() {
    this instanceof WhileStmt or
    this instanceof DoStmt or
    this instanceof ForStmt or
    this instanceof RangeBasedForStmt
  }

  /** Gets its test. */
  Expr getCondition() {
    result =
      [this.(WhileStmt).getCondition(), this.(DoStmt).getCondition(), this.(ForStmt).getCondition()]
  }

  /** Gets its body. */
  Stmt getStmt() {
    result =
      [
        this.(WhileStmt).getStmt(), this.(DoStmt).getStmt(), this.(ForStmt).getStmt(),
        this.(RangeBasedForStmt).getStmt()
      ]
  }
}

/** A `sizeof` of a type. */
class SizeofTypeOperator extends SizeofOperator {
  SizeofTypeOperator() { this.getOperator() = "sizeof" and not exists(this.getExprOperand()) }

  /** Gets that type. */
  Type getTypeOperand() { syntax_referents(this, result) }
}

/** A call that names its function. */
class FunctionCall extends Call {
  FunctionCall() { exists(this.getTarget()) }
}

/** A call through a pointer or another value. */
class ExprCall extends Call {
  ExprCall() { this instanceof CallExpr and not exists(this.getTarget()) }
}

/** `a->b`. */
class PointerFieldAccess extends FieldAccess {
  PointerFieldAccess() { this.(MemberExpr).isArrow() }
}

/** `a.b`. */
class DotFieldAccess extends FieldAccess {
  DotFieldAccess() { this instanceof MemberExpr and not this instanceof PointerFieldAccess }
}

/** A use of an enumerator. */
class EnumConstantAccess extends Access {
  EnumConstantAccess() { this.getTarget() instanceof EnumConstant }
}

/** A `sizeof` of an expression. */
class SizeofExprOperator extends SizeofOperator {
  SizeofExprOperator() { this.getOperator() = "sizeof" and exists(this.getExprOperand()) }
}

/** A `new` of one object. */
class NewExpr extends NewOrNewArrayExpr {
  NewExpr() { not this.isArray() }
}

/** A `new` of an array. */
class NewArrayExpr extends NewOrNewArrayExpr {
  NewArrayExpr() { this.isArray() }
}

/** A `delete` of one object. */
class DeleteExpr extends DeleteOrDeleteArrayExpr {
  DeleteExpr() { not this.isArray() }
}

/** A `delete[]`. */
class DeleteArrayExpr extends DeleteOrDeleteArrayExpr {
  DeleteArrayExpr() { this.isArray() }
}
