/** INTERNAL: Do not use. What the models of Go cannot say as rows. */

private import quern.ir.Instructions
private import quern.linked.Elements
private import quern.linked.Semantics
private import quern.linked.calls.Wiring
private import quern.program.AdditionalSteps
private import quern.program.internal.Contents
private import quern.security.internal.Prelude
private import quern.security.CommandInjection

private import quern.security.LogInjection
private import quern.security.SensitiveData

private import quern.security.PathInjection
private import quern.security.StackTraceExposure

private predicate isEmbedding(Instruction access) { memberOf(access).hasModifier("embedded") }

private class Structures extends AdditionalFlowStep {
  /** An embedded structure is the one around it, whose fields it gives. */
  override predicate step(Node origin, Node target) {
    isEmbedding(target.(LoadInstruction)) and origin = target.getOperand(0)
  }

  override predicate changes(Node value, Node pointer) {
    exists(StoreInstruction store |
      isEmbedding(store) and value = store.getValue() and pointer = store.getBase()
    )
  }

  override predicate storeStep(Node value, ContentSet content, Node container) {
    exists(int position |
      container instanceof AllocateInstruction and
      value = container.getOperand(position) and
      not isLabelled(container, position, _)
    |
      content = ContentSet::property(fieldAtPosition(typeOf(container), position).getName())
    )
  }
}

/** An error that wraps another still has the fields of that one, for `errors.As` to find. */
private class WrappedErrors extends AdditionalFlowStep {
  override predicate step(Node origin, Node target) {
    hasTrait(target, "makes-error") and
    origin = target.(CallInstruction).getAnArgument() and
    exists(Type type | type = typeOf(origin) |
      type.hasName("error") or type.getAMember().(Method).hasName("Error")
    )
  }
}

/** An error that a library gives beside a result says little of it. */
private class Failure extends UniversalSanitizer {
  Failure() {
    exists(CallInstruction call |
      isTagged(this.(IterateInstruction), "component") and
      call = this.getOperand(0) and
      not semantics().calls(call, _, 0)
    |
      typeOf(this).hasName("error") or
      any(Instruction write | write.getOperand(0) = this).getVariable().getName() = "err"
    )
  }
}

private predicate isResponse(Node writer) {
  typeOf(writer).hasQualifiedName("net/http", "ResponseWriter") or
  hasTrait(originOf(writer), "response-writer")
}

/** Without a content type, the server looks at the first bytes. A page that starts with a word is plain text. */
private predicate isSniffedAsText(InvokeNode call) {
  hasTrait(call, "writes-to-first") and
  aStringOf(call.getArgument(1)).regexpMatch("(?s)\\s*[A-Za-z{][^<]*") and
  not exists(InvokeNode other |
    other.getEnclosingFunction() = call.getEnclosingFunction() and other != call
  |
    hasTrait(other.getAnArgument(), "content-type")
    or
    hasTrait(other, "writes-to-first") and other.getBlock().dominates(call.getBlock())
  )
}

private class WrittenToResponse extends AdditionalSink {
  WrittenToResponse() {
    exists(InvokeNode call | hasTrait(call, "writes-to-first") and isResponse(call.getArgument(0)) |
      this = call.getAnArgument() and not isResponse(this) and not isSniffedAsText(call)
    )
  }

  override string getKind() { result = "response-body" }
}

private class LocationHeader extends AdditionalSink {
  LocationHeader() {
    exists(InvokeNode call |
      hasTrait(call, "sets-header") and aStringOf(call.getArgument(0)).toLowerCase() = "location"
    |
      this = call.getArgument(1)
    )
  }

  override string getKind() { result = "url-redirection" }
}

/** These programs run what they are given. */
private class Script extends AdditionalSink {
  Script() {
    exists(InvokeNode call, int position |
      hasTrait(call, "runs-words") and
      aStringOf(call.getArgument(position))
          .regexpMatch("(.*/)?((ba|da|z|k)?sh|sudo|ssh|env|python\\d?|perl|ruby|node)")
    |
      this = call.getAnArgument() and not this = call.getArgument([0 .. position])
    )
  }

