/** Provides `${{ }}` expressions and their syntax trees. */

private import codeql.actions.Ast

/** A `${{ }}`, or a condition that is written without braces. */
class Expression extends AstNode, @actions_expression {
  /** Gets its text, without the braces. */
  string getExpression() { actions_expressions(this, result, _, _) }

  /** Gets its text, with the braces. */
  string getRawExpression() { actions_expressions(this, _, result, _) }

  /** Gets its text with `a['b']` written as `a.b`. */
  string getNormalizedExpression() { actions_expressions(this, _, _, result) }

  /** Gets the root of its syntax tree. */
  Term getTerm() { terms(result, _, this, _, _, _, _, _) }

  /** Gets a reference anywhere in it. */
  Reference getAReference() { result.getExpression() = this }

  /** Gets a reference whose text can end up in its value. One that is only tested cannot. */
  Reference getAValueReference() { result = valueTerm(this) }
}

private Term valueTerm(Expression expression) {
  result = expression.getTerm()
  or
  exists(Term outer | outer = valueTerm(expression) and not outer instanceof Reference |
    outer.(BinaryTerm).getOperator() = "||" and result = outer.getOperand(_)
    or
    // The left of `&&` is the value only when it is empty.
    outer.(BinaryTerm).getOperator() = "&&" and result = outer.getOperand(1)
    or
    outer instanceof AccessTerm and result = outer.getOperand(0)
    or
    outer.(CallTerm).getName() = ["format", "join", "tojson", "fromjson"] and
    result = outer.getOperand(_)
    or
    outer.(CallTerm).getName() = "case" and
    exists(int index | result = outer.getOperand(index) |
      index % 2 = 1 or not exists(outer.getOperand(index + 1))
    )
  )
}

/** A node of the syntax tree of an expression. */
class Term extends @term {
  /** Gets the expression that it is in. */
  Expression getExpression() { terms(this, _, _, _, result, _, _, _) }

  /** Gets the operand or argument at `index`, from 0. */
  Term getOperand(int index) { terms(result, _, this, index, _, _, _, _) }

  /** Gets the term that it is an operand of. */
  Term getParent() { this = result.getOperand(_) }

  /** Gets where it is. */
  Location getLocation() { terms(this, _, _, _, _, result, _, _) }

  /** Gets its text. */
  string toString() { terms(this, _, _, _, _, _, _, result) }
}

private string valueOf(Term term) { terms(term, _, _, _, _, _, result, _) }

/** A string, a number, `true`, `false` or `null`. */
class LiteralTerm extends Term {
  LiteralTerm() { this instanceof @term_string or this instanceof @term_constant }

  /** Gets its value as text. */
  string getValue() { result = valueOf(this) }

  /** Holds if it is in quotes. */
  predicate isString() { this instanceof @term_string }
}

/** `a.b` or `a[b]`. */
class AccessTerm extends Term, @term_access {
  /** Gets the key in lower case, or `*` if it is computed or means every element. */
  string getKey() { result = valueOf(this) }
}

/** A call such as `contains(a, b)`. */
class CallTerm extends Term, @term_call {
  /** Gets the function's name, in lower case. */
  string getName() { result = valueOf(this) }
}

/** `!a`. */
class NotTerm extends Term, @term_not { }

/** A comparison, `&&` or `||`. */
class BinaryTerm extends Term, @term_binary {
  /** Gets the operator. */
  string getOperator() { result = valueOf(this) }

  /** Holds if its operands are `a` and `b`, in either order. */
  predicate hasOperands(Term a, Term b) {
    exists(int index | a = this.getOperand(index) and b = this.getOperand(1 - index))
  }
}

/** A context with all the accesses that follow it, such as `github.event['issue'].title`. */
class Reference extends Term {
  Reference() { term_paths(this, _, _) }

  /** Gets it in lower case with dots, and `*` for any element: `github.event.commits.*.message`. */
  string getPath() { term_paths(this, result, _) }

  /** Gets the path with each element as `[0]`, which is how models write it. */
  string getIndexedPath() { term_paths(this, _, result) }

  /** Gets the name at `index` of the path. The context is at 0. */
  string getSegment(int index) { term_segments(this, index, result) }

  /** Gets the context, such as `github` or `steps`. */
  string getContext() { result = this.getSegment(0) }
}
