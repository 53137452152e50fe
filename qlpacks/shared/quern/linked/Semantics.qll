/** INTERNAL: Do not use. The semantics of the languages that are linked. */

private import quern.ir.Instructions
private import quern.ir.Links
private import quern.ir.Values
private import quern.program.AdditionalSteps
private import quern.program.Guards
private import quern.program.Nodes
private import quern.program.Semantics
private import quern.program.internal.Arguments
private import quern.program.internal.Contents
private import Constants
private import Contexts
private import Copies
private import quern.program.internal.guards.Types
private import Elements
private import Exceptions
private import Fields
private import Models
private import Queues
private import Steps
private import calls.Callbacks
private import calls.Holders
private import calls.Injection
private import calls.Targets

/** Untrusted data fills plain objects. One with much behaviour holds only what is seen to be stored in it. */
private predicate isService(Type type) {
  strictcount(Method method |
    method = type.getAnAncestor().getAMember() and
    method.fromSource() and
    not method
        .getName()
        .regexpMatch("(?i)(get|set|is|has|with|to|equals|hashCode|string|marshal|unmarshal|valid).*")
  ) > 8
}

private string columnsFor(Callable callable) {
  exists(string package, string type | types(callable.getDeclaringType(), package, type, _) |
    result =
      quoted(package) + "," + quoted(type) + ",true," + quoted(callable.getName()) + "," +
        quoted(callable.getParameterSignature().regexpReplaceAll(".*\\?.*", "")) + ",\"\""
  )
}

private predicate isVisible(Callable callable) {
  callable.isPublic() and
  (callable.getDeclaringType().isPublic() or types(callable.getDeclaringType(), _, _, "package"))
}

/** Gets a parameter that a model names, of a callback that is written elsewhere, as `Show` is in `MapGet("/", Show)`. */
private ParameterInstruction parameterNamedBy(Instruction use, string path) {
  exists(Instruction argument, string spec | namesParameterOf(use, path, argument, spec) |
    result = parameterAt(aFunctionIn(argument), spec)
  )
}

/** In `map(Future::join)`, what the model calls the receiver is the one argument. */
bindingset[call, path]
private string inputAt(CallInstruction call, string path) {
  if isUnboundReference(call)
  then result = "Argument[0]" + path.regexpCapture("Argument\\[this[^\\]]*\\](.*)", 1)
  else result = path
}

private predicate isUnboundReference(CallInstruction call) {
  isTagged(call, "reference") and
  namesScope(call.getReceiver()) and
  memberOf(call) instanceof Method and
  not memberOf(call).isStatic() and
  not memberOf(call).hasModifier("guessed")
}

bindingset[call, path]
private string outputAt(Instruction call, string path) {
  // What a constructor does to its receiver shows in its result.
  if memberOf(call) instanceof Constructor
  then result = path.regexpReplaceAll("^Argument\\[(this|-1)\\]", "ReturnValue")
  else
    // What is written to a structure that embeds a file is not in its other fields.
    if
      exists(int position |
        writesIntoOwnType(call, position) and path = "Argument[" + position + "]"
      )
    then result = path + ".Element"
    else result = path
}

private class LinkedSemantics extends Semantics {
  LinkedSemantics() { any() }

  override predicate calls(Instruction call, IRFunction function, int shift) {
    runs(call, function, shift)
    or
    runsValue(call, function, shift)
    or
    runsForLibrary(call, function, shift)
    or
    function = operatorCalledOn(call.(CallInstruction).getCallee()) and shift = 0
  }

  override predicate constructs(Instruction call, IRFunction function) {
    runs(call, function, _) and
    memberOf(call) instanceof Constructor and
    not call.(CallInstruction).getCalleeName() = "<init>"
  }

