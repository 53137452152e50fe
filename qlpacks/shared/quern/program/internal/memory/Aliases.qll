/** Which objects of a function are inside which, and which outlive the function's hold on them. */

private import quern.ir.Values
private import quern.program.Semantics
private import quern.program.internal.Calls
private import quern.program.internal.Contents
private import Objects
private import Writes

/** Holds if `value` is what `container` has as `content`: by a load, a model, or a getter of the program. */
private predicate reads(Instruction value, Instruction container, ContentSet content) {
  takes(value) and container = value.getOperand(0) and content = contentOf(value)
  or
  modelledRead(container, content, value)
  or
  exists(ParameterInstruction parameter, Instruction inner |
    passes(value, container, parameter) and
    reads(rootOf(parameter.getEnclosingFunction().getAReturnedValue()), inner, content) and
    parameter = rootOf(inner)
  )
}

/** Holds if the function got `object` out of `holder`, as `content`. */
predicate isTakenFrom(Object object, Object holder, ContentSet content) {
  exists(Instruction value, Instruction container |
    reads(value, container, content) and object = objectFrom(value) and holder = objectOf(container)
  )
}

/** Holds if `place` puts `value` into `container` as `content`: by a store, a model, a setter or a constructor. */
private predicate puts(
  Instruction place, Instruction value, ContentSet content, Instruction container
) {
  writes(place, value, content, container)
  or
  fills(value, content, container) and place = container
  or
  exists(ParameterInstruction given, ParameterInstruction keeper |
    keeps(keeper, content, given) and passes(place, value, given)
  |
    passes(place, container, keeper)
    or
    keeper.getPosition() = -1 and
    semantics().constructs(place, keeper.getEnclosingFunction()) and
    container = place
  )
}

private predicate keeps(ParameterInstruction keeper, ContentSet content, ParameterInstruction given) {
  exists(Instruction value, Instruction container |
    puts(_, value, content, container) and given = rootOf(value) and keeper = rootOf(container)
  )
}

/** Holds if `place` puts `object` into `holder`, as `content`. */
predicate isPutInto(Instruction place, Object object, Object holder, ContentSet content) {
  exists(Instruction value, Instruction container |
    puts(place, value, content, container) and
    object = objectOf(value) and
    holder = objectOf(container)
  )
}

/** Holds if the callee may hold on to `argument`, so that a later change shows in what it made or stored. */
predicate isRetained(Instruction call, Instruction argument) {
  exists(ParameterInstruction parameter | passes(call, argument, parameter) |
    exists(Instruction value | parameter = rootOf(value) |
      puts(_, value, _, _) or isRetained(_, value) or semantics().sharesField(value, _)
    )
  )
}

/** Holds if `entry`, in a closure, may be what its enclosing code knows as `object`. */
predicate isCapturedAs(Object object, Instruction entry) {
  entry instanceof @ir_entry and
  exists(Instruction write | object = objectOf(write) |
    captureStep(write, entry)
    or
    // A closure gave the variable its object, and the function that declares it comes to read it.
    write = entry.getVariable().getAWrite() and
    write.getEnclosingFunction() != entry.getEnclosingFunction()
  )
}
