/** INTERNAL: Do not use. The classes of exceptions, and the messages and causes that they carry. */

private import quern.ir.Instructions
private import quern.ir.Links
private import quern.ir.Values
private import quern.program.AdditionalSteps
private import quern.program.Nodes
private import quern.program.internal.Contents
private import quern.program.internal.ExceptionClasses
private import Elements
private import Models
private import calls.Hierarchy
private import calls.Wiring

/** Gets the class that `origin` certainly has: the one that it makes, or its type if the program has no subclass of that. */
bindingset[origin]
private Type exactClassOf(Origin origin) {
  if exists(classMadeBy(origin))
  then result = classMadeBy(origin)
  else (
    result = typeOf(origin) and
    result.fromSource() and
    types(result, _, _, "class") and
    not exists(result.getASubtype())
  )
}

private Type classThrownAs(Instruction value) {
  (
    value = any(ThrowInstruction throw).getOperand(0)
    or
    exists(IRFunction supplier | isModelledWith(supplier.getClosure(), "thrown-argument") |
      value = supplier.getAReturnedValue()
    )
  ) and
  result = exactClassOf(unique( | | originOf(value)))
}

/** Holds if `type` extends one whose own supertypes are not known. */
private predicate mayHaveOtherAncestors(Type type) {
  type = classThrownAs(_) and types(type.getAnAncestor(), _, _, "unknown")
}

/** Holds if `caught` is of Java's `catch (A | B e)`, of which only the first type is recorded. */
private predicate hasAlternatives(CaughtInstruction caught) {
  exists(AstNode type, Location first, Location whole, string name |
    type.getParent() = caught.getAst() and
    first = type.getLocation() and
    whole = caught.getLocation() and
    syntax_texts(caught.getAst(), name) and
    caught.getFile().getExtension() = "java"
  |
    whole.getEndLine() > first.getEndLine() or
    whole.getEndColumn() - first.getEndColumn() > name.length() + 2
  )
}

/** Holds if `caught` is of C#'s `catch (A e) when (...)`, whose body is the filter and then the block. */
private predicate isFiltered(CaughtInstruction caught) {
  caught.getFile().getExtension() = "cs" and
  exists(AstNode body | body.getParent() = caught.getAst().getParent() and body != caught.getAst() |
    strictcount(AstNode part | part.getParent() = body) > 1
  )
}

/** Gets the type that `taker` asks for: the variable of a handler, or the parameter of a method that handles exceptions. */
private Type typeTakenBy(Instruction taker) {
  (taker instanceof CaughtInstruction or isHandlerParameter(taker)) and
  result = typeOf(taker) and
  not result.hasName(["Exception", "Throwable"]) and
  // A library throws these around whatever a task has thrown.
  not result
      .hasName([
          "ExecutionException", "CompletionException", "InvocationTargetException",
          "AggregateException", "TargetInvocationException"
        ])
}

private predicate isHandlerParameter(ParameterInstruction parameter) {
  isModelledWith(parameter, ["handled-exception", "handled-own-exception"]) and
  typeOf(parameter).getAnAncestor().getName().regexpMatch(".*(Exception|Error|Throwable)")
}

private Type ownerOf(IRFunction function) {
  result = any(Callable method | function = method.getIRFunction()).getDeclaringType()
}

/** Holds if `handler` takes the exceptions of its own class alone, as one in a controller of Spring does. */
private predicate isLocal(ParameterInstruction handler) {
  isModelledWith(handler, "handled-own-exception") and
  not ownerOf(handler.getEnclosingFunction()).isAnnotated(annotationWith("handles-all-exceptions"))
}

/** Holds if `caught` is of a `try` around the call by which middleware runs the rest, such as `chain.doFilter(...)`. */
private predicate surroundsHandlers(CaughtInstruction caught) {
  exists(CallInstruction next |
    isModelledWith([next, originOf(next.getCallee())], "runs-handlers") or
    typeOf([next.getCallee(), next.getReceiver()]).hasName("RequestDelegate")
  |
    next.getBlock().getExceptionalSuccessor().dominates(caught.getBlock()) and
    next.getAst().getParent+() = caught.getAst().getParent().getParent()
  )
}

/** Holds if only a framework can call `function`. */
private predicate isEntry(IRFunction function) {
  exists(Method method | function = method.getIRFunction() |
    not exists(Instruction call | isLinkedTo(call, method, _) and not isTest(call.getFile())) and
    not isTest(function.getFile())
  )
}

/** Holds if a framework gives `handler` the exceptions that leave `function`. */
predicate isHandledByFramework(IRFunction function, Instruction handler) {
  isEntry(function) and
  not isTest(handler.getFile()) and
  not isHandlerParameter(function.getAParameter()) and
  function != handler.getEnclosingFunction() and
  (
    surroundsHandlers(handler)
    or
    isHandlerParameter(handler) and
    (
      isLocal(handler)
      implies
      ownerOf(function).getAnAncestor() = ownerOf(handler.getEnclosingFunction())
    )
  )
}

private class TypedHandlers extends ExceptionClasses {
  override string classOf(Instruction thrown) { result = classThrownAs(thrown).getQualifiedName() }

  override predicate isSelective(Instruction caught) {
    types(typeTakenBy(caught), _, _, ["class", "struct", "unknown"]) and not hasAlternatives(caught)
  }

  /** Of the methods of a class that handle exceptions, a framework picks the one with the nearest type. */
  override predicate precedes(Instruction earlier, Instruction later) {
    isHandlerParameter(earlier) and
    isHandlerParameter(later) and
    ownerOf(earlier.getEnclosingFunction()) = ownerOf(later.getEnclosingFunction()) and
    typeOf(earlier).getASupertype+() = typeOf(later)
  }

  override predicate takes(Instruction caught, string name, boolean surely) {
    exists(Type thrown, Type wanted |
      thrown = classThrownAs(_) and
      name = thrown.getQualifiedName() and
      wanted = typeTakenBy(caught)
    |
      wanted = thrown.getAnAncestor() and
      (if isFiltered(caught) then surely = false else surely = true)
      or
      surely = false and
      not wanted.fromSource() and
      (mayHaveOtherAncestors(thrown) or wanted.getName() = thrown.getAnAncestor().getName())
    )
  }
}

private predicate isLibraryConstructor(CallInstruction call) {
  not isLinkedTo(call, _, _) and
  not memberOf(call).getDeclaringType().fromSource() and
  (memberOf(call) instanceof Constructor or call.getCalleeName() = "<init>")
}

/**
 * What a library's class keeps for the program, such as the message in `super(message)`, is held as an element. The
 * library's methods and any conversion to text give it out again, and the program's own fields are not tainted by it.
 */
private class KeptByLibrary extends AdditionalFlowStep {
  override predicate storesInto(Node place, Node value, ContentSet content, Node pointer) {
    exists(CallInstruction call | call = place and isLibraryConstructor(call) |
      call.getCalleeName() = "<init>" and
      value = call.getAnArgument() and
      pointer = call.getReceiver()
    ) and
    content = ContentSet::anyElement()
  }

  /** A cause keeps its own fields inside the exception that wraps it. */
  override predicate storeStep(Node value, ContentSet content, Node container) {
    isLibraryConstructor(container) and
    value = container.(CallInstruction).getAnArgument() and
    originOf(value) instanceof CaughtInstruction and
    content = ContentSet::anyElement()
  }

  override predicate readStep(Node container, ContentSet content, Node value) {
    isModelledWith(value, "part-of-exception") and
    container = [value.(LoadInstruction).getBase(), value.(CallInstruction).getReceiver()] and
    content = ContentSet::anyElement()
  }
}
