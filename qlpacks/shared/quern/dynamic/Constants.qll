/** INTERNAL: Do not use. Named constants, and calls whose targets are certain, in the languages without static types. */

private import quern.ir.Instructions
private import quern.ir.Values
private import quern.program.Semantics
private import quern.program.internal.constants.Demand
private import quern.program.internal.constants.Rules
private import Objects as Objects

/** Holds if `load` reads what `store`, and nothing else, puts into the module or class `home` as that is made. */
private predicate readsDefinition(LoadInstruction load, StoreInstruction store, Instruction home) {
  isAsked(load) and
  store = unique(Instruction each | Objects::sees(load, each)) and
  home = originOf(store.getBase()) and
  (home instanceof ModuleInstruction or home instanceof ClassInstruction) and
  store.getEnclosingFunction() = home.getEnclosingFunction() and
  (store.getBlock() = home.getBlock() or isOnEveryPath(store)) and
  forall(Origin base | base = originOf(load.getBase()) |
    isByName(base) and not Objects::holds(base, any(InstanceInstruction instance))
    or
    // Subclasses and callers replace an attribute such as `autoescape`, and leave one such as `MAX_SIZE` alone.
    store.getName().regexpMatch("[A-Z][A-Z\\d_]+") and
    (isSteady(base) or isByName(base)) and
    not exists(Instruction child | home = Objects::parentOf+(child) |
      Objects::isFieldOf(_, child, store.getName())
    )
  ) and
  // JavaScript's `export let` shows later assignments too.
  not strictcount(store.getValue().getVariable().getAWrite()) > 1
}

bindingset[origin]
private predicate isByName(Origin origin) {
  origin instanceof ImportInstruction or
  origin instanceof LoadInstruction or
  origin instanceof ClassInstruction or
  origin instanceof ModuleInstruction
}

private predicate isEnumeration(ClassInstruction home) {
  originOf(home.getAnOperand()).(LoadInstruction).getName() =
    ["Enum", "IntEnum", "StrEnum", "TextChoices", "IntegerChoices"] and
  // Two names with one value are one member.
  not exists(string value |
    strictcount(StoreInstruction store |
      home = originOf(store.getBase()) and value = aConstantOf(store.getValue())
    ) > 1
  )
}

private predicate isAtTopLevel(Instruction place) {
  isAsked(place) and
  place.getEnclosingFunction() = any(ModuleInstruction module_).getEnclosingFunction()
}

private predicate isInPython(ModuleInstruction module_) {
  constantTypeModel("(literal)", "integer")
}

/** Holds if members of the module or class `home` may be assigned by computed names, as `setattr(config, name, value)` does. */
private predicate isOpen(Instruction home) {
  exists(Instruction value, Instruction object |
    isHandedToUnknownCode(value) and
    Objects::holds(originOf(value), object) and
    home = Objects::homeOf(object)
  )
  or
  exists(CallInstruction call |
    home.(ModuleInstruction).getFile() = fileOfReflection(call) and isInPython(home)
  |
    call.getCalleeName() = ["exec", "execfile"] and
    call.getEnclosingFunction() = home.getEnclosingFunction()
    or
    call.getCalleeName() = ["globals", "locals", "vars"] and
    (call.getCalleeName() = "globals" or call.getEnclosingFunction() = home.getEnclosingFunction()) and
    call =
      originOf([
          any(SetIndexInstruction store).getOperand(0),
          any(LoadInstruction load | load.getName() = "update").getBase()
        ])
    or
    // As in `setattr(sys.modules[__name__], name, value)`.
    call.getCalleeName() = "setattr" and
    originOf(originOf(call.getArgument(0)).(IndexInstruction).getOperand(0))
        .(LoadInstruction)
        .getName() = "modules"
  )
}

private File fileOfReflection(CallInstruction call) {
  call.getCalleeName() = ["exec", "execfile", "globals", "locals", "vars", "setattr"] and
  result = call.getFile()
}

