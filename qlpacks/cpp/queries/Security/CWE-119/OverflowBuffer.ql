/**
 * @name Access outside a buffer
 * @description A read or a write past either end of a buffer touches other data.
 * @kind problem
 * @problem.severity warning
 * @security-severity 9.3
 * @precision low
 * @id cpp/overflow-buffer
 * @tags security
 *       external/cwe/cwe-119
 *       external/cwe/cwe-121
 *       external/cwe/cwe-122
 *       external/cwe/cwe-126
 */

import cpp
import semmle.code.cpp.internal.Values
import quern.program.Semantics
import semmle.code.cpp.memory.Buffers

/** Holds if `access` touches the bytes from `first` up to `end`, counted from `pointer`. */
predicate reaches(Instruction access, Instruction pointer, int first, int end) {
  touches(access, pointer, "buffer", end) and first = 0 and end > 0
  or
  exists(ArrayExpr element, int size |
    access.getAst() = element and size = element.getType().getSize()
  |
    pointer = convertedValueOf(element.getArrayBase()) and
    pointer = access.getOperand(0) and
    first = times(knownValueOf(access.getOperand(1)), size) and
    end = first + size and
    not element.getParent() instanceof AddressOfExpr
  )
}

bindingset[amount]
string bytes(int amount) { if amount = 1 then result = "1 byte" else result = amount + " bytes" }

from
  Instruction access, Instruction pointer, Instruction object, int first, int end, int offset,
  int size, string fault
where
  reaches(access, pointer, first, end) and
  pointsInto(pointer, object, offset, size) and
  size > 0 and
  if offset + first < 0
  then fault = "starts " + bytes(-(offset + first)) + " before"
  else (
    offset + end > size and fault = "ends " + bytes(offset + end - size) + " after"
  )
select access.getAst(), "This access " + fault + " $@, which has " + size + ".", object.getAst(),
  describe(object)
