/** Provides the trees of the regular expressions that have a loop around a group. */

import quern.syntax.AstNode

/** A part of a regular expression. */
class RegExpTerm extends @regex_term {
  /** Gets the term that it is a part of. */
  RegExpTerm getParent() { regex_terms(this, _, result, _, _, _, _) }

  /** Gets its part at `index`, from 0. */
  RegExpTerm getChild(int index) { regex_terms(result, _, this, index, _, _, _) }

  /** Gets one of its parts. */
  RegExpTerm getAChild() { result = this.getChild(_) }

  /** Gets the literal that it is written in. */
  AstNode getLiteral() { regex_terms(this, _, _, _, result, _, _) }

  /** Gets where it is. */
  Location getLocation() { regex_terms(this, _, _, _, _, result, _) }

  /** Gets its text. */
  string toString() { regex_terms(this, _, _, _, _, _, result) }
}

/** A term that matches one character of a set. */
class RegExpCharacters extends RegExpTerm, @regex_characters {
  /** Gets a code point that it matches. One stands for all that the whole expression treats alike. */
  int getAPoint() { regex_characters(this, result) }
}

/** A term with `*`, `+`, `?` or bounds. */
class RegExpRepetition extends RegExpTerm, @regex_repetition {
  /** Gets how often it must match. */
  int getLowerBound() { regex_bounds(this, result, _) }

  /** Gets how often it may match, if there is a limit. */
  int getUpperBound() { regex_bounds(this, _, result) and result >= 0 }
}