  override string getKind() { result = "shell-arguments" }
}

private class FilledTrace extends StackTraceExposure::Source {
  FilledTrace() { this = originOf(any(Node buffer | hasTrait(buffer, "fills-with-stack-trace"))) }
}

/** `%q` escapes line breaks. */
private class Quoted extends LogInjection::Sanitizer {
  Quoted() {
    exists(InvokeNode call, int format, int index |
      call.getCalleeName().matches("%f") and this = call.getArgument(format + index + 1)
    |
      aStringOf(call.getArgument(format))
          .replaceAll("%%", "")
          .regexpFind("%[^a-zA-Z]*[a-zA-Z]", index, _)
          .regexpMatch("%[^#]*[qdxT]")
    )
  }
}

/** Cleaning a path that starts at the root leaves no `..` in it. */
private class Rooted extends PathInjection::Sanitizer {
  Rooted() {
    this.(InvokeNode).getCalleeName() = "Clean" and
    aStringOf(originOf(this.(InvokeNode).getArgument(0)).(OperatorInstruction).getOperand(0)) = "/"
  }
}

private predicate hasWord(Node words, int position, string word) {
  (words instanceof AllocateInstruction or hasTrait(words, "runs-words")) and
  word = aStringOf(words.getOperand(position))
}

/** These programs have options that run a command. */
private class CommandOption extends AdditionalSink {
  CommandOption() {
    exists(InvokeNode call, int program, string name |
      hasTrait(call, "runs-words") and hasWord(call, program, name)
    |
      (
        name = "rsync"
        or
        name = "git" and
        not aStringOf(call.getOperand(program + 1)).regexpMatch("(?!clone|fetch|pull|ls-remote).*")
      ) and
      this = call.getOperand([program + 1 .. call.getNumArgument()])
    )
  }

  override string getKind() { result = "shell-arguments" }
}

private predicate isNoOption(Node test, Node word, boolean outcome) {
  exists(Node dash, boolean found |
    isPrefixTest(test, word, dash, found) and aStringOf(dash) = ["-", "--"]
  |
    outcome = found.booleanNot()
  )
}

private class NoOption extends CommandInjection::Sanitizer {
  NoOption() { this instanceof CommandOption and this = Guarded<isNoOption/3>::getANode() }
}

private class AfterOptions extends CommandInjection::Sanitizer {
  AfterOptions() {
    exists(Node words, int position, int earlier |
      this = words.getOperand(position) and earlier < position
    |
      not exists(InvokeNode call |
        call.getEnclosingFunction() = words.getEnclosingFunction() and
        call.getAnArgument() instanceof Script and
        originOf(call.getAnArgument()) = words
      ) and
      (
        hasWord(words, earlier, "--")
        or
        words instanceof AllocateInstruction and
        hasWord(originOf(words.getOperand(earlier)), _, "--")
      )
    )
  }
}

/** A trace that is shown only under such a flag is meant for developers. */
private class ShownOnRequest extends StackTraceExposure::Sanitizer {
  ShownOnRequest() {
    exists(Instruction branch |
      branch instanceof BranchInstruction and
      branch.getOperand(0).toString().regexpMatch("(?i).*(debug|devel|trace|verbose).*")
    |
      this = aSink(["response-body", "response-data"]) and
      branch.getBlock().getSuccessor(_).dominates(this.getBlock())
    )
  }
}

private class WrittenPassword extends SensitiveNode {
  WrittenPassword() {
    this instanceof WriteInstruction and
    exists(aStringOf(this)) and
    aStringOf(this) != "" and
    sensitivityOf(this.getVariable().getName()) = "password"
  }

  override string getClassification() { result = "password" }
}
