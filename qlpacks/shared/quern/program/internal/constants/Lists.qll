/**
 * Where the items of a list are, while one function makes it, changes it and reads it. Positions shift, so each item gets
 * a slot that it keeps, named by a letter. After `xs = [p, q]; xs.pop(0); xs.append(r)` the layout is `bc`, and `xs[0]`
 * reads the slot `b`. Once anything else is done to the list it has no layout, and a read may give any item.
 *
 * A literal that is only added to needs no letters: its slots are its positions, which hold in other functions too. What
 * it gains at a position that is not known, as in a loop, goes into a slot such as `2+`.
 */

private import quern.ir.Instructions
private import quern.ir.Values
private import quern.program.Semantics
private import quern.program.internal.memory.Order
private import Keys
private import Rules
private import Tables

private string slotNames() { result = "abcdefghijklmnopqrstuvwxyz" }

/** Holds if `place` does `operation` to `pointer`, if that is a list. */
private predicate operates(Instruction place, Instruction pointer, string operation) {
  exists(CallInstruction call | call = place and pointer = call.getReceiver() |
    listMethodModel(call.getCalleeName(), call.getNumArgument(), operation) and
    not isLabelled(call, _, ["*", "**", "contentsOf"])
  )
  or
  pointer = place.getOperand(0) and
  (
    (place instanceof IndexInstruction or isNamed(place.(IterateInstruction), _)) and
    operation = "get"
    or
    listMethodModel(place.(LoadInstruction).getName(), -1, operation)
    or
    place instanceof SetIndexInstruction and
    not isTagged(place, "whole") and
    // An entry of `new List<string> { a, b }`.
    if
      pointer instanceof CallInstruction and
      place.getOperand(1).(ConstantInstruction).getKind() = "null"
    then operation = "append"
    else operation = "set"
  )
  or
  place.(OperatorInstruction).getName() = "del" and
  pointer = place.getOperand(0).(IndexInstruction).getOperand(0) and
  operation = "remove-at"
  or
  hasTrait(place, "computes-length") and
  pointer = place.(CallInstruction).getArgument(0) and
  operation = "size"
  or
  pointer = spreadInto(place) and operation = "spread"
  or
  hasTrait(pointer, "reordered") and
  pointer = place.(CallInstruction).getArgument(0) and
  operation = "reorder"
  or
  exists(OperatorInstruction part | part.getName() = "slice" and pointer = part.getOperand(0) |
    place.(OperatorInstruction).getName() = "del" and
    part = place.getOperand(0) and
    operation = "reorder"
  )
}

/** Gets the one list whose items `list` starts with, as in `[...xs, y]` and Go's `append(xs, y)`. */
private Instruction spreadInto(AllocateInstruction list) {
  isNamed(list, "list") and
  result = list.getOperand(unique(int index | isLabelled(list, index, _)))
}

private predicate isMadeAsList(Origin list) {
  isNamed(list.(AllocateInstruction), ["list", "tuple"]) and
  (not isLabelled(list, _, _) or exists(spreadInto(list)))
  or
  hasTrait(list, "empty-list") and not exists(list.(CallInstruction).getAnArgument())
  or
  hasTrait(list, "list-with-capacity") and
  list.(CallInstruction).getAnArgument().(ConstantInstruction).getKind() = "number" and
  list.(CallInstruction).getNumArgument() = 1
  or
  listsArguments(list)
}

private string reading() { result = ["get", "first", "last"] }

private string removing() { result = ["remove-at", "remove-first", "remove-last"] }

private string shifting() {
  result = ["reorder", "prepend", "insert", "insert-at-second", removing()]
}

/** Holds if `function` may move the items of a list that it is given. */
private predicate shiftsAnArgument(IRFunction function) {
  exists(Instruction pointer, ParameterInstruction parameter |
    operates(_, pointer, shifting()) and parameter = originOf(pointer)
  |
    parameter = function.getAParameter() and not parameter.getPosition() = -1
  )
}

private predicate isShiftedByCallee(Origin list) {
  exists(CallInstruction call, IRFunction function |
    list = originOf(call.getAnArgument()) and
    rules().mayRun(call, function) and
    shiftsAnArgument(function)
  )
}

private string watching() { result = [reading(), "look", "size", "spread"] }

private predicate mayOperate(Origin list, Instruction place, string operation) {
  isMadeAsList(list) and
  exists(Instruction pointer | list = originOf(pointer) and operates(place, pointer, operation))
}

private predicate isReadByPosition(Origin list) {
  mayOperate(list, _, [reading(), removing()])
  or
  exists(Origin longer | mayOperate(list, longer, "spread") and isReadByPosition(longer))
}

/** A list for which slots say more than the positions that it is written with. */
private class List extends Origin {
  List() {
    mayOperate(this, _, shifting())
    or
    isReadByPosition(this) and
    (
      isShiftedByCallee(this)
      or
      this instanceof CallInstruction
      or
      exists(spreadInto(this))
      or
      exists(Instruction place, string operation | mayOperate(this, place, operation) |
        not operation = ["get", "set", "look", "size"]
        or
        place instanceof CallInstruction and operation = "get"
        or
        place instanceof IndexInstruction and
        originOf(place.getOperand(1)) instanceof OperatorInstruction
      )
    )
  }
}

