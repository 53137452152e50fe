/** INTERNAL: Do not use. Calls of `printf` and its like, and what their formats ask for. */

private import cpp as Cpp
private import quern.ir.Links
private import quern.program.Semantics
private import semmle.code.cpp.internal.Values
private import Allocations

/** Gets the position of a parameter that `function` passes on as a format. */
private int formatOfWrapper(Cpp::Function function) {
  exists(CallInstruction inner, IRFunction body | member_bodies(function, body) |
    sourceOf(inner.getArgument(formatPositionOf(inner))) = body.getParameter(result)
  ) and
  not exists(argumentWith(any(CallInstruction call | targetOf(call) = function), "format"))
}

/** Holds if `call` is how a wrapper passes on its format. The calls of the wrapper are the ones to look at. */
predicate isWrapping(FormattingCall call) {
  exists(Cpp::Function wrapper, IRFunction body |
    member_bodies(wrapper, body) and isLinkedTo(_, wrapper, _)
  |
    sourceOf(call.getFormat()) = body.getParameter(formatOfWrapper(wrapper))
  )
}

private int formatPositionOf(CallInstruction call) {
  call.getArgument(result) = argumentWith(call, "format")
  or
  not exists(argumentWith(call, ["format", "scan-format"])) and
  exists(Cpp::Function target | target = targetOf(call) |
    result = formatOfWrapper(target)
    or
    target.hasSpecifier("@format") and
    not target.hasDefinition() and
    target.isVarargs() and
    result = target.getNumberOfParameters() - 1
  )
}

/** Holds if conversion number `index` of `format` has these parts. The width includes any flags. */
bindingset[format]
predicate conversion(string format, int index, string width, string precision, string letter) {
  exists(string pattern, string text |
    pattern =
      "%((?:\\d+\\$)?[-+ #0'I]*(?:\\*(?:\\d+\\$)?|\\d*))((?:\\.(?:\\*(?:\\d+\\$)?|\\d*))?)(?:I?32|I?64|hh|ll|[hlLqjztw])?(.)" and
    text = format.regexpFind(pattern, index, _)
  |
    width = text.regexpCapture(pattern, 1) and
    precision = text.regexpCapture(pattern, 2) and
    letter = text.regexpCapture(pattern, 3)
  )
}

class FormattingCall extends CallInstruction {
  FormattingCall() { exists(formatPositionOf(this)) }

  Instruction getFormat() { result = this.getArgument(formatPositionOf(this)) }

  string getText() { result = sourceOf(this.getFormat()).(ConstantInstruction).getValue() }

  /** Holds if its values are arguments of its own, and no `va_list`. */
  predicate isVariadic() {
    exists(Cpp::Function target | target = targetOf(this) |
      target.isVarargs() or target.hasSpecifier("guessed") and not target.getName().matches("v%")
    )
  }

  private int getFirstPosition() {
    result =
      max([formatPositionOf(this) + 1, targetOf(this).(Cpp::Function).getNumberOfParameters()])
  }

  int getNumberOfValues() { result = this.getNumArgument() - this.getFirstPosition() }

  /** Gets how many arguments conversion number `index` takes. */
  private int getDemand(int index) {
    exists(string width, string precision, string letter |
      conversion(this.getText(), index, width, precision, letter)
    |
      result =
        count((width + precision).indexOf("*")) +
          count(int one | one = 1 and not letter = ["%", "m"])
    )
  }

  /** Fails if the format has a conversion that the standard does not know. */
  int getNumberWanted() {
    forall(string letter | conversion(this.getText(), _, _, _, letter) |
      letter.regexpMatch("[diouxXeEfFgGaAcCsSpnm%]")
    ) and
    if this.getText().regexpMatch("(?s).*%\\d+\\$.*")
    then result = max(this.getText().regexpFind("(?<=[%*])\\d+(?=\\$)", _, _).toInt())
    else (
      exists(this.getText()) and result = sum(int index | | this.getDemand(index))
    )
  }

  /** Gets the argument that a conversion with this letter and precision prints. */
  Instruction getValueFor(string letter, string precision) {
    exists(int index |
      conversion(this.getText(), index, _, precision, letter) and this.getDemand(index) > 0
    |
      result =
        this.getArgument(this.getFirstPosition() +
            sum(int earlier | earlier <= index | this.getDemand(earlier)) - 1)
    )
  }

  /** Holds if `value` is printed as a number or an address, which shows none of the text behind it. */
  predicate printsNumber(Instruction value) {
    value = this.getValueFor(["p", "d", "i", "u", "x", "X", "o"], _)
  }

  Instruction getAStringArgument() { result = this.getValueFor(["s", "S"], _) }
}

/** Gets a buffer that a `scanf` fills with a word of any length. */
Instruction anUnboundedScan(CallInstruction call) {
  exists(int position, string format, int index |
    call.getArgument(position) = argumentWith(call, "scan-format") and
    format = sourceOf(call.getArgument(position)).(ConstantInstruction).getValue()
  |
    format.replaceAll("%%", "").regexpFind("%(?!\\*)\\w*?[diouxXaefgcspn\\[]", index, _) =
      ["%s", "%ls", "%["] and
    result = call.getArgument(position + index + 1)
  )
}
