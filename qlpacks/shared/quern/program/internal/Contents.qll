/** The ways in which one value holds another. */

private import quern.program.Semantics
private import quern.ir.Instructions
private import quern.ir.Values
private import ExceptionClasses
private import constants.Keys
private import constants.Lists

private predicate isKey(string key) {
  key = keyOf(_) or
  key = knownKey(_) or
  key = fieldBesideElements() or
  key = [0 .. 25].toString() or
  isLabelled(_, _, key) or
  key = takingKeywords().getAParameter().getName() or
  key = fixedKey(any(CallInstruction call | exists(call.getReceiver())).getArgument(0))
}

/** Gets a field that is read from a literal which is also assigned to by key. In JavaScript, the two are one. */
private string fieldBesideElements() {
  exists(AllocateInstruction literal, LoadInstruction load |
    isNamed(literal, "object") and
    literal = originOf(any(SetIndexInstruction store).getOperand(0)) and
    literal = originOf(load.getBase()) and
    result = load.getName()
  )
}

/** Gets a function that is given the entries of a dictionary as its arguments. */
private IRFunction takingKeywords() {
  semantics().calls(any(CallInstruction call | exists(call.getLabelled("**"))), result, _) or
  semantics().handsOver(_, result, "**", _, _)
}

private predicate isField(string name) {
  isNamed(any(StoreInstruction store), name) or
  isNamed(any(LoadInstruction load), name) or
  name = modelPath().regexpFind("\\w+(?=\\])", _, _)
}

private string modelPath() {
  (semantics().summarises(_, result, _, _) or semantics().summarises(_, _, result, _)) and
  result.matches("%Field[%")
}

newtype TContent =
  TField(string name) { isField(name) } or
  TElement(string key) { isKey(key) } or
  TUnknownElement() or
  TThrown(string name) { name = aThrownClass() } or
  TSlot(string slot) { slot = [slotAt(_), slotGiven(_, _)] and not exists(slot.toInt()) }

/** A field, or an element under a key that may be unknown. */
class Content extends TContent {
  /** Gets the name of the field, if it is one. */
  string asPropertyName() { this = TField(result) }

  /** Gets the key of the element, if it has a known one. */
  string asKey() { this = TElement(result) }

  /** Gets a text that describes it. */
  pragma[inline]
  string toString() {
    this = TField(result)
    or
    result = "element " + this.asKey()
    or
    (this = TUnknownElement() or this = TSlot(_)) and result = "element"
    or
    this = TThrown(_) and result = "exception"
  }
}

private newtype TContentSet =
  TOne(Content content) or
  TAnyContent()

/** What one read or store may touch. */
class ContentSet extends TContentSet {
  /** Gets a content that a store writes. */
  Content getAStoreContent() { this = TOne(result) }

  /** Gets a content that a read may give. */
  Content getAReadContent() {
    this = TOne(result)
    or
    this = TOne([TElement(_).(TContent), TSlot(_)]) and result = TUnknownElement()
    or
    this = TOne(TUnknownElement()) and result = [TElement(_).(TContent), TSlot(_)]
    or
    exists(int position, string slot |
      this = atPosition(position) and result = TSlot(slot) and not isElsewhere(slot, position)
    )
    or
    this = TAnyContent()
  }

  /** Gets a text that describes it. */
  pragma[inline]
  string toString() {
    result = this.getAStoreContent().toString() or this = TAnyContent() and result = "anything"
  }
}

/** Gets an element under a number. Which slot of a list that is, only the function that tracks the list knows. */
private ContentSet atPosition(int position) {
  result = TOne(TElement(any(string key | isKey(key) and position = key.toInt())))
}

bindingset[slot]
private ContentSet inSlot(string slot) {
  if exists(slot.toInt()) then result = ContentSet::element(slot) else result = TOne(TSlot(slot))
}

/** Provides the sets of contents. */
module ContentSet {
  /** Gets the set of the field called `name`. */
  ContentSet property(string name) { result = TOne(TField(name)) }

  /** Gets the set of the element under `key`. */
  ContentSet element(string key) { result = TOne(TElement(key)) }

  /** Gets the set of all elements. */
  ContentSet anyElement() { result = TOne(TUnknownElement()) }

  /** Gets the set of all fields and elements. */
  ContentSet anyProperty() { result = TAnyContent() }
}

/** Gets the content under which an exception of the class `name` travels from its `throw` to its handler. */
ContentSet thrownAs(string name) { result = TOne(TThrown(name)) }

/** Gets the element under `key` if there is such a content, and otherwise any. */
bindingset[key]
ContentSet elementOrAny(string key) {
  if exists(ContentSet::element(key))
  then result = ContentSet::element(key)
  else result = ContentSet::anyElement()
}

/** Gets what a load, a store, or a use of an element touches. */
ContentSet contentOf(Instruction access) {
  result =
    ContentSet::property([access.(LoadInstruction).getName(), access.(StoreInstruction).getName()])
  or
  (
    access instanceof IndexInstruction or
    access instanceof SetIndexInstruction or
    access instanceof IterateInstruction
  ) and
  not isTagged(access, "whole") and
  if exists(slotTouchedBy(access))
  then result = slotTouchedBy(access)
  else
    if exists(knownKeyOf(access))
    then result = ContentSet::element(knownKeyOf(access))
    else result = ContentSet::anyElement()
}

private string knownKeyOf(Instruction access) {
  result =
    knownKey([access.(IndexInstruction).getOperand(1), access.(SetIndexInstruction).getOperand(1)]) or
  result = keyOf(access.(IterateInstruction))
}

private ContentSet slotTouchedBy(Instruction access) {
  result = inSlot([slotAt(access), slotGiven(access.(SetIndexInstruction), _)])
}

/** Gets where `place` puts `item`: into a slot if it is known to add to a list, and otherwise as `content`. */
bindingset[place, item, content]
ContentSet placeOfItem(Instruction place, Instruction item, ContentSet content) {
  if exists(slotGiven(place, item))
  then result = inSlot(slotGiven(place, item))
  else if losesPositions(place) then result = ContentSet::anyElement() else result = content
}

/** Gets what `call` takes out: a slot if it is known to read a list, and otherwise `content`. */
bindingset[call, content]
ContentSet itemTakenBy(Instruction call, ContentSet content) {
  if exists(slotAt(call)) then result = inSlot(slotAt(call)) else result = content
}

/** Gets the slot of the list `pointer` whose item `place` removes or replaces. */
ContentSet slotVacatedBy(Instruction place, Instruction pointer) {
  exists(string slot | vacates(place, pointer, slot) and result = inSlot(slot))
}

/** Gets the element whose key is the argument of `call` at `position`. It is any, unless the key is known. */
bindingset[call, position]
ContentSet entryOf(CallInstruction call, int position) {
  if exists(knownKey(call.getArgument(position)))
  then result = ContentSet::element(knownKey(call.getArgument(position)))
  else result = ContentSet::anyElement()
}

/** Holds if a read of one of the two sets may find what was stored as the other. */
bindingset[a, b]
predicate mayOverlap(ContentSet a, ContentSet b) {
  a = b
  or
  a = ContentSet::anyElement() and b = ContentSet::element(_)
  or
  b = ContentSet::anyElement() and a = ContentSet::element(_)
  or
  [a, b] = TOne(TSlot(_)) and [a, b] = [ContentSet::anyElement(), atPosition(_)]
}
