/** INTERNAL: Do not use. The semantics of the languages without static types. */

private import quern.ir.Instructions
private import quern.ir.Values
private import quern.program.AdditionalSteps
private import quern.program.Nodes
private import quern.program.Semantics
private import Api
private import Constants
private import Accessors
private import Contexts as Contexts
private import Errors as Errors
private import Handlers
private import Layers as Layers
private import Models
private import Objects as Objects
private import Relays as Relays
private import Targets as Targets
private import Topics as Topics

bindingset[value]
private predicate holdsData(Instruction value) {
  exists(Origin origin | origin = originOf(value) |
    not origin instanceof ClosureInstruction and
    not origin instanceof ClassInstruction and
    not origin instanceof ImportInstruction
  )
}

private predicate isOwn(Instruction access) {
  originOf(access.getOperand(0)).(ParameterInstruction).getPosition() = -1
}

private class HandOvers extends AdditionalFlowStep {
  override predicate step(Node origin, Node target) {
    Contexts::isHandedOver(origin, target)
    or
    Errors::isHandledError(origin, target)
    or
    Objects::isInjected(origin, target)
    or
    // A partial function carries what its fixed arguments add to its result.
    Targets::completes(target, _) and origin = target.(CallInstruction).getCallee()
  }
}

private class DynamicSemantics extends Semantics {
  DynamicSemantics() { any() }

  override predicate calls(Instruction call, IRFunction function, int shift) {
    Targets::calls(call, function, shift)
  }

  override predicate constructs(Instruction call, IRFunction function) {
    Objects::constructs(call, function) and not call.(CallInstruction).isDecoration()
  }

  override IRFunction functionAt(Instruction value) { Targets::isFunctionAt(value, result, _) }

  override predicate hasFixedArguments(Instruction value, IRFunction function, int fixed) {
    Layers::runsThroughLayers(value, function, fixed) and fixed > 0
  }

  override predicate followsAllFunctions() { any() }

  override predicate handsOver(
    Instruction call, IRFunction function, string label, int position, Instruction value
  ) {
    Targets::handsOver(call, function, label, position, value)
  }

  override Instruction relayedBy(Instruction call) {
    Relays::relays(call, result, _) and not Objects::calls(call, _, _)
  }

  override predicate givesResultOf(Instruction call, IRFunction function) {
    Targets::givesResultOf(call, function)
  }

  override predicate isComputed(Instruction store) { runsSetter(store, _) }

  override predicate runsUnder(Instruction outer, Instruction inner, IRFunction function) {
    Layers::runsUnder(outer, inner, function) or Topics::isSelected(outer, inner, function)
  }

  override predicate selects(Instruction outer, Instruction inner) { Topics::selects(outer, inner) }

  override predicate isAnsweredWith(Instruction call, Instruction value) {
    Targets::isAnsweredWith(call, value)
  }

  override predicate isInnerCall(Instruction inner, boolean leadsOn) {
    Layers::innerCalls(_, inner, _, _) and
    if Layers::leadsToWrapper(inner) then leadsOn = true else leadsOn = false
  }

  override Instruction dispatcherOf(Instruction call) { result = Targets::dispatcherOf(call) }

  bindingset[call, object]
  override IRFunction methodOn(Instruction call, Instruction object) {
    exists(Instruction home, boolean exact |
      Targets::hasClass(object, home, exact) and Targets::runsOn(call, home, exact, result)
    )
  }

  override Instruction injectedInto(Instruction made, string field) {
    result = Targets::injectedInto(made, field)
  }

  override predicate sharesContextField(Instruction access, Instruction load) {
    Contexts::sharesContextField(access, load)
  }

  override predicate handlesExceptionsOf(IRFunction function, Instruction handler) {
    Errors::handlesExceptionsOf(function, handler)
  }

  override predicate runsBehind(Instruction next, IRFunction function) {
    Errors::runsBehind(next, function)
  }

  override predicate sharesField(Instruction value, Instruction load) {
    exists(StoreInstruction store, Origin base |
      Objects::sees(load, store) and value = store.getValue() and base = originOf(store.getBase())
    |
      exists(Instruction object | Objects::holds(base, object) |
        object instanceof ModuleInstruction or object instanceof ClassInstruction
      )
    ) and
    holdsData(value)
    or
    value = Objects::exportedBy(Objects::moduleOf(load)) and holdsData(value)
  }

  override predicate sharesOwnField(Instruction store, Instruction load) {
    exists(Instruction assignment |
      Objects::sees(load, assignment) and
      isOwn(load) and
      isOwn(assignment) and
      assignment instanceof StoreInstruction and
      not runsSetter(assignment, _)
    |
      store = assignment
      or
      // What is done to a collection in a field shows wherever the field is read.
      originOf(assignment.getOperand(1)) instanceof AllocateInstruction and
      Objects::sees(store, assignment) and
      isOwn(store) and
      store != load
    )
  }

