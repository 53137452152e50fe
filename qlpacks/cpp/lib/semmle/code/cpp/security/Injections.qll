/** Provides the flows of untrusted text. Each module has `Source`, `Sink` and `Sanitizer` to extend. */

private import codeql.util.Boolean
private import cpp as Cpp
private import quern.security.internal.Injection
private import semmle.code.cpp.internal.FlowSteps
private import semmle.code.cpp.internal.Values as Values
private import semmle.code.cpp.memory.Formats

/** A number is no text, though a character may be copied into some. */
private predicate isNumber(Node node) {
  exists(Cpp::ArithmeticType type | type = Values::typeOf(node) |
    type.getSize() > 1 and not type.hasName("wchar_t")
  )
  or
  any(FormattingCall call).printsNumber(node)
}

/** As in `strspn(text, "0123456789") == strlen(text)`. */
private predicate spansPlainText(Node test, Node checked, boolean outcome) {
  exists(CallInstruction span, Node compared, Node length |
    isEquality(test, compared, length, outcome) and
    span = originOf(compared) and
    hasTrait(span, "spans-characters") and
    hasTrait(originOf(length), "text-length")
  |
    checked = span.getArgument(0) and aFixedStringOf(span.getArgument(1)).regexpMatch("[\\w-]+")
  )
}

private class PlainText extends UniversalSanitizer {
  PlainText() { this = Guarded<spansPlainText/3>::getANode() }
}

private module TextInjection<kindSig/0 kind> {
  import Injection<kind/0>

  private class Number extends Sanitizer {
    Number() { isNumber(this) }
  }
}

/** Untrusted text in SQL. */
module SqlText {
  private string kind() { result = "sql-injection" }

  import TextInjection<kind/0>
}

/** Untrusted text in the path of a file. */
module PathText {
  private string kind() { result = "path-injection" }

  import TextInjection<kind/0>

  private class Confined extends Sanitizer {
    Confined() { this = Guarded<confines/3>::getANode() }
  }

  /** It has no `..`, or it starts with a fixed folder once it is resolved. */
  private predicate confines(Node test, Node checked, boolean outcome) {
    outcome = false and
    (
      exists(Node dots | isMembership(test, dots, checked, _) and aStringOf(dots) = "..")
      or
      exists(Node compared, Node resolved |
        hasTrait(test, "compares-start") and
        compared = test.(CallInstruction).getArgument(0) and
        hasTrait(resolved, "normalised-path") and
        originOf(compared) = originOf(resolved)
      |
        checked = compared
        or
        exists(CallInstruction call | resolved = [call, call.getArgument(1)] |
          checked = call.getArgument(0)
        )
      )
    )
  }
}

/** Untrusted text that names a program or a library. */
module ProcessOperation {
  private string kind() { result = "process-operation" }

  import TextInjection<kind/0>
}

/** Untrusted text as a format. */
module FormatText {
  private string kind() { result = "format-string" }

  import TextInjection<kind/0>

  private class Format extends Sink {
    Format() { exists(FormattingCall call | this = call.getFormat() and not isWrapping(call)) }
  }
}

/** Untrusted text that is copied whatever its length. */
module UnboundedWrite {
  private string kind() { result = "unbounded-write" }

  import TextInjection<kind/0>

  private class Printed extends Sink {
    Printed() {
      exists(FormattingCall call | exists(Values::argumentWith(call, "unbounded-buffer")) |
        this = [call.getFormat(), call.getValueFor("s", "")]
      )
    }
  }

  private class Scanned extends Sink {
    Scanned() {
      exists(CallInstruction call | exists(anUnboundedScan(call)) |
        this = [anUnboundedScan(call), call.getArgument(0)]
      )
    }
  }

  private class Measured extends Sanitizer {
    Measured() { this = Guarded<measures/3>::getANode() }
  }

  private predicate measures(Node test, Node checked, boolean outcome) {
    exists(CallInstruction length |
      hasTrait(length, "text-length") and checked = [length.getArgument(0), length.getReceiver()]
    |
      Values::compares(test, outcome, any(Node side | originOf(side) = length), ["<", "<=", "=="], _)
    )
  }
}

/** Untrusted text that is joined to the end of a shell's command. A whole command is `ProcessOperation`'s. */
module CommandText {
  private string kind() { result = "command-injection" }

  import Customisation<kind/0>

  private class Script extends Sink {
    Script() {
      exists(CallInstruction call, int flag |
        hasTrait(call, "runs-arguments") and
        aStringOf(call.getArgument(0)).regexpMatch("(.*/)?(ba|da|z|k)?sh")
      |
        aStringOf(call.getArgument(flag)) = "-c" and this = call.getArgument(flag + 1)
      )
    }
  }

  private module Config implements DataFlow::StateConfigSig {
    class FlowState = Boolean;

    predicate isSource(Node node, FlowState isJoined) {
      Defaults::isSource(node) and isJoined = false
    }

    predicate isSink(Node node, FlowState isJoined) { Defaults::isSink(node) and isJoined = true }

    predicate isBarrier(Node node) { Defaults::isBarrier(node) or isNumber(node) }

    import Uncertainty

    predicate isAdditionalFlowStep(Node origin, FlowState before, Node target, FlowState after) {
      hasTrait(origin, "appended") and
      not isFirstPrinted(origin) and
      TaintTracking::defaultTaintStep(origin, target) and
      before = false and
      after = true
    }
  }

  private predicate isFirstPrinted(Node value) {
    exists(FormattingCall call |
      call.getText().matches("\\%s%") and
      value =
        call.getArgument(any(int position | call.getArgument(position - 1) = call.getFormat()))
    )
  }

  /** The flow. */
  module Flow = TaintTracking::GlobalWithState<Config>;
}
