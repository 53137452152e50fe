import java

query predicate calls(MethodCall call, Callable caller, string callee, Type type) {
  caller = call.getEnclosingCallable() and
  callee = call.getMethod().getQualifiedName() and
  type = call.getType()
}

query predicate accesses(VarAccess access, Type type) { type = access.getType() }

query predicate overrides(Method own, RefType owner) {
  own.overrides(any(Method other | owner = other.getDeclaringType()))
}

query predicate boxes(string box, string primitive) {
  exists(BoxedType type | box = type.getName() and primitive = type.getPrimitiveType().getName())
}
