/** INTERNAL: Do not use. Named constants, and calls whose targets are certain, in the languages that are linked. */

private import quern.ir.Instructions
private import quern.ir.Links
private import quern.ir.Values
private import quern.program.internal.constants.Demand
private import quern.program.internal.constants.Rules
private import Elements

bindingset[place]
private string languageOf(Instruction place) { result = place.getFile().getExtension() }

private predicate isC() { constantTypeModel("(pointer)", _) }

bindingset[read]
private predicate hasAddressTaken(Instruction read) {
  exists(@syntax_unary operator |
    operator = read.getAst().getParent() and syntax_texts(operator, "&")
  )
}

private predicate isAddressTaken(Field field) {
  exists(LoadInstruction load | field = memberOf(load) and hasAddressTaken(load))
}

/** In Swift and Go a method may change the value that it is called on, as `toggle` and `append` do. */
private predicate mayBeChangedByMethod(Instruction value) {
  exists(CallInstruction call | value = call.getReceiver() |
    languageOf(call) = ["swift", "go"] and not textMethodModel(call.getCalleeName(), _)
  )
}

/** Holds if `file` is one of Go's that only some builds have. The others were left out of the database. */
private predicate isOfSomeBuilds(File file) {
  file.getExtension() = "go" and
  (
    file.getStem().regexpMatch(".*_(linux|amd64)(_test)?") or
    any(Comment comment | file = comment.getLocation().getFile()).getText().matches("go:build %")
  )
}

/** Files that are built for different platforms may each declare a name. */
bindingset[member]
private predicate hasNoTwin(Member member) {
  not isOfSomeBuilds(member.getFile()) and
  not exists(Member twin |
    twin = member.getDeclaringType().getAMember() and
    twin.getName() = member.getName() and
    twin.getFile() != member.getFile()
  )
}

/** A public or annotated field may be assigned by a framework, and so may any of an instance, unless they are final. */
bindingset[field]
private predicate isOutOfReach(Field field) {
  field.hasModifier(["final", "const", "readonly", "val", "let"]) and
  not field.hasModifier(["open", "override"]) and
  not field.isAnnotated(any(string name | field.isAnnotated(name) and name != "JvmField"))
  or
  not isC() and
  not field.isAnnotated(_) and
  not isAddressTaken(field) and
  (
    field.isStatic() and field.isPrivate()
    or
    // Go's linker sets variables that hold texts, with `-X`.
    field.getFile().getExtension() = "go" and
    not field.isPublic() and
    not field = memberOf(any(Instruction read | mayBeChangedByMethod(read))) and
    not initialiserOf(field).getValue().(ConstantInstruction).getKind() = "string"
  )
}

/** Gets the one assignment to `field`, if that is where it is declared, or if nothing can be read before it. */
private StoreInstruction initialiserOf(Field field) {
  result = unique(StoreInstruction store | field = memberOf(store)) and
  (
    result.getAst() = field.getDeclaration()
    or
    languageOf(result) = "java" and field.isStatic() and field.isFinal()
  )
}

private predicate isEnumeration(Type type) {
  types(type, _, _, "enum") and
  // In C#, `B = A` and `B = 0` may be another name for a member.
  forall(Instruction value | value = initialiserOf(aMemberOf(type)).getValue() |
    value instanceof CallInstruction
    or
    value instanceof ConstantInstruction and
    strictcount(Field field |
      field = aMemberOf(type) and
      (
        not exists(initialiserOf(field)) or
        aConstantOf(initialiserOf(field).getValue()) = aConstantOf(value)
      )
    ) = 1
  )
}

private Field aMemberOf(Type enumeration) {
  types(enumeration, _, _, "enum") and
  result = enumeration.getAMember() and
  result.isStatic() and
  result.getType() = enumeration and
  // A case is written with no type of its own, and `static final Mode DEFAULT = FAST` is none.
  not originOf(initialiserOf(result).getValue()) instanceof LoadInstruction and
  not exists(StoreInstruction store |
    result = memberOf(store) and not store = initialiserOf(result)
  )
}

bindingset[written]
private string simpleName(string written) { result = written.regexpReplaceAll(".*\\.|[?!]$", "") }

/** Holds if something stands before the call in its statement. The tree keeps no other sign of `go` and `await`. */
bindingset[call]
private predicate hasKeyword(CallInstruction call) {
  exists(@syntax_expr_stmt statement | statement = call.getAst().getParent() |
    statement.(AstNode).getLocation().getStartColumn() != call.getLocation().getStartColumn()
  )
}

/** Holds if `use` is written with `?.`, and so does nothing for `null`. */
pragma[noinline]
private predicate isOptional(Instruction use) {
  syntax_flags(use.(LoadInstruction).getAst(), "safe") or
  isOptional(use.(CallInstruction).getCallee().(LoadInstruction))
}

private class LinkedRules extends Rules {
  LinkedRules() { any() }

  override predicate mayRead(Instruction use, Instruction value) {
    exists(StoreInstruction store |
      memberOf(store) = memberOf(use.(LoadInstruction)) and
      value = store.getValue() and
      this.givesName(store)
    )
  }

  override predicate givesName(StoreInstruction store) {
    isTagged(store, "implicit") and store.getAst() = memberOf(store).getDeclaration()
  }

