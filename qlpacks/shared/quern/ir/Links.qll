/** INTERNAL: Do not use. What the link step of a statically typed language says of instructions. */

private import IR

/** Holds if `call` may run `member`, which has a body. With a `shift` of 1, its first argument is the receiver. */
pragma[inline]
predicate isLinkedTo(Instruction call, @member member, int shift) {
  ir_targets(call, member, shift)
}

/** Holds if `use`, which is a call, a load or a store, refers to `member`. */
pragma[inline]
predicate refersToMember(Instruction use, @member member) { ir_members(use, member) }

/** Holds if `value` has the static type `type`. */
pragma[inline]
predicate hasStaticType(Instruction value, @type type) { ir_types(value, type) }

/** Holds if `instruction` names a type or a package, and is no value. */
pragma[inline]
predicate namesScope(Instruction instruction) { ir_qualifiers(instruction) }
