/** Provides the names of the cryptographic algorithms that a program asks for. */

private import quern.linked.Elements
private import quern.security.internal.Prelude

/** A key that some file of properties has stands for its value there, and otherwise for its default. */
private string textAt(Node source) {
  source.(ConstantInstruction).getKind() = "string" and
  result = source.(ConstantInstruction).getValue()
  or
  hasTrait(source, "reads-property") and
  settings(_, aStringOf(source.(InvokeNode).getArgument(0)), result)
}

/** Holds if `name` is of a cipher that is broken, or in ECB mode. */
bindingset[name]
predicate isBrokenCipher(string name) {
  name.regexpMatch("(?i)(DES|DESede|TripleDES|RC2|RC4|RC5|ARCFOUR|Blowfish|AES(?=$|/ECB))(/.*)?")
}

/** Holds if `name` is of a hash that is broken. */
bindingset[name]
predicate isBrokenHash(string name) { name.regexpMatch("(?i)MD[245]|SHA-?1?") }

private module Config implements DataFlow::ConfigSig {
  predicate isSource(Node node) { isBrokenCipher(textAt(node)) or isBrokenHash(textAt(node)) }

  predicate isSink(Node node) { hasTrait(node, "algorithm-name") }

  predicate isBarrierIn(Node node) { exists(textAt(node)) }
}

/** Holds if `call` asks for the weak algorithm `name`, which is written at `origin`. */
predicate asksFor(InvokeNode call, Node origin, string name) {
  DataFlow::Global<Config>::flow(origin, call.getAnArgument()) and
  name = textAt(origin) and
  // Only a cipher has a mode, which is ECB unless it is named.
  (name.toUpperCase() = "AES" implies memberOf(call).getDeclaringType().hasName("Cipher"))
}