private predicate isHandedToUnknownCode(Instruction value) {
  exists(CallInstruction call | value = call.getAnArgument() |
    (call.isDecoration() or not Objects::calls(call, _, _)) and
    not call.getCalleeName() =
      ["isinstance", "issubclass", "getattr", "hasattr", "from_object", "print"]
  )
  or
  exists(SetIndexInstruction store | value = store.getOperand(0) and not exists(keyOf(store)))
  or
  value = any(LoadInstruction load | load.getName() = "__dict__").getBase()
}

/** Holds if code that is no function of the file may assign to the variable that `write` does. */
private predicate isAssignedFromOutside(WriteInstruction write) {
  isAtTopLevel(write) and
  exists(string name | name = write.getVariable().getName() |
    // `TOKEN = ""` and `client = None` wait to be filled in.
    name != "" and
    exists(ConstantInstruction blank | blank = write.getOperand(0) |
      blank.getKind() = "null" or blank.getValue() = ""
    )
    or
    name != "" and
    exists(ModuleInstruction module_ | isInPython(module_) and module_.getFile() = write.getFile() |
      isOpen(module_)
      or
      // As in `from local_settings import *`.
      exists(ExportInstruction all | all.getFile() = write.getFile() |
        all.getLocation().getStartLine() > write.getLocation().getStartLine()
      )
    )
    or
    // The markup of a component binds its variables.
    name != "" and write.getFile().getExtension() = ["vue", "svelte", "html", "htm"]
    or
    exists(StoreInstruction store | name = store.getName() and write != store.getValue() |
      isGlobalObject(originOf(store.getBase()))
      or
      exists(ModuleInstruction module_ |
        Objects::isFieldOf(store, module_, name) and
        module_.getFile() = write.getFile() and
        store.getFile() != write.getFile()
      )
    )
  )
}

private predicate isGlobalObject(Origin object) {
  isNamed(object.(ImportInstruction), "global") or
  object.(LoadInstruction).getName() = ["window", "globalThis", "global"]
}

/** Holds if `value` is reached by names alone from a module, a class, a new object or the receiver of a method. */
private predicate isSteady(Origin value) {
  value instanceof ImportInstruction or
  value instanceof ClassInstruction or
  value instanceof ModuleInstruction or
  value instanceof AllocateInstruction or
  value.(ParameterInstruction).getPosition() = -1 or
  value.(OperatorInstruction).getName() = "super" or
  semantics().constructs(value, _)
}

private class DynamicRules extends Rules {
  DynamicRules() { any() }

  override predicate mayRead(Instruction use, Instruction value) {
    value = any(StoreInstruction store | Objects::sees(use, store)).getValue() or
    value = Objects::exportedBy(Objects::moduleOf(use))
  }

  override Instruction definitionOf(Instruction use) {
    exists(StoreInstruction store, Instruction home |
      readsDefinition(use, store, home) and result = store.getValue()
    |
      // A base class may turn an attribute into anything.
      not exists(home.getAnOperand()) and not isOpen(home)
    )
    or
    isAsked(use) and
    (
      result = unique( | | Objects::exportedBy(Objects::moduleOf(use))) and
      not result instanceof ImportInstruction
      or
      // Lowering offers all that an imported name may mean: a member, a file, or the member of one of several modules.
      isNamed(use.(CopyInstruction), "import") and
      result = unique(Instruction load | load = use.getAnOperand() and Objects::sees(load, _))
    )
  }

  override predicate namesMember(Instruction use, AstNode enumeration, string name) {
    exists(StoreInstruction store, Instruction home, Origin value |
      readsDefinition(use, store, home) and
      isEnumeration(home) and
      enumeration = home.getAst() and
      name = store.getName() and
      value = originOf(store.getValue())
    |
      value instanceof ConstantInstruction or value.(CallInstruction).getCalleeName() = "auto"
    )
  }

  override predicate isChangeable(Instruction use) { isAssignedFromOutside(use) }

