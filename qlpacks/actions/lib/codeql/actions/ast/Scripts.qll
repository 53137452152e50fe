/**
 * Provides the syntax trees of scripts: of `run` in Bash or PowerShell, of `actions/github-script`, and of the
 * repository's own shell scripts that these call. All have the shape of Bash.
 */

private import codeql.actions.Ast

/** The value of `run`. */
class ShellScript extends ScalarValue, @actions_script {
  /** Gets its text. */
  string getRawScript() { result = this.getText() }

  /** Gets its syntax tree, if its language is one that Quern reads. */
  Script getTree() { result.getOwner() = this }

  /** Gets the text of one of its commands. */
  string getACommand() { result = this.getTree().getACommand().getText() }

  /** Gets the text of one of its commands, assignments or pipelines. */
  string getAStmt() {
    script_texts(any(ScriptNode node | node.getScript() = this.getTree()), result)
  }

  /** Holds if it assigns the text `data` to the variable `name`. */
  predicate getAnAssignment(string name, string data) {
    exists(Assignment assignment | assignment.getScript() = this.getTree() |
      name = assignment.getName() and data = assignment.getAWord().getValue()
    )
  }
}

/** A node of a script's syntax tree. */
class ScriptNode extends @script_node {
  /** Gets the node that holds it. */
  ScriptNode getParent() { script_nodes(this, _, result, _, _, _, _, _) }

  /** Gets the child at `index`, from 0. Redirections, and the assignments that lead a command, count down from -1. */
  ScriptNode getChild(int index) { script_nodes(result, _, this, index, _, _, _, _) }

  /** Gets the root of its tree. */
  Script getScript() { script_nodes(this, _, _, _, result, _, _, _) }

  /** Gets a number that is greater for a node whose evaluation ends later. */
  int getPosition() { script_nodes(this, _, _, _, _, _, _, result) }

  /** Gets one of its redirections. */
  Redirect getARedirect() { result.getParent() = this }

  /** Gets where it is. */
  Location getLocation() { script_nodes(this, _, _, _, _, result, _, _) }

  /** Gets a text that describes it. */
  string toString() {
    script_texts(this, result)
    or
    this instanceof VariableRead and result = "$" + valueOf(this)
    or
    this instanceof Substitution and result = valueOf(this) + "(...)"
    or
    not script_texts(this, _) and
    not this instanceof VariableRead and
    not this instanceof Substitution and
    result = valueOf(this)
  }
}

private string valueOf(ScriptNode node) { script_nodes(node, _, _, _, _, _, result, _) }

/** The root of a script. */
class Script extends ScriptNode {
  Script() { scripts(this, _, _) }

  /** Gets `bash`, `powershell` or `javascript`. */
  string getLanguage() { scripts(this, _, result) }

  /** Gets the value that it is written in, unless it is a file of its own. */
  AstNode getOwner() { scripts(this, result, _) }

  /** Gets a command that runs this file. */
  Command getACaller() {
    exists(File file | scripts(this, file, _) and file_references(result.getWord(_), file))
  }

  /** Gets a step that runs it: the one that it is written in, or one that calls its file. */
  Step getAStep() {
    result = this.getOwner().getEnclosingStep() or result = this.getACaller().getScript().getAStep()
  }

  /** Gets one of its commands. */
  Command getACommand() { result.getScript() = this }
}

/** A simple command or, in JavaScript, a call. */
class Command extends ScriptNode, @script_command {
  /** Gets its first word. In PowerShell that is in lower case. */
  string getName() { result = valueOf(this) }

  /** Gets the word at `index`. The name is at 0. */
  Word getWord(int index) { result = this.getChild(index) }

  /** Gets a word after the name. */
  Word getAnArgument() { result = this.getWord(any(int index | index > 0)) }

  /** Gets its words without their quotes, joined by spaces. */
  string getLine() { script_commands(this, result) }

