/** Which classes a container of dependencies gives where the program asks for a type. */

private import quern.ir.Instructions
private import quern.ir.Links
private import quern.ir.Values
private import quern.linked.Elements
private import quern.linked.Models
private import quern.program.internal.Arguments
private import Hierarchy
private import Wiring

bindingset[element]
private predicate bears(Element element, string trait) {
  element.isAnnotated(annotationWith(trait))
}

/** Gets the simple name of the type argument of `call` at `index`. */
bindingset[call]
private string typeArgumentOf(CallInstruction call, int index) {
  exists(string written | isDeclaredAs(call, written) |
    result =
      written.regexpReplaceAll("<[^<>]*>", "").splitAt(",", index).regexpReplaceAll(".*\\.", "")
  )
}

/** Gets the simple name of the type that `value`, such as `Store.class` or `typeof(Store)`, stands for. */
bindingset[value]
private string typeNamedBy(Instruction value) {
  exists(Instruction literal, string written |
    literal = [value, value.(LoadInstruction).getBase()] and
    literal.(OperatorInstruction).getName() = "class" and
    isDeclaredAs(literal, written) and
    result = written.regexpReplaceAll("<.*", "").regexpReplaceAll(".*\\.", "")
  )
}

/** Gets the type that a registration is for: `A` in `AddScoped<A, B>()`, and in `bind(A.class).to(B.class)`. */
private string serviceOf(CallInstruction call) {
  isModelledWith(call, "registers-service") and
  result = [typeArgumentOf(call, 0), typeNamedBy(call.getArgument(0))]
}

/** Gets what a registration gives: the argument itself, or what that returns if it is a factory. */
private Origin instanceGivenTo(CallInstruction call) {
  exists(serviceOf(call)) and
  exists(Origin argument | argument = originOf(call.getAnArgument()) |
    result = argument
    or
    result = originOf(any(IRFunction factory | factory.getClosure() = argument).getAReturnedValue())
  )
}

private predicate registers(CallInstruction call, Type service, Type implementation) {
  service.getName() = serviceOf(call) and
  service.fromSource() and
  implementation.getAnAncestor() = service and
  not isTest(call.getFile()) and
  (
    implementation.getName() = [typeArgumentOf(call, 1), typeNamedBy(call.getArgument(1))]
    or
    implementation = classMadeBy(instanceGivenTo(call))
    or
    exists(CallInstruction next |
      next.getReceiver() = call and isModelledWith(next, "names-implementation")
    |
      implementation.getName() = [typeArgumentOf(next, 0), typeNamedBy(next.getArgument(0))] or
      implementation = classMadeBy(originOf(next.getArgument(0)))
    )
  )
}

/** Holds if `element`, a class or a factory method, makes `implementation` known to the container. */
private predicate provides(Element element, Type implementation) {
  bears(element, "provides-service") and
  not isTest(element.getFile()) and
  (
    implementation = element and not implementation.isAbstract()
    or
    implementation = classMadeBy(originOf(element.(Method).getIRFunction().getAReturnedValue()))
  )
}

/** Holds if the container is told of some implementation of `service` whose class cannot be seen. */
private predicate isObscure(Type service) {
  exists(CallInstruction call | service.getName() = serviceOf(call) |
    not registers(call, _, _) and not isTest(call.getFile())
  )
  or
  exists(Method factory, Origin made |
    bears(factory, "provides-service") and
    made = originOf(factory.getIRFunction().getAReturnedValue()) and
    not exists(classMadeBy(made))
  |
    service = factory.getReturnType().getAnAncestor()
  )
}

private string nameOfProvider(Element element) {
  provides(element, _) and
  result =
    [
      element.getName(),
      annotationText(element.getDeclaration(), ["provides-service", "names-service"])
    ].toLowerCase()
}

/** Holds if the container may fill `point`, which asks for a `service`. */
private predicate asksFor(Holder point, Type service, AstNode declaration) {
  service.fromSource() and
  (
    exists(Field field | point = field |
      service = field.getType() and
      declaration = field.getDeclaration() and
      (bears(field, "injected") or not isAssignedTo(_, field))
    )
    or
    exists(Callable callable | point = callable.getAParameter() |
      service = typeOf(point) and
      declaration = point.(Instruction).getAst() and
      (
        callable instanceof Constructor and not isCalledByProgram(callable)
        or
        bears(callable, ["injected", "provides-service"])
        or
        isModelledWith(point, "injected")
      )
    )
    or
    isModelledWith(point.(CallInstruction), "injected") and
    service = typeOf(point) and
    declaration = point.(Instruction).getAst()
  )
}

private predicate isCalledByProgram(Callable callable) {
  exists(Instruction call | isLinkedTo(call, callable, _) and not isTest(call.getFile()))
}

private predicate offers(Element provider, Type service, Type implementation) {
  provides(provider, implementation) and service = implementation.getAnAncestor()
}

/** Gets a class of which the container gives an instance to `point`. If there is any, it gives no other. */
Type classInjectedAt(Holder point) {
  exists(Type service, AstNode declaration |
    asksFor(point, service, declaration) and not isObscure(service)
  |
    registers(_, service, result)
    or
    exists(Element provider | offers(provider, service, result) |
      if exists(annotationText(declaration, "names-service"))
      then nameOfProvider(provider) = annotationText(declaration, "names-service").toLowerCase()
      else (
        bears(provider, "preferred-service")
        or
        not exists(Element other | offers(other, service, _) and bears(other, "preferred-service"))
      )
    )
  )
}

/** Gets a class of which the container gives an instance among those of `point`, such as a `List<Handler>`. */
Type classInjectedAmong(ParameterInstruction point) {
  exists(Constructor constructor, string written, Type service |
    point = constructor.getAParameter() and
    not isCalledByProgram(constructor) and
    isDeclaredAs(point, written) and
    service.fromSource() and
    service.getName() =
      written.regexpCapture("(?:List|Set|Collection|IEnumerable|Map)<(?:String,)?(\\w+)>", 1)
  |
    registers(_, service, result) or offers(_, service, result)
  )
}

/** Holds if all the instances of `type` come from the container, so that whoever asks for one may get the same. */
private predicate isManaged(Type type) {
  (provides(_, type) or registers(_, _, type)) and
  not exists(Origin made | type = classMadeBy(made) and not isTest(made.getFile()) |
    not made = instanceGivenTo(_) and
    not exists(Method factory | bears(factory, "provides-service") |
      made.getEnclosingFunction() = factory.getIRFunction()
    )
  )
}

/** Gets a class whose instances are all the container's, and which `object` is declared as or as an interface of. */
bindingset[object]
Type managedClassOf(Instruction object) { isManagedUnder(typeOf(object), result) }

private predicate isManagedUnder(Type declared, Type type) {
  isManaged(type) and
  declared = type.getAnAncestor() and
  (declared = type or declared.fromSource() and types(declared, _, _, "interface"))
}

/** Gets the argument of `made`, a call of a constructor, that the new object has as `field` for good. */
Instruction argumentKeptAs(CallInstruction made, string field) {
  exists(Constructor constructor, ParameterInstruction parameter, Field kept |
    isLinkedTo(made, constructor, 0) and
    parameter = constructor.getAParameter() and
    parameter = unique(Instruction value | isAssignedTo(value, kept) | originOf(value)) and
    field = kept.getName() and
    binds(made, constructor.getIRFunction(), 0, result, parameter)
  )
}
