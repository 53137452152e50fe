/**
 * INTERNAL: Do not use. The objects of libraries through which one part of a program hands data to another: what a
 * framework has for each request, thread-locals, queues and emitters. Models name them by traits.
 */

private import quern.ir.Instructions
private import quern.ir.Values
private import quern.program.internal.Channels
private import Api
private import Applications
private import Models
private import Objects
private import Relays

private newtype TContext =
  // All the values of a type such as `flask.g` are one object, while a request lasts.
  PerRequest(string key) { isPerRequest(key) } or
  MadeAt(Instruction maker) { isMadeAs(_, maker) } or
  // What a context holds, as `storage.getStore()` gives it, is one object too.
  HeldBy(Instruction maker) { isMadeAs(valueWithTrait("holds-context"), maker) }

/** Holds if `place` is where the program comes by the channel `maker`. That is the class, for one that extends a library's. */
private predicate isMadeAs(Origin place, Instruction maker) {
  place = valueWithTrait(["channel", "holds-context", "emitter"]) and
  (
    exists(Instruction class_ | holds(place, instanceOf(class_)) | maker = topOf(class_))
    or
    not holds(place, _) and maker = place
    or
    // A collection of functions is followed as an object of its own.
    holds(place, place) and maker = place
  )
}

private Instruction topOf(ClassInstruction class_) {
  result = parentOf*(class_) and not exists(parentOf(result))
}

private predicate reaches(TContext context, Origin place, boolean entered) {
  entered = false and
  exists(Instruction maker |
    context = MadeAt(maker) and isMadeAs(place, maker)
    or
    context = HeldBy(maker) and takes(place, MadeAt(maker))
  )
  or
  exists(Origin earlier, boolean wasEntered |
    reaches(context, earlier, wasEntered) and step(earlier, wasEntered, place, entered)
  )
}

/** Holds if `value` may be the object `context`. */
private predicate isContext(Instruction value, TContext context) {
  reaches(context, originOf(value), _)
  or
  exists(string key | context = PerRequest(key) and carries(key, originOf(value)))
}

private predicate takes(CallInstruction call, TContext context) {
  isContext(call.getReceiver(), context) and hasRole(call, "takes", _)
}

/** A helper such as `def push(queue, x)` would mix the channels of its callers. What it adds goes back to each anyway. */
bindingset[value]
private predicate isAnyOfSeveral(Instruction value) {
  originOf(value) instanceof ParameterInstruction and
  strictcount(Instruction maker | reaches(MadeAt(maker), originOf(value), _)) > 1
}

private module Fields implements ChannelSig {
  class Channel = TContext;

  predicate sends(Instruction sender, Channel channel, string key) {
    exists(Instruction target | mixesInto(sender.(StoreInstruction).getBase(), target) |
      isContext(target, channel) and key = sender.(StoreInstruction).getName()
    )
    or
    exists(StoreInstruction store | isContext(store.getBase(), channel) and key = store.getName() |
      sender = store and not isAssignedAgain(store)
      or
      // What is done to an object in such a field shows wherever the field is read.
      receives(sender, channel, key) and isChanged(sender)
    )
  }

  predicate receives(Instruction receiver, Channel channel, string key) {
    isContext(receiver.(LoadInstruction).getBase(), channel) and
    key = receiver.(LoadInstruction).getName()
  }
}

bindingset[load]
private predicate isChanged(Instruction load) {
  exists(Instruction base | load = originOf(base) | puts(_, base, _, _) or adds(_, base, _, _))
}

/** Holds for the first of `request.name = raw; request.name = clean(request.name)`. */
bindingset[store]
private predicate isAssignedAgain(StoreInstruction store) {
  exists(StoreInstruction later |
    later.getBlock() = store.getBlock() and
    later.getIndexInBlock() > store.getIndexInBlock() and
    later.getName() = store.getName() and
    originOf(later.getBase()) = originOf(store.getBase())
  )
}

/** Holds if `access` assigns or changes a field of a context, and `load` may read that in another function. */
predicate sharesContextField(Instruction access, Instruction load) {
  MakeChannels<Fields>::delivers(access, load) and canMeet(access, load)
}

/** Holds if `place` puts `value` into `context` by a method, a subscript or `setattr`. */
private predicate putsEntry(Instruction place, TContext context, string key, Instruction value) {
  exists(Instruction base | isContext(base, context) and not isAnyOfSeveral(base) |
    exists(CallInstruction call, int position |
      call = place and
      base = call.getReceiver() and
      hasRole(call, "puts", position) and
      value = call.getArgument(position) and
      if position = 1 then key = keyNamedBy(call.getArgument(0)) else key = anyKey()
    )
    or
    base = place.(SetIndexInstruction).getOperand(0) and
    key = keyNamedBy(place.getOperand(1)) and
    value = place.getOperand(2)
    or
    exists(Instruction name | reflects(place, "setattr", base, name) |
      key = keyNamedBy(name) and value = place.(CallInstruction).getArgument(2)
    )
  ) and
  // On a request, `get` and `set` are about headers.
  (place instanceof CallInstruction and not reflects(place, _, _, _) implies hasEntries(context))
}

private predicate hasEntries(TContext context) {
  not context instanceof PerRequest
  or
  exists(string key | context = PerRequest(key) and hasKeyTrait(key, "has-entries"))
}

private module Entries implements ChannelSig {
  class Channel = TContext;