  /** Gets it as it is written. */
  string getText() { script_texts(this, result) }

  /** Gets a step that runs it. */
  Step getAStep() { result = this.getScript().getAStep() }
}

/** Commands that are joined by `|`. */
class Pipeline extends ScriptNode, @script_pipeline { }

/** A word, with its quotes and expansions, or the body of a here-document. */
class Word extends ScriptNode, @script_word {
  /** Gets its text without quotes. Expansions stay as they are written. */
  string getValue() { result = valueOf(this) }

  /** Gets one of its parts. */
  WordPart getAPart() { result.getParent() = this }
}

/** Fixed text in a word, or an expansion. */
class WordPart extends ScriptNode, @script_part {
  /** Holds if it is inside quotes, so that its value stays one word. */
  predicate isQuoted() { script_quoting(this, _) }

  /** Gets the quote that it is inside. */
  string getQuote() { script_quoting(this, result) }
}

/** `$name`, `${name}` or `${name:-word}`. */
class VariableRead extends WordPart, @script_variable {
  /** Gets the variable's name. */
  string getName() { result = valueOf(this) }

  /** Gets the operator, as in `${name:-word}`, or `length` for `${#name}`. */
  string getOperator() { script_operators(this, result) }

  /** Gets the environment variable that it reads, unless the script has assigned it. */
  string getEnvironmentName() {
    if this.getScript().getLanguage() = "bash"
    then result = this.getName()
    else this.getName() = "env:" + result
  }
}

/** `$(...)`, backticks or `<(...)`. */
class Substitution extends WordPart, @script_substitution { }

/** The place in a script where the value of an expression is pasted. */
class Interpolation extends WordPart, @script_interpolation {
  /** Gets the expression. */
  Expression getExpression() { script_interpolations(this, result) }
}

/** `name=value`, alone, before a command, or after `export` or `local`. */
class Assignment extends ScriptNode, @script_assignment {
  /** Gets the variable's name. */
  string getName() { result = valueOf(this) }

  /** Gets the value, or an element of it. */
  Word getAWord() { result.getParent() = this }

  /** Holds if it adds to the old value. */
  predicate appends() { script_operators(this, _) }
}

/** A `for` loop. */
class ForLoop extends ScriptNode, @script_for {
  /** Gets the variable's name. */
  string getName() { result = valueOf(this) }
}

/** The definition of a function. */
class FunctionDefinition extends ScriptNode, @script_function {
  /** Gets a command that calls it. */
  Command getACall() { result.getScript() = this.getScript() and result.getName() = valueOf(this) }
}

/** A redirection, a here-string or a here-document. */
class Redirect extends ScriptNode, @script_redirect {
  /** Gets the operator, such as `>>`, `2>` or `<<<`. */
  string getOperator() { result = valueOf(this) }

  /** Gets the file's name, or the text. */
  Word getWord() { result.getParent() = this }

  /** Holds if it sends the standard output elsewhere. */
  predicate divertsOutput() { this.getOperator() = [">", ">>", ">|", "&>", "&>>", ">&"] }
}

/** A part of a word, or a command's output, that is written to one of the runner's command files. */
class CommandFileWrite extends ScriptNode {
  CommandFileWrite() { script_writes(this, _, _, _, _) }

  /** Gets `GITHUB_ENV`, `GITHUB_OUTPUT`, `GITHUB_PATH` or `GITHUB_STATE`. */
  string getCommandFile() { script_writes(this, result, _, _, _) }

  /** Gets the name that it is written under. That is empty if the text supplies its own. */
  string getKey() { script_writes(this, _, result, _, _) }

  /** Holds if it is between delimiters that whoever supplies it cannot know. */
  predicate hasSecretDelimiter() { script_writes(this, _, _, "*", _) }

  /** Gets the statement that writes it. */
  ScriptNode getWriter() { script_writes(this, _, _, _, result) }
}