  // C++ binds references without a sign of it.
  bindingset[read]
  override predicate mayAssignThrough(Instruction read) {
    isC()
    or
    hasAddressTaken(read)
    or
    (read instanceof LoadInstruction or read instanceof IndexInstruction) and
    mayBeChangedByMethod(read)
  }

  override IRFunction soleTargetOf(Instruction use) {
    exists(Callable target |
      target = unique(Callable each | isLinkedTo(use, each, _)) and
      result = target.getIRFunction() and
      not hasParameters(result) and
      target instanceof Method and
      target.hasModifier(["static", "private", "final"]) and
      not target.hasModifier(["async", "virtual"]) and
      not target.isAnnotated(_) and
      not any(Callable other).overrides(target) and
      hasNoTwin(target) and
      not isOptional(use)
    )
  }

  override Instruction definitionOf(Instruction use) {
    exists(Field field |
      isAsked(use) and
      field = memberOf(use.(LoadInstruction)) and
      result = initialiserOf(field).getValue() and
      isOutOfReach(field) and
      hasNoTwin(field) and
      not field = aMemberOf(_) and
      not isOptional(use)
    )
  }

  override predicate namesMember(Instruction use, AstNode enumeration, string name) {
    exists(Type type, Field member |
      isAsked(use) and
      isEnumeration(type) and
      member = aMemberOf(type) and
      enumeration = type.getDeclaration() and
      name = member.getName()
    |
      member = memberOf(use.(LoadInstruction))
      or
      // `case FAST:` and `mode == .fast` leave the type out.
      exists(OperatorInstruction test |
        test.getName() = ["==", "!="] and
        use = test.getOperand(1) and
        type = typeOf(test.getOperand(0)) and
        name = use.(LoadInstruction).getName() and
        not memberOf(use).fromSource() and
        (isTagged(use, "implicit") or not typeOf(use.getOperand(0)) != type)
      )
    )
  }

  override predicate isChangeable(Instruction use) {
    isAsked(use) and
    (
      // Once its address is taken, a variable may change through that.
      isNamed(use.getVariable().getAWrite().getOperand(0).(AllocateInstruction), "cell")
      or
      mayBeChangedByMethod(use.(WriteInstruction).getVariable().getARead())
      or
      // Swift's literals take their type from where they stand, so `1 / 2` may be a half.
      languageOf(use) = "swift" and
      use.(OperatorInstruction).getName() = "/" and
      not use.getAnOperand() instanceof ReadInstruction and
      not use.getAnOperand() instanceof LoadInstruction
    )
  }

  override string typeImposedBy(Instruction use) {
    isAsked(use) and
    if isC()
    then
      exists(Type type |
        type = typeOf(use) and
        not use instanceof OperatorInstruction and
        not use.(ConstantInstruction).getKind() = "string"
      |
        if types(type, _, _, ["pointer", "enum"])
        then exists(string kind | types(type, _, _, kind) and result = "(" + kind + ")")
        else result = type.getName().regexpReplaceAll("^const ", "")
      )
    else (
      isDeclaredAs(use.(CopyInstruction), any(string written | result = simpleName(written)))
      or
      result = simpleName(declaredTypeOf(use.(WriteInstruction).getVariable()))
      or
      exists(Callable target | target.getIRFunction() = this.soleTargetOf(use) |
        result = target.getReturnType().getName()
      )
      or
      // After `ratio := 0.5`, `ratio = 1` assigns a fraction.
      result = typeOf(use.(ReadInstruction)).getName() and
      result.regexpMatch("(?i)double|float\\d*")
      or
      exists(Type type | type = memberOf(use.(LoadInstruction)).(Field).getType() |
        result = type.getName() and
        exists(this.definitionOf(use)) and
        not types(type, _, _, "named")
      )
    )
  }

  override predicate comparesAddresses(Instruction use) {
    isAsked(use) and
    use.(OperatorInstruction).getName() = ["==", "!="] and
    (isC() or languageOf(use) = "java") and
    // Java has one object for equal literals, and a `switch` compares by `equals`.
    use.getAst() instanceof @syntax_binary and
    exists(Origin maker | maker = originOf(use.getAnOperand()) |
      maker instanceof CallInstruction or maker instanceof OperatorInstruction
    )
  }

  override predicate names(Instruction call, IRFunction function) { this.mayRun(call, function) }

  override predicate mayRun(Instruction call, IRFunction function) {
    exists(Callable target | isLinkedTo(call, target, _) and function = target.getIRFunction())
  }

  bindingset[call]
  override predicate hasOnlyKnownTargets(CallInstruction call) {
    exists(Callable named | named = memberOf(call) |
      // Of an interface, the source may have only some implementations.
      exists(named.getIRFunction()) and
      isLinkedTo(call, named, _) and
      hasNoTwin(named) and
      // A call with too many targets has lost some.
      forall(Callable other | other.overrides+(named) | isLinkedTo(call, other, _))
    ) and
    forall(Callable target | isLinkedTo(call, target, _) |
      exists(target.getIRFunction()) and not target.isAnnotated(["Async", "Asynchronous"])
    )
  }

  bindingset[call]
  override predicate waitsFor(CallInstruction call) {
    not isOptional(call) and
    not (languageOf(call) = "go" and hasKeyword(call)) and
    not (languageOf(call) = "cs" and memberOf(call).hasModifier("async") and not hasKeyword(call))
  }
}
