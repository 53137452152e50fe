/** INTERNAL: Do not use. What `quern model generate` writes. Paths and columns are those of the language's own models. */

private import quern.security.internal.Prelude

private predicate isNamed(IRFunction function) { semantics().names(function, _, _) }

/** Gets the receiver of a public function, there and in the methods that it calls on it. */
private ParameterInstruction receiverIn(IRFunction function) {
  isNamed(function) and result = function.getParameter(-1)
  or
  exists(InvokeNode call |
    originOf(call.getReceiver()) = receiverIn(function) and
    result = call.getATarget().getParameter(-1)
  )
}

/** Gets the input that `node` stands for in a public function: a parameter, or a field of its receiver. */
private string inputAt(Node node, IRFunction function) {
  isNamed(function) and
  (
    exists(int position |
      node = function.getAParameter() and
      position = node.(ParameterInstruction).getPosition() and
      position >= 0
    |
      if node.(ParameterInstruction).isRest()
      then result = "Argument[" + position + "..]"
      else result = "Argument[" + position + "]"
    )
    or
    originOf(node.(LoadInstruction).getBase()) = receiverIn(function) and
    node.(LoadInstruction).getName() = any(StoreInstruction store).getName() and
    not node = any(InvokeNode call).getCallee() and
    result = ownField(node.(LoadInstruction).getName())
  )
}

bindingset[name]
private string ownField(string name) { result = "Argument[this].SyntheticField[" + name + "]" }

private string outputAt(Node node, IRFunction function) {
  isNamed(function) and
  (
    node = function.getAReturnedValue() and result = "ReturnValue"
    or
    exists(StoreInstruction store |
      originOf(store.getBase()) = receiverIn(function) and
      node = store.getValue() and
      result = ownField(store.getName())
    )
    or
    exists(InvokeNode call, LoadInstruction field |
      node = call.getAnArgument() and
      field = originOf(call.getReceiver()) and
      originOf(field.getBase()) = receiverIn(function)
    |
      semantics()
          .summarises(call, _,
            any(string output |
              semantics().summarises(_, _, output, _) and output.matches("Argument[%")
            ), _) and
      result = ownField(field.getName())
    )
  )
}

private module Through implements DataFlow::ConfigSig {
  predicate isSource(Node node) { exists(inputAt(node, _)) }

  predicate isSink(Node node) { exists(outputAt(node, _)) or node = aSink(_) }

  predicate allowImplicitRead(Node node, DataFlow::ContentSet content) {
    outputAt(node, _) = "ReturnValue" and content = DataFlow::ContentSet::anyProperty()
  }

  /** What passes through a field of the receiver is told as two rows. */
  predicate isBarrierIn(Node node) { node instanceof LoadInstruction and isSource(node) }
}

private module Whole implements DataFlow::ConfigSig {
  predicate isSource = Through::isSource/1;

  predicate isSink = Through::isSink/1;

  predicate isBarrierIn = Through::isBarrierIn/1;
}

private module Out implements DataFlow::ConfigSig {
  predicate isSource(Node node) { sourceNode(node, _) }

  predicate isSink(Node node) { outputAt(node, _) = "ReturnValue" }
}

private predicate summary(IRFunction function, string input, string output, string kind) {
  exists(Node start, Node end |
    TaintTracking::Global<Through>::flow(start, end) and
    input = inputAt(start, function) and
    output = outputAt(end, function) and
    input != output
  |
    if DataFlow::Global<Whole>::flow(start, end) and not end = any(InvokeNode call).getAnArgument()
    then kind = "value"
    else kind = "taint"
  )
  or
  isNamed(function) and
  originOf(function.getAReturnedValue()) = function.getParameter(-1) and
  input = "Argument[this]" and
  output = "ReturnValue" and
  kind = "value"
}

/** Holds if the function that `columns` name gets a row of the given role. `output` is empty unless it is a summary. */
query predicate generated(string role, string columns, string path, string output, string kind) {
  exists(IRFunction function | semantics().names(function, columns, _) |
    role = "summary" and summary(function, path, output, kind)
    or
    output = "" and
    (
      role = "sink" and
      exists(Node start |
        TaintTracking::Global<Through>::flow(start, aSink(kind)) and
        path = inputAt(start, function)
      )
      or
      role = "source" and
      exists(Node start |
        TaintTracking::Global<Out>::flow(start, function.getAReturnedValue()) and
        sourceNode(start, kind) and
        path = "ReturnValue"
      )
      or
      role = "neutral" and not summary(function, _, _, _) and path = "" and kind = "summary"
    )
  )
}
