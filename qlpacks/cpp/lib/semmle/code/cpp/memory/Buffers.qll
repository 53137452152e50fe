/** INTERNAL: Do not use. How many bytes lie behind a pointer, and how many a call touches. */

private import cpp as Cpp
private import quern.ir.Instructions
private import quern.program.Semantics
private import semmle.code.cpp.internal.Values
private import semmle.code.cpp.rangeanalysis.internal.Ranges

int knownValueOf(Instruction value) {
  result = constantOf(value)
  or
  not exists(constantOf(value)) and
  result = lowerOf(value).toInt() and
  lowerOf(value) = upperOf(value)
}

int elementSizeOf(Instruction pointer) {
  exists(Cpp::Type element | element = typeOf(pointer).(Cpp::DerivedType).getBaseType() |
    if element.getUnspecifiedType() instanceof Cpp::VoidType
    then result = 1
    else result = element.getSize()
  )
}

/** An array at the end of a structure, with at most one element, is often given more room than it declares. */
predicate isOpenEnded(Cpp::Field field) {
  not field.getUnspecifiedType().(Cpp::ArrayType).getArraySize() > 1 and
  field.getUnspecifiedType() instanceof Cpp::ArrayType and
  not field.getDeclaringType().getAField().getByteOffset() > field.getByteOffset()
}

private predicate isOwnBuffer(Cpp::Field field) {
  field.getUnspecifiedType() instanceof Cpp::ArrayType and
  not field.getDeclaringType() instanceof Cpp::Union
}

private int sizeOfObject(Instruction object) {
  // Code often clears or copies a structure from one of its fields on.
  exists(Cpp::Field field |
    isAddress(object) and field = targetOf(object) and not isOwnBuffer(field)
  |
    result = field.getDeclaringType().getSize() - field.getByteOffset() and
    not isOpenEnded(field.getDeclaringType().getAField())
  )
  or
  (
    isStackObject(object)
    or
    isAddress(object) and
    (isGlobal(object) or isOwnBuffer(targetOf(object))) and
    not isOpenEnded(targetOf(object))
  ) and
  (
    if typeOf(object) instanceof Cpp::PointerType
    then result = elementSizeOf(object)
    else result = typeOf(object).getSize()
  ) and
  not isOpenEnded(typeOf(object).(Cpp::Class).getAField())
  or
  object.(ConstantInstruction).getKind() = "string" and result = typeOf(object).getSize()
  or
  (hasTrait(object, "allocation") or hasTrait(object, "stack-allocation")) and
  result = product(object, "allocation-size")
  or
  isNamed(object.(CopyInstruction), "new") and result = elementSizeOf(object)
  or
  exists(int index | isLabelled(object, index, "extent") |
    result = times(elementSizeOf(object), knownValueOf(object.getOperand(index)))
  )
}

bindingset[a, b]
int times(int a, int b) { result = a * b and (1.0 * a * b).abs() < 2147483647 }

private Instruction factorOf(CallInstruction call, string role, int position) {
  role = ["allocation-size", "size", "wide-size"] and
  result =
    rank[position](int index |
      sinkNode(call.getArgument(index), role) or hasTrait(call.getArgument(index), role)
    |
      call.getArgument(index) order by index
    )
}

private int product(CallInstruction call, string role) {
  exists(int first | first = knownValueOf(factorOf(call, role, 1)) |
    if exists(factorOf(call, role, 2))
    then result = times(first, knownValueOf(factorOf(call, role, 2)))
    else result = first
  )
}

/** Holds if `pointer` is `offset` bytes into `object`, which has `size` of them. */
predicate pointsInto(Instruction pointer, Instruction object, int offset, int size) {
  object = pointer and offset = 0 and size = sizeOfObject(object)
  or
  pointsInto([copiedBy(pointer), convertedBy(pointer), reloadedBy(pointer)], object, offset, size)
  or
  exists(Instruction base, string operator, Instruction distance, int start |
    shifts(pointer, base, operator, distance) and pointsInto(base, object, start, size)
  |
    offset =
      (operator + "1").toInt() * times(knownValueOf(distance), elementSizeOf(pointer)) + start
  )
}

/** Holds if `call` is told that it may touch `bytes` of `buffer`, to which a model gives `trait`. */
predicate touches(CallInstruction call, Instruction buffer, string trait, int bytes) {
  trait = ["buffer", "text-buffer"] and
  buffer = argumentWith(call, trait) and
  (
    bytes = product(call, "size") or
    bytes = times(product(call, "wide-size"), elementSizeOf(buffer))
  )
}

string describe(Instruction object) {
  if exists(object.getAst().(Cpp::VariableDeclarationEntry)) or isAddress(object)
  then result = object.getAst().toString()
  else result = "the buffer"
}