  override predicate models(Instruction node, string role, string kind) {
    exists(string type, string path |
      role = "source" and
      sourceModel(type, path, kind) and
      isUse(keyFor(type, path), node) and
      not isFilledByWrapper(node)
      or
      role = "barrier" and barrierModel(type, path, kind) and node = valueAt(type, path)
      or
      role = "neutral" and
      neutralModel(type, path, kind) and
      (isUse(keyFor(type, path), node) or isCall(keyFor(type, path), node))
    )
    or
    role = "sink" and isSink(node, kind) and not isReportedElsewhere(node, kind)
    or
    role = "trait" and node = valueWithTrait(kind)
  }

  override predicate modelsGuard(Instruction test, Instruction checked, boolean outcome, string kind) {
    exists(string type, string path |
      outcome = [true, false] and
      barrierGuardModel(type, path, outcome.toString(), kind) and
      isArgument(keyFor(type, path), test, checked)
    )
  }

  override predicate summarises(Instruction call, string input, string output, string kind) {
    exists(string type, string path |
      summaryModel(type, path, input, output, kind) and isCall(keyFor(type, path), call)
    |
      // A model of a library's own function outranks one of any method with its name.
      type != "*" or not hasOwnModel(call)
    ) and
    // What a subclass's own constructor hands to that of the library is plain to see.
    not (callsBaseConstructor(call) and output.matches("ReturnValue.%"))
  }

  override predicate isPublic(IRFunction function) {
    function.getClosure() = Objects::aPublicObject()
  }

  override predicate names(IRFunction function, string columns, string name) {
    exists(string type, string path | isExported(function.getClosure(), type, path, _) |
      columns = quoted(type) + "," + quoted(path.regexpReplaceAll("\\.$", "")) and
      name = type + "." + path.regexpReplaceAll("Member\\[|\\]|Instance\\.|\\.$", "")
    )
  }

  override string roleOf(IRFunction function) {
    exists(string type, string path, string written |
      isExported(function.getClosure(), type, path, _) and
      (written + ".").indexOf(path.regexpReplaceAll("\\.?$", ".").replaceAll("..", ".")) = 0
    |
      sourceModel(type, written, _) and result = "source"
      or
      sinkModel(type, written, _) and result = "sink"
      or
      summaryModel(type, written, _, _, _) and result = "summary"
      or
      barrierModel(type, written, _) and result = "barrier"
      or
      neutralModel(type, written, _) and result = "neutral"
    )
  }

  override string columnsOf(Instruction call) {
    exists(string name, string type |
      name = this.externalName(call) and type = name.regexpFind("^[^.(]+", 0, _)
    |
      result =
        quoted(type) + "," +
          quoted(name.suffix(type.length())
                .regexpReplaceAll("\\.([^.(]+)", ".Member[$1]")
                .replaceAll("()", ".ReturnValue")
                .regexpReplaceAll("^\\.", ""))
    )
  }

  override string externalName(Instruction call) {
    not Objects::calls(call, _, _) and
    exists(Origin callee | call = callOf(callee) and result = nameOf(callee, _))
  }
}

private predicate callsBaseConstructor(CallInstruction construction) {
  exists(CallInstruction call | Objects::constructs(construction, call.getEnclosingFunction()) |
    call.getCalleeName() = ["__init__", "constructor"]
  )
}

private predicate hasOwnModel(Instruction call) {
  exists(string type, string path |
    summaryModel(type, path, _, _, _) or neutralModel(type, path, _)
  |
    type != "*" and isCall(keyFor(type, path), call)
  )
}

private string nameOf(Origin use, int depth) {
  importsLibrary(use, result) and depth = 0
  or
  exists(Origin base, string name | name = nameOf(base, depth - 1) and depth = [1 .. 6] |
    exists(string member |
      readsMember(base, member, use) and
      if member = "default" then result = name else result = name + "." + member
    )
    or
    use = callOf(base) and result = name + "()"
  )
}

/** A library is named after its top folder or file, and a JavaScript one by what its index exports. */
private predicate isExported(Instruction object, string type, string path, int depth) {
  exists(Instruction module_, string file |
    module_ instanceof ModuleInstruction and
    file = module_.getFile().getRelativePath().regexpReplaceAll("^src/", "") and
    depth = 0
  |
    (object = module_ or Objects::holds(originOf(Objects::exportedBy(module_)), object)) and
    (
      exists(string dotted |
        dotted = file.regexpCapture("(.*?)(?:/__init__)?\\.py", 1) and type = dotted.splitAt("/", 0)
      |
        path = dotted.suffix(type.length()).regexpReplaceAll("/([^/]+)", "Member[$1].")
      )
      or
      file.regexpMatch("index\\.\\w+") and
      path = "" and
      exists(string root | sourceLocationPrefix(root) and type = root.regexpCapture(".*/(.*)", 1))
    )
  )
  or
  exists(Instruction owner, string start, string name |
    isExported(owner, type, start, depth - 1) and
    depth = [1 .. 3] and
    not name.regexpMatch("[_#(\\[].*|constructor")
  |
    Objects::holds(originOf(memberOf(owner, name)), object) and
    not object instanceof ModuleInstruction and
    if owner instanceof ClassInstruction
    then path = start + "Instance.Member[" + name + "]."
    else path = start + "Member[" + name + "]."
  )
}
