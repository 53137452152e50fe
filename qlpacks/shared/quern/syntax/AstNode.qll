/** Provides what the syntax trees of all languages have in common. */

import codeql.Locations

/** A node of a syntax tree. */
class AstNode extends @syntax_node {
  /** Gets where it is. */
  Location getLocation() { syntax(this, _, _, _, _, result) }

  /** Gets the file that it is in. */
  pragma[inline]
  File getFile() { result = this.getLocation().getFile() }

  /** Gets the node that it is a part of. */
  AstNode getParent() { syntax(this, _, result, _, _, _) }

  /** Gets one of its parts. */
  AstNode getAChild() { result.getParent() = this }

  /** Holds if `inner` is a part of it, at any depth. */
  pragma[inline]
  predicate contains(AstNode inner) { inner.getParent+() = this }

  /** Gets the name of its class. */
  string getAPrimaryQlClass() { none() }

  /** Gets its name or value, or else the name of its class. */
  pragma[inline]
  string toString() {
    syntax_texts(this, result)
    or
    not syntax_texts(this, _) and result = this.getAPrimaryQlClass()
  }
}

/** A comment. */
class Comment extends @comment {
  /** Gets its text, without the delimiters. */
  string getText() { comments(this, result, _) }

  /** Gets where it is. */
  Location getLocation() { comments(this, _, result) }

  /** Gets its text. */
  string toString() { result = this.getText() }
}