  predicate sends(Instruction sender, Channel channel, string key) {
    putsEntry(sender, channel, key, _)
    or
    Fields::sends(sender.(StoreInstruction), channel, key)
  }

  predicate receives(Instruction receiver, Channel channel, string key) {
    exists(CallInstruction call | call = receiver and takes(call, channel) and hasEntries(channel) |
      if exists(aStringOf(call.getArgument(0)))
      then key = aStringOf(call.getArgument(0))
      else key = anyKey()
    )
    or
    isContext(receiver.(IndexInstruction).getOperand(0), channel) and
    key = keyNamedBy(receiver.getOperand(1))
    or
    exists(Instruction base, Instruction name | reflects(receiver, "getattr", base, name) |
      isContext(base, channel) and key = keyNamedBy(name)
    )
    or
    Fields::receives(receiver, channel, key) and putsEntry(_, channel, key, _)
  }
}

/** Holds if `value` is put into a context or a queue, and `taken` may get it out in another function. */
predicate isHandedOver(Instruction value, Instruction taken) {
  exists(Instruction place |
    MakeChannels<Entries>::delivers(place, taken) and canMeet(place, taken)
  |
    putsEntry(place, _, _, value)
    or
    value = place.(StoreInstruction).getValue() and not taken instanceof LoadInstruction
  ) and
  not value instanceof ConstantInstruction
  or
  // The processor of a queue of jobs gets what is added, as the `data` of a job.
  exists(Instruction job | isJobData(value, job) and readsMember(job, "data", taken))
}

private predicate isJobData(Instruction value, ParameterInstruction job) {
  exists(string queue, CallInstruction add, CallInstruction process |
    isArgumentWithTrait(add, value, "job-data") and
    queue = queueNameOf(add) and
    queue = queueNameOf(process) and
    exists(Instruction callback, IRFunction processor |
      isArgumentWithTrait(process, callback, "job-processor") and
      holds(originOf(callback), processor.getClosure()) and
      job = processor.getParameter(0)
    )
  )
}

/** A queue of jobs is known by its name, since those who add and those who process each make an object for it. */
bindingset[call]
private string queueNameOf(CallInstruction call) {
  exists(CallInstruction made |
    call.isNew() and made = call or isContext(call.getReceiver(), MadeAt(made))
  |
    result = keyNamedBy(made.getArgument(0))
  )
}

/** Gets the name of an event. One that is in a field, as `Events.SAVED` is, goes by what is assigned there. */
bindingset[name]
private string eventNamedBy(Instruction name) {
  exists(Origin origin | origin = originOf(name) |
    if origin instanceof ConstantInstruction
    then result = origin.(ConstantInstruction).getValue()
    else
      if exists(constantIn(origin))
      then result = constantIn(origin)
      else result = anyKey()
  )
}

private string constantIn(LoadInstruction load) {
  exists(CallInstruction call | hasRole(call, ["emits", "listens"], _) |
    load = originOf(call.getArgument(0))
  ) and
  if sees(load, _)
  then result = aStringOf(any(StoreInstruction store | sees(load, store)).getValue())
  else (
    result = "." + load.getName()
    or
    result =
      aStringOf(any(StoreInstruction store |
          store.getName() = load.getName() and store.getBase() instanceof AllocateInstruction
        ).getValue())
  )
}

private predicate isEmitter(TContext context) {
  exists(Instruction maker | context = MadeAt(maker) and isMadeAs(valueWithTrait("emitter"), maker))
  or
  exists(string key | context = PerRequest(key) and hasKeyTrait(key, "shared-emitter"))
}

/** Holds if `call` sends or subscribes, which is `role`. Its data or its listener is at `position`, after any event's name. */
private predicate usesEmitter(
  CallInstruction call, string role, TContext emitter, string event, int position
) {
  isEmitter(emitter) and
  role = ["emits", "listens"] and
  hasRole(call, role, position) and
  (
    isContext([call.getReceiver(), call.getCallee()], emitter)
    or
    // Django's `@receiver(signal)` has the emitter, or a list of them, as its argument.
    call.getCalleeName() = "receiver" and
    isContext([call.getArgument(0), call.getArgument(0).(AllocateInstruction).getAnOperand()],
      emitter)
  ) and
  if position = 1 then event = eventNamedBy(call.getArgument(0)) else event = anyKey()
}

private module Events implements ChannelSig {
  class Channel = TContext;

  predicate sends(Instruction sender, Channel channel, string key) {
    usesEmitter(sender, "emits", channel, key, _)
  }

  predicate receives(Instruction receiver, Channel channel, string key) {
    exists(CallInstruction call, int position |
      usesEmitter(call, "listens", channel, key, position)
    |
      receiver = call.getArgument(position)
      or
      exists(CallInstruction decoration | decoration.isDecoration() |
        call = decoration.getCallee() and receiver = decoration.getArgument(0)
      )
    )
  }
}

/** Holds if `call` emits an event to which `listener` is subscribed. */
predicate notifies(CallInstruction call, Instruction listener) {
  MakeChannels<Events>::delivers(call, listener)
}

/** Holds if `call` emits an event with `value`. The label and the position are as in `hasArgument`. */
predicate emits(CallInstruction call, string label, int position, Instruction value) {
  exists(int first, int written |
    usesEmitter(call, "emits", _, _, first) and hasArgument(call, label, written, value)
  |
    if label = ["", "*"] then written >= first and position = written - first else position = 0
  )
}