  override IRFunction functionAt(Instruction value) {
    value = any(CallInstruction call).getAnArgument() and
    exists(IRFunction held | held = aFunctionIn(value) |
      result = held
      or
      result = functionReferredToBy(held, 0) and exists(result.getParameter(1))
    )
    or
    result = methodCalledOn(value)
    or
    isModelledWith(value, "callbacks") and result = aFunctionAmong(value)
  }

  override predicate handsOver(
    Instruction call, IRFunction function, string label, int position, Instruction value
  ) {
    runs(call, function, _) and
    isTrailing(call, function, value, function.getParameter(position)) and
    label = ""
    or
    function = iteratorOf(call) and value = call.getOperand(0) and label = "" and position = -1
    or
    // As in `(object.*method)(...)`.
    exists(OperatorInstruction callee | callee = call.(CallInstruction).getCallee() |
      callee.getName() = [".*", "->*"] and value = callee.getOperand(0)
    ) and
    runsValue(call, function, _) and
    label = "" and
    position = -1
  }

  override predicate givesResultOf(Instruction call, IRFunction function) {
    function = iteratorOf(call)
  }

  override Instruction dispatcherOf(Instruction call) {
    isDispatched(call) and result = call.(CallInstruction).getReceiver()
  }

  bindingset[call, object]
  override IRFunction methodOn(Instruction call, Instruction object) {
    result = targetOn(call, object)
  }

  override Instruction injectedInto(Instruction made, string field) {
    result = argumentKeptAs(made, field)
  }

  override predicate sharesContextField(Instruction access, Instruction load) {
    sharesEntry(access, load) or sharesServiceField(access, load)
  }

  override predicate handlesExceptionsOf(IRFunction function, Instruction handler) {
    isHandledByFramework(function, handler)
  }

  override predicate sharesField(Instruction value, Instruction load) {
    value = aSharedStoreFor(load).getValue()
  }

  override predicate sharesOwnField(Instruction store, Instruction load) {
    store = anOwnStoreFor(load)
  }

  override predicate isComputed(Instruction store) {
    exists(Type owner, string name |
      members(memberOf(store.(StoreInstruction)), owner, name, "setter", _) and
      members(_, owner, name, "getter", _)
    )
  }

  override predicate models(Instruction node, string role, string kind) {
    role = ["source", "sink", "barrier", "trait", "neutral"] and
    (
      exists(Instruction use, string path |
        applies(use, role, path, _, kind) and
        node = [nodeAt(use, path), parameterNamedBy(use, path)]
      ) or
      declares(node, role, kind)
    ) and
    (role = "neutral" implies kind = "summary")
    or
    role = "neutral" and
    kind = "summary" and
    (
      namesScope(node)
      or
      exists(accessedField(node)) and isSetter(node)
      or
      isService(memberOf(node).(Field).getDeclaringType())
    )
  }

  override predicate modelsGuard(Instruction test, Instruction checked, boolean outcome, string kind) {
    exists(string path |
      outcome = [true, false] and
      applies(test, "guard", path, outcome.toString(), kind) and
      checked = nodeAt(test, path)
    )
  }

  override predicate summarises(Instruction call, string input, string output, string kind) {
    exists(string taken, string put |
      applies(call, "summary", taken, put, kind) and
      not runsOwnMethod(call) and
      not exists(int position |
        writesThroughOwnMethod(call, position) and put = "Argument[" + position + "]"
      ) and
      input = inputAt(call, taken) and
      output = outputAt(call, put)
    )
  }

  override predicate isPublic(IRFunction function) {
    isVisible(any(Callable callable | function = callable.getIRFunction()))
  }

  override predicate names(IRFunction function, string columns, string name) {
    exists(Callable callable | function = callable.getIRFunction() and isVisible(callable) |
      columns = columnsFor(callable) and
      name = callable.getQualifiedName() + callable.getParameterSignature()
    )
  }

  override string roleOf(IRFunction function) {
    exists(Callable callable |
      function = callable.getIRFunction() and result = roleOfMember(callable)
    )
  }

