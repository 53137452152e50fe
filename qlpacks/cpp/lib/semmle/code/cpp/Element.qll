/** Provides what types and declarations have in common. */

private import GeneratedSyntax

/** A type, a function or a variable. */
class Element extends @declared {
  /** Gets its simple name. */
  string getName() {
    types(this, _, result, _) or members(this, _, result, _, _) or locals(this, result, _)
  }

  /** Holds if its simple name is `name`. */
  predicate hasName(string name) { name = this.getName() }

  /** Gets the one text that stands for it in dumps. That of `signed int` is `int`. */
  string getIdentityString() { identities(this, result) }

  /** Holds if it is written with `specifier`, such as `const` or `static`. */
  predicate hasSpecifier(string specifier) { modifiers(this, specifier) }

  /** Gets a place that declares or defines it. */
  DeclarationEntry getADeclarationEntry() { syntax_referents(result, this) }

  /** Gets the place that defines it. */
  DeclarationEntry getDefinition() { declarations(this, result) }

  /** Holds if it is declared in the scanned code, and not by Quern's own headers. */
  predicate fromSource() { exists(this.getADeclarationEntry()) }

  /** Gets where it is defined, or else where it is first declared. */
  Location getLocation() {
    if declarations(this, _)
    then result = any(AstNode node | declarations(this, node)).getLocation()
    else
      result =
        min(Location place |
          place = this.getADeclarationEntry().getLocation()
        |
          place
          order by
            place.getFile().getAbsolutePath(), place.getStartLine(), place.getStartColumn()
        )
  }

  /** Gets the file of its location. */
  File getFile() { result = this.getLocation().getFile() }

  /** Gets its simple name. */
  string toString() { result = this.getName() }
}