  override predicate givesName(StoreInstruction store) {
    exists(Instruction home | home = originOf(store.getBase()) and not isOpen(home) |
      home instanceof ModuleInstruction or home instanceof ClassInstruction
    )
  }

  bindingset[read]
  override predicate mayAssignThrough(Instruction read) { none() and exists(read) }

  override IRFunction soleTargetOf(Instruction use) {
    result = unique(IRFunction function | this.mayRun(use, function)) and
    not exists(result.getParameter(-1)) and
    not use.(CallInstruction).isNew() and
    not semantics().constructs(use, _) and
    forall(Origin base |
      base = originOf(originOf(use.(CallInstruction).getCallee()).(LoadInstruction).getBase())
    |
      isByName(base) and not Objects::holds(base, any(InstanceInstruction instance))
    ) and
    this.hasOnlyKnownTargets(use)
  }

  override string typeImposedBy(Instruction use) { none() }

  override predicate comparesAddresses(Instruction use) { none() }

  override predicate names(Instruction call, IRFunction function) {
    Objects::calls(call, function, 0)
  }

  override predicate mayRun(Instruction call, IRFunction function) {
    semantics().calls(call, function, _)
  }

  // The call graph has what may be called, and perhaps not all of it: `client.send()` may find only a test's stand-in.
  bindingset[call]
  override predicate hasOnlyKnownTargets(CallInstruction call) {
    forall(Origin callee | callee = originOf(call.getCallee()) |
      callee instanceof ClosureInstruction
      or
      callee instanceof ImportInstruction
      or
      forall(Origin base | base = originOf(callee.(LoadInstruction).getBase()) |
        isSteady(base) or isDefinedName(base) or isCollaborator(base)
      ) and
      callee instanceof LoadInstruction and
      forall(Instruction value | this.mayRead(callee, value) |
        forex(Origin maker | maker = originOf(value) |
          maker instanceof ClosureInstruction or isByName(maker) or isPlainDecoration(maker)
        )
      )
    ) and
    forall(IRFunction function | this.mayRun(call, function) |
      Objects::holds(originOf(call.getCallee()), function.getClosure()) and not isWrapped(function)
    )
  }

  bindingset[call]
  override predicate waitsFor(CallInstruction call) {
    forall(IRFunction function |
      this.mayRun(call, function) and syntax_flags(function.getAst(), "async")
    |
      exists(CopyInstruction wait | isNamed(wait, "await") and call = wait.getOperand(0))
    )
  }
}

/** Holds if `load` reads a member of a module or a class, or is `module.exports`. */
bindingset[load]
private predicate isDefinedName(LoadInstruction load) {
  forall(Origin base | base = originOf(load.getBase()) | isByName(base))
}

/** Holds if `load` reads a field of the receiver that only ever gets a new object, or a parameter with a declared class. */
bindingset[load]
private predicate isCollaborator(LoadInstruction load) {
  originOf(load.getBase()).(ParameterInstruction).getPosition() = -1 and
  forex(Origin maker |
    maker = originOf(any(StoreInstruction store | Objects::sees(load, store)).getValue())
  |
    hasKnownClass(maker)
  )
}

pragma[noinline]
private predicate hasKnownClass(Origin value) {
  Objects::invokes(value, any(ClassInstruction class_))
  or
  exists(OperatorInstruction annotation | annotation.getName() = "typed" |
    value = originOf(annotation.getOperand(0))
  )
}

/** A decorator may catch what the function throws, or run it on another thread. */
bindingset[function]
private predicate isWrapped(IRFunction function) {
  exists(CallInstruction decoration |
    decoration.isDecoration() and function.getClosure() = originOf(decoration.getArgument(0))
  |
    not isPlainDecoration(decoration)
  )
}

private predicate isPlainDecoration(CallInstruction call) {
  call.isDecoration() and call.getCalleeName() = ["staticmethod", "classmethod"]
}
