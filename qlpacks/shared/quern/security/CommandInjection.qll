/** Provides the flow of untrusted data into system commands. */

private import internal.Injection
private import quern.ir.Instructions

/** Provides the flow, and the classes that add to it. */
module CommandInjection {
  private string kind() { result = "command-injection" }

  import Customisation<kind/0>

  private Origin listIn(Node value) {
    result = originOf(value) and result instanceof AllocateInstruction
  }

  bindingset[word]
  private predicate isShell(Node word) {
    aFixedStringOf(word)
        .regexpMatch("(?i)(.*[/\\\\])?((ba|z|da|k)?sh|cmd|powershell|pwsh)(\\.exe)?")
  }

  /** Gets the word of `list` that a shell would run. */
  private Node scriptIn(Origin list) {
    list instanceof AllocateInstruction and
    exists(int index, Instruction flag |
      flag = list.getOperand(index) and
      aStringOf(flag).regexpMatch("(?i)-l?c|/c|-command") and
      result = list.getOperand(index + 1)
    )
  }

  /** Holds if `list` starts empty, and first gets the name of a program that is no shell. */
  bindingset[list]
  private predicate startsWithProgram(Node list) {
    exists(InvokeNode first, Origin made |
      made = originOf(list) and
      hasTrait(made, "empty-list") and
      first =
        min(InvokeNode call |
          made = originOf(call.getReceiver())
        |
          call order by call.getLocation().getStartLine()
        )
    |
      first.getBlock().dominates(list.getBlock()) and
      isFixed(first.getArgument(0)) and
      not isShell(first.getArgument(0))
    )
  }

  private module Config implements DataFlow::ConfigSig {
    predicate isSource = Defaults::isSource/1;

    predicate isBarrier = Defaults::isBarrier/1;

    import Uncertainty

    /** Of a list of words, only the program counts, unless that is a shell. */
    predicate isSink(Node node) {
      exists(Node command | Defaults::isSink(command) |
        not exists(listIn(command)) and not startsWithProgram(command) and node = command
        or
        node = listIn(command).getOperand(0)
        or
        isShell(listIn(command).getOperand(0)) and node = scriptIn(listIn(command))
        or
        exists(InvokeNode call | command = call.getArgument(0) and isShell(command) |
          node = scriptIn(listIn(call.getArgument(1)))
          or
          node = call.getArgument(1) and
          not exists(scriptIn(listIn(node))) and
          not exists(listIn(node).getOperand(0))
        )
        or
        // A program that is not known may be a shell.
        exists(InvokeNode call |
          command = call.getArgument(0) and
          not isConstant(command) and
          node = scriptIn(listIn(call.getArgument(1)))
        )
      )
      or
      node = aSink("shell-arguments")
    }
  }

  /** The flow from the sources to the sinks. */
  module Flow = TaintTracking::Global<Config>;
}
