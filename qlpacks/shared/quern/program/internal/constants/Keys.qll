/** The keys and positions that are constant, however they are computed. */

private import quern.ir.Values
private import Demand
private import Numbers
private import Propagation
private import Values

bindingset[use]
private string constantAt(Instruction use) { result = [valueOf(use), ofLiteral(use)] }

/** Gets the whole number that `use`, which is a key or a part of one, always is. */
bindingset[use]
int knownInt(Instruction use) { result = intOf(constantAt(use)) }

pragma[noinline]
private string constantKey(Instruction key) { isKey(key) and result = constantAt(key) }

bindingset[value]
private string asKey(string value) {
  result = textOf(value)
  or
  intOf(value) >= 0 and result = contentOf(value)
}

/** Gets the text of `key`, if that is always one string, or one number that is not negative. */
string knownKey(Instruction key) {
  result = asKey(constantKey(key))
  or
  isKey(key) and not exists(constantKey(key)) and result = fixedKey(key)
}
