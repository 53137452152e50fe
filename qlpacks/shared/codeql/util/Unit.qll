/** Provides `Unit`. */

private newtype TUnit = MkUnit()

/** The type with one value. Its subclasses add to what one of its member predicates means. */
class Unit extends TUnit {
  /** Gets `unit`. */
  string toString() { result = "unit" }
}