/** A literal whose items stay where they are. */
private class SteadyList extends List, AllocateInstruction {
  SteadyList() {
    not exists(spreadInto(this)) and
    not mayOperate(this, _, [shifting(), "clear", "spread"]) and
    not isShiftedByCallee(this) and
    // A library may shuffle it.
    forall(CallInstruction call | call = aChangeOf(this) |
      rules().mayRun(call, _) or mayOperate(this, call, _)
    )
  }
}

/** Gets what the slot with the letter `letter` is called outside this file. */
bindingset[list, letter]
private string slotName(List list, string letter) {
  if list instanceof SteadyList
  then result = slotNames().indexOf(letter).toString()
  else result = letter
}

/** Holds if `value`, which may be `list`, may also be a variable that nothing has assigned yet. */
bindingset[value]
private predicate mayBeUnset(Instruction value) { copyStep*(any(EntryInstruction entry), value) }

private predicate surelyOperates(List list, Instruction place, string operation) {
  exists(Instruction pointer |
    operates(place, pointer, operation) and
    list = originOf(pointer) and
    not originOf(pointer) != list and
    not mayBeUnset(pointer)
  )
}

/** Gets a place that does more with `list` than look at it. */
private Instruction aChangeOf(List list) {
  exists(string operation | mayOperate(list, result, operation) and not operation = watching())
  or
  exists(Instruction user, Instruction value |
    list = originOf(value) and value = user.getAnOperand()
  |
    not onlyReads(user, value) and
    not operates(user, value, _) and
    not user instanceof LoadInstruction and
    not user instanceof IndexInstruction and
    result = user
    or
    // A method that no model explains, such as `sort`.
    user.(LoadInstruction) = originOf(result.(CallInstruction).getCallee()) and
    not operates(result, value, _)
    or
    // In Swift, `var ys = xs` makes another list.
    listMethodModel("(assignment)", 0, "copy") and
    result = user.(WriteInstruction) and
    value != list
  )
}

private predicate starts(List list, Instruction place) { place = list }

private predicate changes(List list, Instruction place) {
  place = aChangeOf(list) and place != list
}

private predicate watches(List list, Instruction place) {
  mayOperate(list, place, watching()) and place != list
}

private module Events = MakeOrder<List>::Order<starts/2, changes/2, watches/2>;

/** Gets a change that may be the last before `moment`. */
private Moment lastBefore(List list, Moment moment) {
  result = Events::previous(list, moment) or
  result = Events::previous(list, lastBefore(list, moment).(IRBlock))
}

/** Holds if `list` has `layout` just before `place`, and `used` slots have been given out. */
private predicate before(List list, Instruction place, string layout, int used) {
  after(list, lastBefore(list, place), layout, used) and
  forall(Instruction change | change = lastBefore(list, place) | after(list, change, layout, used))
}

private predicate after(List list, Instruction place, string layout, int used) {
  exists(string old, int earlier, int start, int end, int added |
    splices(list, place, old, earlier, start, end) and
    added = count(int position | exists(itemAddedBy(place, position))) and
    used = earlier + added
  |
    layout = old.prefix(start) + slotNames().substring(earlier, used) + old.suffix(end)
  )
  or
  exists(string old, int earlier, int own |
    startsFrom(list, old, earlier) and
    place = list and
    own = count(int position | exists(firstItem(list, position))) and
    used = earlier + own
  |
    exists(int leading |
      leading =
        count(int index |
          exists(firstItem(list, index)) and isLabelled(list, any(int later | later > index), _)
        )
    |
      layout =
        slotNames().substring(earlier, earlier + leading) + old +
          slotNames().substring(earlier + leading, used)
    )
  )
  or
  surelyOperates(list, place, "set") and
  before(list, place, layout, used) and
  exists(layout.charAt(positionAt(list, place)))
}

/** Holds if `list` is made with the items of another, whose layout is `old`, or of none. */
private predicate startsFrom(List list, string old, int used) {
  // A closure may change it at any time.
  not aChangeOf(list).getEnclosingFunction() != list.getEnclosingFunction() and
  (
    exists(List other | surelyOperates(other, list, "spread") and before(other, list, old, used))
    or
    old = "" and
    used = 0 and
    // Go's `var xs []string` is empty, and `make([]string, 3)` is not.
    not exists(originOf(spreadInto(list))) and
    not (
      list instanceof AllocateInstruction and
      not exists(list.getAnOperand()) and
      strictcount(list.getAst().getAChild()) > 1
    )
  )
}

private Instruction firstItem(List list, int index) {
  result = list.(AllocateInstruction).getOperand(index) and not isLabelled(list, index, _)
  or
  listsArguments(list) and result = list.(CallInstruction).getArgument(index)
}

