/**
 * Gives one value to the expressions that are written alike and whose names mean the same. It knows nothing of what they
 * compute: `a + 1` is not `1 + a`, and an assignment between two uses of `a` does not part them.
 */

import cpp
private import semmle.code.cpp.internal.Order

/** An expression that holds statements is like no other. */
private predicate isUnique(Expr expr) {
  expr instanceof LambdaExpression or expr instanceof StmtExpr
}

private string labelOf(Expr expr) {
  exists(int kind, string text | syntax(expr, kind, _, _, _, _) |
    (
      if expr instanceof Literal
      then text = expr.getValue()
      else if syntax_texts(expr, _) then syntax_texts(expr, text) else text = ""
    ) and
    result =
      kind +
        concat(string flag |
          syntax_flags(expr, flag) and flag != "expanded"
        |
          " " + flag order by flag
        ) + ":" + text
  )
}

/** Each `this` is that of its function. */
private Element subjectOf(Expr expr) {
  if syntax_referents(expr, _)
  then syntax_referents(expr, result)
  else
    if exists(expr.(ThisExpr).getEnclosingFunction())
    then result = expr.getEnclosingFunction()
    else result = expr.getUnspecifiedType()
}

private Expr partOf(Expr expr, int position, int role) {
  not isUnique(expr) and
  result =
    rank[position](Expr part, int field, int index |
      syntax(part, _, expr, field, index, _)
    |
      part order by field, index
    ) and
  syntax(result, _, _, role, _, _)
}

private newtype TShape =
  Unique(Expr expr) { isUnique(expr) } or
  Head(string label, Element subject) {
    exists(Expr expr | label = labelOf(expr) and subject = subjectOf(expr))
  } or
  With(TShape start, int role, TShape part) { extendsBy(_, _, start, role, part) }

private predicate extendsBy(Expr expr, int position, TShape start, int role, TShape part) {
  start = upTo(expr, position - 1) and part = shapeOf(partOf(expr, position, role))
}

private TShape upTo(Expr expr, int position) {
  position = 0 and
  (if isUnique(expr) then result = Unique(expr) else result = Head(labelOf(expr), subjectOf(expr)))
  or
  exists(TShape start, int role, TShape part | extendsBy(expr, position, start, role, part) |
    result = With(start, role, part)
  )
}

private int partCount(Expr expr) { result = count(partOf(expr, _, _)) }

private TShape shapeOf(Expr expr) { result = upTo(expr, partCount(expr)) }

/** What some expressions that are written alike have in common. */
class HashCons extends TShape {
  HashCons() { this = shapeOf(_) }

  /** Gets one of them. */
  Expr getAnExpr() { this = shapeOf(result) }

  /** Gets where the first is. */
  Location getLocation() { result = firstOf(this).getLocation() }

  /** Gets the text of the first. */
  string toString() { result = firstOf(this).toString() }
}

private Expr firstOf(HashCons shape) {
  result = min(Expr expr | expr = shape.getAnExpr() | expr order by orderOf(expr))
}

/** Gets the one value of `expr`. */
HashCons hashCons(Expr expr) { result.getAnExpr() = expr }
