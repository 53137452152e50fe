/** What types alone say of the methods that a call may run. */

private import quern.ir.Instructions
private import quern.ir.Links
private import quern.ir.Values
private import quern.linked.Elements
private import quern.linked.Models

/** Holds if `file` is a test. What a test implements or wires up counts only in that file. */
predicate isTest(File file) {
  file.getRelativePath().regexpMatch("(?i)(.*/)?tests?(Fixtures)?/.*|.*_test\\.\\w+|.*\\.Tests?/.*")
}

/** Holds if code in `user` may come to run what `file` has. */
bindingset[user, file]
predicate canRun(File user, File file) { user = file or not isTest(file) }

/** The models of a library's type, such as a map, say more than the program's own implementations of it. */
predicate isSummarised(Type type) {
  not type.fromSource() and
  not types(type, _, _, "package") and
  exists(Instruction use |
    applies(use, "summary", _, _, _) and
    not memberOf(use).fromSource() and
    type = memberOf(use).getDeclaringType()
  )
}

/** Holds if which method `call` runs depends on the class of its receiver. */
predicate isVirtual(CallInstruction call) {
  exists(Instruction receiver | receiver = call.getReceiver() |
    not namesScope(receiver) and
    not receiver instanceof ConstantInstruction and
    not receiver.(OperatorInstruction).getName() = "super"
  ) and
  call.getCalleeName() = any(Method method | exists(method.getIRFunction())).getName() and
  not exists(Member member | member = memberOf(call) | not isOverridable(member))
}

private predicate isOverridable(Method method) {
  not method.isStatic() and
  (method.isAbstract() or not method.fromSource() or any(Method other).overrides(method))
}

private predicate declaresMethod(Type type, string name, Method method) {
  method = type.getAMember() and
  name = method.getName() and
  exists(method.getIRFunction()) and
  not method.isStatic()
}

/** Gets a method with a body that `type` declares or inherits. One that it overrides is left out. */
Method methodOf(Type type, string name) {
  declaresMethod(type.getAnAncestor(), name, result) and not isHiddenIn(type, result)
}

private predicate isHiddenIn(Type type, Method method) {
  exists(Method other | other.overrides(method) and declaresMethod(type.getAnAncestor(), _, other))
}

/** In Go, a type has an interface by having its methods, and linking records that only for the program's own interfaces. */
bindingset[call]
predicate isStructural(CallInstruction call) {
  call.getFile().getExtension() = "go" and not memberOf(call).fromSource()
}

/** Gets the narrowest type that the receiver of `call` is known to have. */
private Type boundOf(CallInstruction call) {
  isVirtual(call) and
  exists(Type owner | owner = memberOf(call).getDeclaringType() |
    if typeOf(call.getReceiver()).getAnAncestor() = owner
    then result = typeOf(call.getReceiver())
    else result = owner
  )
}

/** Holds if the receiver of `call` could be an instance of `type`. */
bindingset[call, type]
predicate admits(CallInstruction call, Type type) {
  type.getAnAncestor() = boundOf(call) or isStructural(call)
}

/** Holds if `method`, which has the name of `member`, may stand in for it, and is no other overload. */
bindingset[method, member]
private predicate standsFor(Method method, Callable member) {
  method = member
  or
  method.overrides(member)
  or
  method.getNumberOfParameters() = member.getNumberOfParameters() and
  (
    member.hasModifier("guessed") or
    not method.getDeclaringType().getAnAncestor() = member.getDeclaringType()
  )
}

/** Gets what `call` runs if its receiver is an instance of `type`, unless that is a library's. */
bindingset[call, type]
Method implementationIn(Type type, CallInstruction call) {
  result = methodOf(type, call.getCalleeName()) and
  admits(call, type) and
  canRun(call.getFile(), result.getFile()) and
  (
    standsFor(result, memberOf(call))
    or
    isStructural(call) and result.getNumberOfParameters() = call.getNumArgument()
  )
}

/** Gets how many implementations of `member` a call is followed into when nothing shows which it runs. Linking has the same limits. */
int mostImplementations(Member member) { if member.fromSource() then result = 24 else result = 8 }

/** Holds if linking gave `call` none of the overrides of `member`. */
private predicate lacksOverrides(CallInstruction call, Callable member, Type bound) {
  member = memberOf(call) and
  bound = boundOf(call) and
  not exists(Callable other | isLinkedTo(call, other, _) and other != member)
}

private Method anOverrideUnder(Callable member, Type bound) {
  lacksOverrides(_, member, bound) and
  declaresMethod(bound.getASubtype+(), member.getName(), result) and
  standsFor(result, member) and
  not isTest(result.getFile())
}

/** Holds if `call` may run so many overrides, `total` in all, that linking left them out. */
predicate isCrowded(CallInstruction call, int total) {
  exists(Callable member, Type bound |
    lacksOverrides(call, member, bound) and
    total = strictcount(anOverrideUnder(member, bound)) and
    total > mostImplementations(member)
  )
}

/** Gets one of the overrides that linking left out, from the folder of `call`. */
Method aNeighbourOf(CallInstruction call) {
  isCrowded(call, _) and
  memberOf(call).fromSource() and
  result = anOverrideIn(memberOf(call), boundOf(call), call.getFile().getParentContainer())
}

private Method anOverrideIn(Callable member, Type bound, Container folder) {
  result = anOverrideUnder(member, bound) and folder = result.getFile().getParentContainer()
}
