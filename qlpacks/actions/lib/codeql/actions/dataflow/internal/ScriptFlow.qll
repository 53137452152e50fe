/** Flow inside scripts. The value of a statement is what it prints. */

private import codeql.actions.Ast
private import codeql.actions.Models
private import Nodes

private FunctionDefinition functionAround(ScriptNode node) {
  result = node
  or
  not node instanceof FunctionDefinition and result = functionAround(node.getParent())
}

/** Gets the function, the script file, or the workflow or action that `node` is written in. */
pragma[inline]
Node callableOf(ScriptNode node) {
  result = functionAround(node)
  or
  not exists(functionAround(node)) and result = holderOf(node.getScript())
}

private Node holderOf(Script script) {
  result = script.getOwner().getRoot() or not exists(script.getOwner()) and result = script
}

/** Holds if `definition` gives the variable `name` of `script` a value. */
private predicate defines(ScriptNode definition, Script script, string name) {
  script = definition.getScript() and
  (
    name = [definition.(Assignment).getName(), definition.(ForLoop).getName()]
    or
    definition.(Command).getName() = ["read", "mapfile", "readarray"] and
    name = definition.(Command).getAnArgument().getValue()
  )
}

/** Gets the position from which `definition` is in force. */
private int startOf(ScriptNode definition) {
  defines(definition, _, _) and
  if definition instanceof ForLoop
  then result = max(definition.getChild(_).(Word).getPosition())
  else result = definition.getPosition()
}

/** Holds if `definition` has replaced the old value of the variable whenever `read` is reached. */
private predicate settles(Assignment definition, VariableRead read) {
  defines(definition, read.getScript(), read.getName()) and
  not definition.appends() and
  definition.getPosition() < read.getPosition() and
  exists(ScriptNode block | block = read.getParent+() and block instanceof @script_block |
    definition.getParent() = block
    or
    exists(Command declaration |
      declaration.getParent() = block and
      definition = declaration.getChild(any(int index | index > 0))
    )
  )
}

private predicate isRepeated(ScriptNode node) {
  node instanceof @script_while or node instanceof ForLoop or node instanceof FunctionDefinition
}

/** A read that gives the variable's text, and not just its length or whether it is set. */
private class TextRead extends VariableRead {
  TextRead() { not this.getOperator() = ["length", "+", ":+"] }
}

private predicate reaches(ScriptNode definition, TextRead read) {
  defines(definition, read.getScript(), read.getName()) and
  (
    startOf(definition) < read.getPosition() and
    not exists(Assignment later |
      settles(later, read) and later.getPosition() > startOf(definition)
    )
    or
    // It comes later in the text, but may have run before.
    exists(ScriptNode around | around = read.getParent+() and isRepeated(around) |
      (around = definition.getParent+() or around instanceof FunctionDefinition) and
      not any(Assignment inner | settles(inner, read)).getParent+() = around
    )
  )
}

/** Holds if `read` may get the variable `name` from the environment of `step`. */
predicate readsEnvironment(TextRead read, Step step, string name) {
  name = read.getEnvironmentName() and step = read.getScript().getAStep() and not settles(_, read)
}

/** Holds if what `statement` prints is part of what `outer` prints. */
private predicate printsInto(ScriptNode statement, ScriptNode outer) {
  exists(int index | statement = outer.getChild(index) and index >= 0 |
    outer instanceof @script_block
    or
    outer instanceof @script_subshell
    or
    outer instanceof @script_logical
    or
    outer instanceof @script_case
    or
    outer instanceof Substitution
    or
    outer instanceof FunctionDefinition
    or
    outer instanceof Pipeline and not exists(outer.getChild(index + 1))
    or
    index > 0 and (outer instanceof @script_if or outer instanceof @script_while)
  ) and
  isPrinting(statement)
}

private predicate isPrinting(ScriptNode statement) {
  not statement instanceof Word and
  not statement instanceof Assignment and
  not statement.getARedirect().divertsOutput()
}

/** Gets a node whose value is the standard input of `statement`. */
ScriptNode inputOf(ScriptNode statement) {
  exists(Pipeline pipeline, int index |
    statement = pipeline.getChild(index) and result = pipeline.getChild(index - 1) and index > 0
  )
  or
  exists(Redirect redirect | redirect = statement.getARedirect() |
    redirect.getOperator() = ["<<", "<<<"] and result = redirect.getWord()
    or
    redirect.getOperator() = "<" and
    result = [redirect.(ScriptNode), redirect.getWord().getAPart().(Substitution)]
  )
  or
  not statement instanceof Word and
  not statement instanceof Redirect and
  statement.getParent() =
    any(ScriptNode outer |
      not outer instanceof Command and not outer instanceof Pipeline and result = inputOf(outer)
    )
}