  override string columnsOf(Instruction call) {
    exists(this.externalName(call)) and result = columnsFor(memberOf(call))
  }

  override string externalName(Instruction call) {
    exists(Callable callable |
      callable = memberOf(call.(CallInstruction)) and
      not callable.getDeclaringType().fromSource() and
      not callable.fromSource()
    |
      result = callable.getQualifiedName() + callable.getParameterSignature()
    )
  }
}

private Field accessedField(Instruction use) { member_fields(memberOf(use), result) }

private predicate isSetter(CallInstruction call) { exists(call.getArgument(0)) }

/** A source at an argument is a buffer that the call fills. An assignment through an address replaces all that is there. */
private class FilledArguments extends AdditionalFlowStep {
  override predicate changes(Node value, Node pointer) {
    exists(CallInstruction call, string path |
      applies(call, "source", path, _, _) and value = nodeAt(call, path)
    |
      value = call.getAnArgument() and pointer = value
    )
    or
    exists(Instruction store | store instanceof SetIndexInstruction and isTagged(store, "whole") |
      value = store.getOperand(2) and pointer = store.getOperand(0)
    )
  }
}

private class Accessors extends AdditionalFlowStep {
  override predicate step(Node origin, Node target) {
    memberOf(target).hasModifier("copies") and origin = target.(CallInstruction).getReceiver()
    or
    // The call of a type that has no constructor converts.
    exists(CallInstruction call |
      call = target and types(typeOf(call), _, _, "named") and namesScope(call.getCallee())
    |
      origin = call.getArgument(0)
    )
  }

  override predicate storesInto(Node place, Node value, ContentSet content, Node pointer) {
    content = ContentSet::property(accessedField(place).getName()) and
    value = place.(CallInstruction).getArgument(0) and
    pointer = place.(CallInstruction).getReceiver()
  }

  override predicate storeStep(Node value, ContentSet content, Node container) {
    exists(string name |
      memberOf(container).hasModifier("copies") and
      value = container.(CallInstruction).getNamedArgument(name) and
      content = ContentSet::property(name)
    )
  }

  override predicate copiesWithout(Node copy, ContentSet content) {
    this.storeStep(_, content, copy)
  }

  override predicate readStep(Node container, ContentSet content, Node value) {
    content = ContentSet::property(accessedField(value).getName()) and
    not isSetter(value) and
    container = value.(CallInstruction).getReceiver()
    or
    exists(CallInstruction call |
      content = ContentSet::property(fieldAt(call, _)) and
      container = call.getReceiver() and
      value = call.getCallee()
    )
    or
    value instanceof IterateInstruction and
    content = ContentSet::property(memberOf(value).getName()) and
    container = value.getOperand(0)
  }
}

/** What a library makes from some data holds that data, unless a model says otherwise. */
private class LibraryObjects extends AdditionalTaintStep {
  override predicate step(Node origin, Node target) {
    exists(CallInstruction call |
      call = target and
      origin = call.getAnArgument() and
      not origin instanceof ConstantInstruction and
      not semantics().summarises(call, _, _, _) and
      not semantics().models(call, "neutral", _)
    |
      memberOf(call) instanceof Constructor and not memberOf(call).getDeclaringType().fromSource()
      or
      isTagged(call, "reference") and not isLinkedTo(call, _, _)
    )
  }
}

private class Scalar extends UniversalSanitizer {
  Scalar() {
    exists(Type type |
      type = typeOf(this) and
      not namesScope(this) and
      not hasTrait(originOf(this), "predictable")
    |
      scalarTypeModel(type.getQualifiedName()) or types(type, _, _, "enum")
    )
  }
}

private class ScalarTest extends DeclaredScalarTest {
  ScalarTest() {
    this.getName() = "instanceof" and
    exists(string written, string name | isDeclaredAs(this, written) and scalarTypeModel(name) |
      written = [name, name.regexpReplaceAll(".*\\.", "")]
    )
  }
}
