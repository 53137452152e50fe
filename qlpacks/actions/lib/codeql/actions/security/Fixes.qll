/**
 * Provides edits that mend an alert without changing what a workflow does with honest input. Each replaces the
 * text from its start up to, but not including, its end.
 */

private import codeql.actions.Ast
private import Guards

/** Holds if `expression` is in a Bash script where a variable can take its place, written as it is in the file. */
private predicate isMovable(Expression expression, Run step, Interpolation part) {
  expression = step.getAnScriptExpr() and
  part.getExpression() = expression and
  part.getScript().getLanguage() = "bash" and
  not actions_shared(expression.getParentNode()) and
  actions_layout(step, false, _, _) and
  (
    not exists(step.getEnv())
    or
    actions_layout(step.getEnv(), false, _, _) and not actions_shared(step.getEnv())
  ) and
  expression.getLocation().getStartLine() = expression.getLocation().getEndLine() and
  // The new text needs quotes, which a quoted scalar would have to escape, and a plain one cannot start with.
  (
    step.getScript().getStyle() = ["|", ">"]
    or
    step.getScript().getStyle() = "" and not step.getScript().getText().matches("${{%")
  ) and
  not exists(Command command |
    part.getParent() = command.getWord(0)
    or
    part.getParent() = command.getAnArgument() and
    command
        .getLine()
        .regexpMatch("(?s)(eval|(ba)?sh|python[\\d.]*|node|perl|ruby|ssh|sed|awk|jq)\\s.*")
  ) and
  not (part.getQuote() = "'" and part.getParent().getParent().(Redirect).getOperator() = "<<")
}

/** Gets a name such as `ISSUE_TITLE` for `github.event.issue.title`. */
private string plainName(Expression expression) {
  isMovable(expression, _, _) and
  exists(string path | path = min(expression.getAValueReference().getPath()) |
    result =
      path.regexpReplaceAll("^(github\\.event|github|steps|needs|env)\\.|\\.outputs", "")
          .regexpReplaceAll("[^a-z0-9]+", "_")
          .toUpperCase()
  )
}

/** Gets the variable for `expression`: one name for one text, which nothing else in the step uses. */
private string variableFor(Expression expression, Run step) {
  isMovable(expression, step, _) and
  exists(string plain, int number | plain = plainName(expression) |
    expression.getExpression() =
      rank[number](Expression other |
        isMovable(other, step, _) and plainName(other) = plain
      |
        other.getExpression()
      ) and
    result =
      min(int extra, string name |
        extra = [0 .. 9] and
        name =
          plain +
            any(string suffix |
              if number + 10 * extra = 1 then suffix = "" else suffix = "_" + (number + 10 * extra)
            ) and
        not exists(declaredVariable(step, name)) and
        not name.regexpMatch("(GITHUB|RUNNER)_.*|PATH|HOME|\\d.*") and
        not exists(step.getScript().getText().regexpFind("\\b" + name + "\\b(?![^{]*\\}\\})", _, _))
      |
        name order by extra
      )
  )
}

bindingset[width]
private string spaces(int width) { result = concat(int index | index = [1 .. width] | " ") }

/** Holds for an edit that reads `expression` from a new variable of its step, or that declares the variable. */
predicate movesToEnvironment(
  Expression expression, string description, int startLine, int startColumn, int endLine,
  int endColumn, string replacement
) {
  exists(Run step, Interpolation part, string name |
    isMovable(expression, step, part) and name = variableFor(expression, step)
  |
    description = "Pass the text in the environment variable " + name + "." and
    endLine = startLine and
    (
      startLine = expression.getLocation().getStartLine() and
      startColumn = expression.getLocation().getStartColumn() and
      endColumn = expression.getLocation().getEndColumn() + 1 and
      (
        part.getQuote() = "\"" and replacement = "${" + name + "}"
        or
        part.getQuote() = "'" and replacement = "'\"${" + name + "}\"'"
        or
        not part.isQuoted() and replacement = "\"${" + name + "}\""
      )
      or
      startColumn = 1 and
      endColumn = 1 and
      exists(int column, int lastLine, string entry |
        startLine = lastLine + 1 and entry = name + ": " + yamlText(expression) + "\n"
      |
        actions_layout(step.getEnv(), _, column, lastLine) and
        replacement = spaces(column - 1) + entry
        or
        not exists(step.getEnv()) and
        actions_layout(step, _, column, lastLine) and
        replacement = spaces(column - 1) + "env:\n" + spaces(column + 1) + entry
      )
    )
  )
}

private string yamlText(Expression expression) {
  isMovable(expression, _, _) and
  exists(string raw | raw = expression.getRawExpression() |
    if raw.matches(["%: %", "% #%"])
    then result = "'" + raw.replaceAll("'", "''") + "'"
    else result = raw
  )
}

/** Holds for an edit that makes `condition` one expression, which is what its author meant. */
predicate mendsCondition(
  If condition, string description, int startLine, int startColumn, int endLine, int endColumn,
  string replacement
) {
  isAlwaysTrue(condition) and
  not actions_shared(condition) and
  endLine = startLine and
  description = "Make the whole condition one expression." and
  // What is outside the braces must be operators and operands, and not a string around them.
  not condition
      .getCondition()
      .regexpReplaceAll("(?s)\\$\\{\\{.*?\\}\\}", "\n")
      .regexpMatch("(?s)(?:[^']*'[^'\n]*')*[^']*'[^'\n]*\n.*|.*[\\w-]\n[\\w-].*") and
  exists(Expression expression, Location place |
    expression = condition.getConditionExpr() and place = expression.getLocation()
  |
    startLine = place.getStartLine() and
    startColumn = place.getStartColumn() and
    endColumn = startColumn + 3 and
    replacement = "("
    or
    startLine = place.getEndLine() and
    endColumn = place.getEndColumn() + 1 and
    startColumn = endColumn - 2 and
    replacement = ")"
  )
}
