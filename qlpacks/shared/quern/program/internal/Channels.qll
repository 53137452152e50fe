/**
 * Joins what is put into an object in one place with what is taken out of it in another, where no call leads from the one
 * to the other: a queue, a thread-local, the attributes of a request, or an emitter of events.
 *
 * A language says which object each end is about, and under which key. The steps count as jumps, since the two ends may
 * run under any callers.
 */

private import quern.ir.Values

/** Gets the key of an end that has none, as in `queue.put(x)`, or whose key is worked out at run time. It meets all. */
string anyKey() { result = "(any)" }

/** Gets the key that `key` is, which is any unless it is always one literal. */
bindingset[key]
string keyNamedBy(Instruction key) {
  if exists(fixedKey(key)) then result = fixedKey(key) else result = anyKey()
}

/** The two ends of some channels. */
signature module ChannelSig {
  /** What tells one channel from another, such as the place that makes it. */
  class Channel;

  /** Holds if `sender`, a value or a call, goes into `channel` under `key`. */
  predicate sends(Instruction sender, Channel channel, string key);

  /** Holds if `receiver`, a value or a listener, gets what `channel` has under `key`. */
  predicate receives(Instruction receiver, Channel channel, string key);
}

/** Provides the pairs of ends that meet. */
module MakeChannels<ChannelSig Ends> {
  /** Holds if `receiver` may get what `sender` gives. */
  predicate delivers(Instruction sender, Instruction receiver) {
    exists(Ends::Channel channel, string key | Ends::sends(sender, channel, key) |
      Ends::receives(receiver, channel, [key, anyKey()])
      or
      key = anyKey() and Ends::receives(receiver, channel, _)
    )
  }
}