/** Holds if `reader` gives the content of the file that `path` names. */
predicate readsFile(ScriptNode reader, Word path) {
  reader.(Redirect).getOperator() = "<" and
  path = reader.(Redirect).getWord() and
  not path.getAPart() instanceof Substitution
  or
  exists(Command command |
    reader = command and path = command.getAnArgument() and not path.getValue().matches("-%")
  |
    commandHasRole(command, "reads-files")
    or
    // The first operand of these is a program or a pattern.
    commandHasRole(command, "reads-files-after-program") and
    not exists(inputOf(command)) and
    exists(int last | path = command.getWord(last) and not exists(command.getWord(last + 1)) |
      exists(int earlier |
        earlier in [1 .. last - 1] and not command.getWord(earlier).getValue().matches("-%")
      )
    )
  )
}

bindingset[written]
private string fileName(string written) { result = written.regexpReplaceAll("^\\./|[{}]", "") }

private predicate writesFile(ScriptNode writer, Job job, string path) {
  job = writer.getScript().getAStep().getEnclosingJob() and
  not path.regexpMatch("\\$(env:)?GITHUB_.*|/dev/.*|\\d") and
  (
    path =
      fileName(any(Redirect redirect |
          redirect = writer.getARedirect() and redirect.divertsOutput()
        ).getWord().getValue())
    or
    writer.(Command).getName() = "tee" and
    path = fileName(writer.(Command).getAnArgument().getValue())
  )
}

predicate valueStep(Node a, Node b) {
  a = b.(Interpolation).getExpression()
  or
  a = b.(Word).getAPart() and not a instanceof @script_literal
  or
  a.(Word).getParent() = b and
  (b instanceof Assignment or b instanceof ForLoop or b instanceof VariableRead)
  or
  reaches(a, b)
  or
  defines(b.(Command), _, _) and a = inputOf(b)
  or
  printsInto(a, b)
  or
  // What a loop prints, as the loop itself stands for its variable.
  printsInto(a.asScriptNode().getParent().(ForLoop), b) and isPrinting(a)
  or
  exists(Word path |
    readsFile(b, path) and
    writesFile(a, path.getScript().getAStep().getEnclosingJob(), fileName(path.getValue()))
  )
}

/** Holds if `command` prints something that is made from `input`. */
predicate filterStep(ScriptNode input, Command command) {
  (commandHasRole(command, "filter") or command.getName() = "" or isMethodCall(command)) and
  not commandHasRole(command, "sanitizer") and
  (input = inputOf(command) or input = command.getWord(_) and not readsFile(command, input))
}

private predicate isMethodCall(Command call) {
  call.getScript().getLanguage() = "javascript" and
  call.getName().matches("%.%") and
  not call.getName().regexpMatch("(github|octokit|core|exec|io|fs)\\..*")
}

/** Holds if the script has matched the variable against a pattern of digits or plain characters, or stopped. */
predicate isValidated(VariableRead read) {
  exists(ScriptNode test, VariableRead tested |
    test instanceof @script_test and
    tested = test.getChild(0).(Word).getAPart() and
    script_operators(test.getChild(1), "=~") and
    test.getChild(1)
        .(Word)
        .getValue()
        .regexpMatch("\\^[^.\\s]*(?:\\\\\\.[^.\\s]*|\\[[^\\]^]*\\][^.\\s]*)*\\$") and
    tested.getName() = read.getName() and
    tested.getScript() = read.getScript() and
    tested.getPosition() < read.getPosition()
  )
}

predicate enterStep(Command call, Word argument, TextRead parameter) {
  exists(int index, int first | argument = call.getWord(index) and index > first |
    call = functionAround(parameter).getACall() and
    first = 0 and
    parameter.getName() = [(index - first).toString(), "@", "*"]
    or
    call = parameter.getScript().getACaller() and
    not exists(functionAround(parameter)) and
    file_references(call.getWord(first), _) and
    parameter.getName() = [(index - first).toString(), "@", "*"]
  )
}

predicate returnStep(Command call, ScriptNode returned) {
  call = [returned.(FunctionDefinition).getACall(), returned.(Script).getACaller()]
}