private Instruction itemAddedBy(Instruction place, int position) {
  exists(string operation | surelyOperates(_, place, operation) |
    operation = ["append", "prepend"] and
    (
      result = place.(CallInstruction).getArgument(position)
      or
      result = place.(SetIndexInstruction).getOperand(2) and position = 0
    )
    or
    position = 0 and
    (
      operation = "insert" and result = place.(CallInstruction).getArgument(1)
      or
      operation = "insert-at-second" and result = place.(CallInstruction).getArgument(0)
    )
  )
}

/** Holds if `place` puts its items, if any, where `old` has those from `start` to just before `end`. */
private predicate splices(List list, Instruction place, string old, int used, int start, int end) {
  exists(string operation |
    surelyOperates(list, place, operation) and before(list, place, old, used)
  |
    operation = "append" and start = old.length() and end = start
    or
    operation = "prepend" and start = 0 and end = 0
    or
    operation = ["insert", "insert-at-second"] and start = positionAt(list, place) and end = start
    or
    operation = removing() and start = positionAt(list, place) and end = start + 1
    or
    operation = "clear" and start = 0 and end = old.length()
  )
}

private Instruction keyAt(Instruction place) {
  exists(string operation | surelyOperates(_, place, operation) |
    operation = ["get", "set", "insert", "remove-at"] and
    result =
      [
        place.(CallInstruction).getArgument(0), place.(IndexInstruction).getOperand(1),
        place.(SetIndexInstruction).getOperand(1),
        place.(OperatorInstruction).getOperand(0).getOperand(1)
      ]
    or
    operation = "insert-at-second" and result = place.(CallInstruction).getArgument(1)
  )
}

/** Python's `xs[-1]` and C#'s `xs[^1]` are the last item. JavaScript's `xs[-1]` is a property, unlike `xs.at(-1)`. */
bindingset[place]
private predicate countsFromEnd(Instruction place) {
  place instanceof CallInstruction or
  textMethodModel("(index)", "item-at") or
  textMethodModel("(^)", _)
}

/** Gets the position that `place` is about, counted from the start. */
private int positionAt(List list, Instruction place) {
  exists(string operation, string layout |
    surelyOperates(list, place, operation) and before(list, place, layout, _)
  |
    operation = ["first", "remove-first"] and result = 0
    or
    operation = ["last", "remove-last"] and result = layout.length() - 1
    or
    exists(int written |
      written = [knownInt(keyAt(place)), keyOf(place.(IterateInstruction)).toInt()]
    |
      if written < 0
      then countsFromEnd(place) and result = layout.length() + written
      else result = written
    )
    or
    // As in `xs.get(xs.size() - 1)`.
    exists(OperatorInstruction difference, Origin size, string then_ |
      difference = unique( | | originOf(keyAt(place))) and
      difference.getName() = "-" and
      size = unique( | | originOf(difference.getOperand(0))) and
      surelyOperates(list, size, "size") and
      before(list, size, then_, _) and
      result = then_.length() - knownInt(difference.getOperand(1))
    )
  )
}

/** Gets the slot that `place` reads, assigns or removes. */
string slotAt(Instruction place) {
  exists(List list, string layout |
    surelyOperates(list, place, [reading(), removing(), "set"]) and
    before(list, place, layout, _) and
    result = slotName(list, layout.charAt(positionAt(list, place)))
  )
}

/** Holds if nothing that the list `pointer` had in `slot` is left after `place`. */
predicate vacates(Instruction place, Instruction pointer, string slot) {
  slot = slotAt(place) and operates(place, pointer, [removing(), "set"])
}

/** Gets the slot into which `place`, which may make the list, puts `item`. */
string slotGiven(Instruction place, Instruction item) {
  exists(List list, int used, int position |
    after(list, place, _, _) and result = slotName(list, slotNames().charAt(used + position))
  |
    item = itemAddedBy(place, position) and before(list, place, _, used)
    or
    place = list and
    startsFrom(list, _, used) and
    exists(int index |
      item = firstItem(list, index) and
      position = count(int earlier | exists(firstItem(list, earlier)) and earlier < index)
    )
  )
  or
  result = slotAt(place) and
  surelyOperates(_, place, "set") and
  item = [place.(CallInstruction).getArgument(1), place.(SetIndexInstruction).getOperand(2)]
  or
  exists(Instruction pointer, int least |
    operates(place, pointer, "append") and
    not after(_, place, _, _) and
    not mayBeUnset(pointer) and
    forex(Origin list | list = originOf(pointer) | list instanceof SteadyList) and
    least =
      min(SteadyList list |
        list = originOf(pointer)
      |
        count(int index | exists(firstItem(list, index)))
      ) and
    least > 0
  |
    item = place.(CallInstruction).getAnArgument() and result = least + "+"
  )
}

/** Holds if an item in `slot` cannot be at `position`. */
bindingset[slot, position]
predicate isElsewhere(string slot, int position) {
  position >= 0 and position < slot.regexpCapture("(\\d+)\\+", 1).toInt()
}

/** Holds if the items that `list` is written with may move, and it has no slots to follow them by. */
predicate losesPositions(Instruction list) {
  list.(List) instanceof AllocateInstruction and
  not after(list, list, _, _) and
  not list instanceof SteadyList
}
