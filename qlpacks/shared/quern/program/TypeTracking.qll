/** Provides a cheap way to follow a few values through a whole program. A value that enters a function does not return. */

private import quern.ir.Values
private import internal.Arguments
private import Nodes
private import Semantics

/** The kind is `call`, `return`, `jump`, `store` or `load`, and the last two have a field. */
private predicate smallStep(Node a, Node b, string kind, string field) {
  field = "" and
  (
    exists(Instruction call, IRFunction function, int shift |
      semantics().calls(call, function, shift)
    |
      binds(call, function, shift, a, b) and kind = "call"
      or
      a = function.getAReturnedValue() and b = call and kind = "return"
    )
    or
    kind = "jump" and
    (
      semantics().sharesField(a, b) or
      semantics().sharesOwnField(any(StoreInstruction store | store.getValue() = a), b)
    )
  )
  or
  exists(StoreInstruction store |
    a = store.getValue() and
    b = originOf(store.getBase()) and
    field = store.getName() and
    kind = "store"
  )
  or
  b.(FieldRead).accesses(a, field) and kind = "load"
}

private predicate wideStep(LocalSourceNode a, Node b, string kind, string field) {
  smallStep(a.getALocalUse(), b, kind, field)
}

private newtype TState =
  State(boolean crossed, string held) {
    crossed = [true, false] and (held = "" or held = any(StoreInstruction store).getName())
  }

/** `closing` is the kind of step that `opening` rules out, and `wrapping` the one that puts the value in a field. */
bindingset[state, kind, field, opening, wrapping]
private TState after(TState state, string kind, string field, string opening, string wrapping) {
  exists(boolean crossed, string held | state = State(crossed, held) |
    kind = opening and result = State(true, held)
    or
    kind = ["call", "return"] and kind != opening and crossed = false and result = state
    or
    kind = "jump" and result = State(false, held)
    or
    kind = wrapping and held = "" and result = State(crossed, field)
    or
    kind = ["store", "load"] and kind != wrapping and held = field and result = State(crossed, "")
  )
}

/** How far a value has come: whether it has entered a function, and which field it is in. */
class TypeTracker extends TState {
  /** Holds for the state at the start. */
  predicate start() { this = State(false, "") }

  /** Holds for the state of a value that starts in the field `name`. */
  predicate startInProp(string name) { this = State(false, name) and name != "" }

  /** Holds for the state of a value that starts in the field `name`. */
  predicate startInAttr(string name) { this.startInProp(name) }

  /** Holds if the value is in no field. */
  predicate end() { this = State(_, "") }

  /** Gets this state, if the value is in no field. */
  TypeTracker continue() { this.end() and result = this }

  /** Gets the state after a step from `origin` to `target`. */
  pragma[inline]
  TypeTracker step(LocalSourceNode origin, LocalSourceNode target) {
    exists(string kind, string field |
      wideStep(origin, target, kind, field) and result = after(this, kind, field, "call", "store")
    )
  }

  /** As `step`, from any node, and with each assignment a step of its own. */
  pragma[inline]
  TypeTracker smallstep(Node origin, Node target) {
    exists(string kind, string field |
      smallStep(origin, target, kind, field) and result = after(this, kind, field, "call", "store")
    )
    or
    (copyStep(origin, target) or captureStep(origin, target)) and result = this
  }

  /** Gets a text that describes it. */
  string toString() { result = "type tracker" }
}

/** Provides the last state of tracking. */
module TypeTracker {
  /** Gets a state in which the value is in no field. */
  TypeTracker end() { result.end() }
}

/** As `TypeTracker`, for going from a use back to what made its value. */
class TypeBackTracker extends TState {
  /** Holds for the state at the start. */
  predicate start() { this = State(false, "") }

  /** Holds if the value is in no field. */
  predicate end() { this = State(_, "") }

  /** Gets this state, if the value is in no field. */
  TypeBackTracker continue() { this.end() and result = this }

  /** Gets the state at `target`, where this is the one at `origin`, a step earlier. */
  pragma[inline]
  TypeBackTracker step(LocalSourceNode origin, LocalSourceNode target) {
    exists(string kind, string field |
      wideStep(origin, target, kind, field) and this = after(result, kind, field, "return", "load")
    )
  }

  /** Gets a text that describes it. */
  string toString() { result = "type back-tracker" }
}

/** Provides the last state of back-tracking. */
module TypeBackTracker {
  /** Gets a state in which the value is in no field. */
  TypeBackTracker end() { result.end() }
}
