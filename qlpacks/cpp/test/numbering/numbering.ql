import cpp
import semmle.code.cpp.valuenumbering.GlobalValueNumbering
import semmle.code.cpp.valuenumbering.HashCons

query predicate pairs(int line, boolean sameValue, boolean sameShape) {
  exists(Call pair, Expr a, Expr b |
    pair.getTarget().hasName("pair") and a = pair.getArgument(0) and b = pair.getArgument(1)
  |
    line = pair.getLocation().getStartLine() and
    (if globalValueNumber(a) = globalValueNumber(b) then sameValue = true else sameValue = false) and
    if hashCons(a) = hashCons(b) then sameShape = true else sameShape = false
  )
}

query predicate notUnique(Expr expr) {
  count(globalValueNumber(expr)) != 1 or
  count(hashCons(expr)) != 1 or
  count(hashCons(expr).getLocation()) != 1 or
  count(globalValueNumber(expr).getLocation()) != 1
}
