import cpp
import semmle.code.cpp.types.Resolve

class Byte extends TypedefType {
  Byte() { this.hasName("byte") }
}

module Bytes = ResolvesTo<Byte>;

string aMatchOf(Type type) {
  type instanceof Bytes::Exactly and result = "Exactly"
  or
  type instanceof Bytes::IgnoringSpecifiers and result = "IgnoringSpecifiers"
  or
  type instanceof Bytes::CvConst and result = "CvConst"
  or
  type instanceof Bytes::Ref and result = "Ref"
  or
  type instanceof Bytes::CvConstRef and result = "CvConstRef"
  or
  type instanceof Bytes::RefOrNonRef and result = "RefOrNonRef"
  or
  type instanceof ResolvesTo<PointerTo<Bytes::IgnoringSpecifiers>::Type>::IgnoringSpecifiers and
  result = "PointerTo"
  or
  type instanceof ReferenceOf<Bytes::Exactly>::Type and result = "ReferenceOf"
}

query predicate matches(string name, string found) {
  exists(Parameter parameter | name = parameter.getName() |
    found = concat(aMatchOf(parameter.getType()), " ")
  )
}

query predicate globals(string identity, string type, int size, boolean isConstant) {
  exists(GlobalOrNamespaceVariable global | identity = global.getIdentityString() |
    type = global.getUnspecifiedType().getIdentityString() and
    size = global.getType().getSize() and
    if global.getInitialValue().isConstant() then isConstant = true else isConstant = false
  )
}

query predicate functions(string identity) {
  identity = any(Function function | function.hasDefinition()).getIdentityString()
}

query predicate layout(string field, int offset) {
  exists(Field each | field = each.getQualifiedName() and offset = each.getByteOffset())
}
