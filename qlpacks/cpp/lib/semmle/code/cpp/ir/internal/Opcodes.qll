/** INTERNAL: Do not use. Names the instructions of the shared IR as C++ query writers know them. */

private import cpp as Cpp
private import semmle.code.cpp.internal.Values

private predicate names(string operator, int operands, string opcode) {
  exists(string entry |
    entry =
      [
        "+ 2 Add", "- 2 Sub", "* 2 Mul", "/ 2 Div", "% 2 Rem", "& 2 BitAnd", "| 2 BitOr",
        "^ 2 BitXor", "<< 2 ShiftLeft", ">> 2 ShiftRight", "== 2 CompareEQ", "!= 2 CompareNE",
        "< 2 CompareLT", "<= 2 CompareLE", "> 2 CompareGT", ">= 2 CompareGE", "- 1 Negate",
        "+ 1 CopyValue", "~ 1 BitComplement", "not 1 LogicalNot", "uninitialized 0 Uninitialized",
        "delete 1 Delete", "delete[] 1 DeleteArray"
      ]
  |
    operator = entry.splitAt(" ", 0) and
    operands = entry.splitAt(" ", 1).toInt() and
    opcode = entry.splitAt(" ", 2)
  )
}

private string ofOperator(OperatorInstruction operator) {
  exists(int operands | operands = count(int index | exists(operator.getOperand(index))) |
    names(operator.getName(), operands, result)
    or
    not names(operator.getName(), operands, _) and result = "BuiltIn"
  )
}

private string ofCopy(Instruction copy) {
  copy instanceof @ir_copy and
  if exists(convertedBy(copy))
  then result = "Convert"
  else
    if shifts(copy, _, _, _)
    then (
      shifts(copy, _, "+", _) and result = "PointerAdd"
      or
      shifts(copy, _, "-", _) and result = "PointerSub"
    ) else result = "New"
}

private string ofLoad(LoadInstruction load) {
  if
    load = any(CallInstruction call | exists(targetOf(call))).getCallee() or
    targetOf(load) instanceof Cpp::Function
  then result = "FunctionAddress"
  else
    if isAddress(load)
    then (
      if isGlobal(load) then result = "VariableAddress" else result = "FieldAddress"
    ) else result = "Load"
}

string opcodeOf(@memory_state instruction) {
  result = [ofOperator(instruction), ofCopy(instruction), ofLoad(instruction)]
  or
  (instruction instanceof @memory_phi or instruction instanceof @ir_phi) and result = "Phi"
  or
  (instruction instanceof @ir_read or instruction instanceof @ir_index) and result = "Load"
  or
  (instruction instanceof @ir_write or exists(storedBy(instruction))) and result = "Store"
  or
  instruction instanceof @ir_allocate and
  (
    if ir_names(instruction, ["variable", "global"])
    then result = "VariableAddress"
    else result = "Allocate"
  )
  or
  instruction instanceof @ir_constant and result = "Constant"
  or
  instruction instanceof @ir_parameter and result = "InitializeParameter"
  or
  instruction instanceof @ir_call and result = "Call"
  or
  instruction instanceof @ir_branch and result = "ConditionalBranch"
  or
  instruction instanceof @ir_return and result = "Return"
  or
  instruction instanceof @ir_throw and result = "Throw"
  or
  instruction instanceof @ir_caught and result = "Catch"
  or
  instruction instanceof @ir_closure and result = "Closure"
  or
  instruction instanceof @ir_iterate and result = "Iterate"
  or
  instruction instanceof @ir_refine and result = "Assume"
  or
  instruction instanceof @ir_entry and result = "InitializeVariable"
}
