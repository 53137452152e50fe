/** Provides `Boolean`. */

/** `true` or `false`. Unlike `boolean`, it binds a variable. */
class Boolean extends boolean {
  Boolean() { this = [true, false] }
}
