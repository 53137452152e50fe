/** Which `except` clauses take which exceptions. */

private import quern.dynamic.Declarations
private import quern.dynamic.Objects as Objects
private import quern.ir.Instructions
private import quern.ir.Values
private import quern.program.internal.ExceptionClasses

/** Gets the class that the built-in exception called `name` extends. */
private string builtInParentOf(string name) {
  result = "BaseException" and name = "Exception"
  or
  result = "Exception" and
  name =
    [
      "ArithmeticError", "AssertionError", "AttributeError", "ImportError", "LookupError",
      "OSError", "RuntimeError", "SyntaxError", "TypeError", "ValueError"
    ]
  or
  result = "LookupError" and name = ["IndexError", "KeyError"]
  or
  result = "OSError" and
  name =
    ["ConnectionError", "FileExistsError", "FileNotFoundError", "PermissionError", "TimeoutError"]
  or
  result = "RuntimeError" and name = "NotImplementedError"
}

/** Gets the name of the built-in exception that `place` reads. */
private string builtInAt(LoadInstruction place) {
  isNamed(originOf(place.getBase()).(ImportInstruction), "builtins") and
  result = place.getName() and
  exists(builtInParentOf(result))
}

private string nameOf(ClassInstruction class_) {
  result = class_.getFile().getRelativePath() + ":" + class_.getLocation().getStartLine()
}

/** Gets the name of the one class that `value` is, if that is built in or the program's own. */
bindingset[value]
private string classAt(Instruction value) {
  exists(Origin origin | origin = unique( | | originOf(value)) |
    result = builtInAt(origin)
    or
    // A parameter may be any class, whatever the callers in sight pass.
    not origin instanceof ParameterInstruction and
    result = nameOf(unique(Instruction object | Objects::holds(origin, object)))
  )
}

private string classThrownAs(Instruction thrown) {
  thrown = any(ThrowInstruction throw).getOperand(0) and
  result = classAt(unique( | | originOf(thrown)).(CallInstruction).getCallee())
}

/** Gets the class called `name` or one above it. It is `unknownClass()` for a library's, which may extend any other. */
private string ancestorOf(string name) {
  name = classThrownAs(_) and result = name
  or
  result = builtInParentOf(ancestorOf(name))
  or
  exists(ClassInstruction class_, Instruction base |
    nameOf(class_) = ancestorOf(name) and base = class_.getAnOperand()
  |
    if exists(classAt(base)) then result = classAt(base) else result = unknownClass()
  )
}

private class PythonExceptions extends ExceptionClasses {
  override string classOf(Instruction thrown) { result = classThrownAs(thrown) }

  override predicate isSelective(Instruction caught) {
    forex(Origin class_ | class_ = classAskedOf(caught) | classAt(class_) != "Exception")
  }

  override predicate takes(Instruction caught, string name, boolean surely) {
    classAt(classAskedOf(caught)) = ancestorOf(name) and surely = true
    or
    exists(builtInAt(classAskedOf(caught))) and ancestorOf(name) = unknownClass() and surely = false
  }
}
