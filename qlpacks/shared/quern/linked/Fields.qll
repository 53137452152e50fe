/** INTERNAL: Do not use. Pairs the stores of a field with its loads, where no call carries the object between them. */

private import quern.ir.Values
private import Elements
private import calls.Hierarchy
private import calls.Injection

/** Holds if there is one `field` in the whole program, and not one in each object. */
predicate isShared(Field field) {
  field.isStatic() or
  types(field.getDeclaringType(), _, _, ["object", "package"]) or
  field.getDeclaringType().hasModifier("companion")
}

/** Holds if `access` is to a field of its function's own receiver. */
predicate isOwn(Instruction access) {
  originOf(access.getOperand(0)).(ParameterInstruction).getPosition() = -1
}

private predicate isInitial(StoreInstruction store) {
  store.getEnclosingFunction().getName() = "(fields)"
}

private StoreInstruction aPairedStoreTo(Field field) {
  field = memberOf(result) and (isShared(field) or isOwn(result))
}

private int mostStores() { result = 32 }

/** A field that very many places assign is a scratch variable, and pairing them with its reads would say little. */
private predicate isCrowded(Field field, int total) {
  total =
    strictcount(StoreInstruction store |
      store = aPairedStoreTo(field) and
      not store.getValue() instanceof ConstantInstruction and
      not isTest(store.getFile()) and
      not store.getAst() = field.getDeclaration()
    ) and
  total > mostStores()
}

private StoreInstruction aStoreFor(LoadInstruction load, Field field) {
  field = memberOf(load) and
  result = aPairedStoreTo(field) and
  not isCrowded(field, _) and
  canRun(load.getFile(), result.getFile())
}

/** Gets a store whose value `load` may read, whatever object it reads from. */
StoreInstruction aSharedStoreFor(LoadInstruction load) {
  exists(Field field | result = aStoreFor(load, field) | isShared(field) or isInitial(result))
}

/** Gets a store to the field that `load` reads, where each is about its function's receiver. */
StoreInstruction anOwnStoreFor(LoadInstruction load) {
  exists(Field field | result = aStoreFor(load, field) and isOwn(load) and not isShared(field))
}

/** One limit for each field, at its first read. */
private predicate analysisLimit(Instruction place, string message, boolean drops) {
  exists(Field field, int total | isCrowded(field, total) |
    place =
      min(LoadInstruction load, Location at |
        field = memberOf(load) and at = load.getLocation() and (isShared(field) or isOwn(load))
      |
        load order by at.getFile().getRelativePath(), at.getStartLine(), at.getStartColumn()
      ) and
    message =
      "the reads of " + field.getName() + " are not paired with the " + total +
        " places that assign it (the limit is " + mostStores() + ")"
  ) and
  drops = true
}

private predicate accessesService(Instruction access, Type service, string name) {
  exists(Field field |
    field = memberOf(access) and
    not isShared(field) and
    not isCrowded(field, _) and
    name = field.getName() and
    service = managedClassOf(access.getOperand(0)) and
    not isTest(access.getFile())
  )
}

/** Holds if `store` and `load` are about one field of a service. The container gives the same one to a filter and a handler. */
predicate sharesServiceField(StoreInstruction store, LoadInstruction load) {
  exists(Type service, string name |
    accessesService(store, service, name) and accessesService(load, service, name)
  ) and
  store.getEnclosingFunction() != load.getEnclosingFunction() and
  not store.getValue() instanceof ConstantInstruction
}
