/** Provides what the preprocessor saw. */

private import codeql.Locations

/** A `#define` that was obeyed. */
class Macro extends @macro {
  /** Gets its name. */
  string getName() { macros(this, result, _, _) }

  /** Gets what it stands for. */
  string getBody() { macros(this, _, result, _) }

  /** Gets a use of a macro with its name. */
  MacroInvocation getAnInvocation() { result.getMacroName() = this.getName() }

  /** Gets where it is. */
  Location getLocation() { macros(this, _, _, result) }

  /** Gets its name. */
  string toString() { result = this.getName() }
}

/** A use of a macro that is written in a file, and not in another macro. */
class MacroInvocation extends @macro_invocation {
  /** Gets the name of the macro. */
  string getMacroName() { macro_invocations(this, result, _) }

  /** Gets a macro with that name. */
  Macro getMacro() { this = result.getAnInvocation() }

  /** Gets where it is, with its arguments. */
  Location getLocation() { macro_invocations(this, _, result) }

  /** Gets the name of the macro. */
  string toString() { result = this.getMacroName() }
}

/** An `#if`, an `#ifdef` or an `#ifndef`. */
class PreprocessorBranch extends @conditional {
  /** Gets what it tests. */
  string getHead() { conditionals(this, result, _) }

  /** Gets where it is. */
  Location getLocation() { conditionals(this, _, result) }

  /** Gets what it tests. */
  string toString() { result = this.getHead() }
}
