/** The value of a key, which `make` supplies the first time. */
export function memoised<Key, Value>(
  known: { get(key: Key): Value | undefined; has(key: Key): boolean; set(key: Key, value: Value): unknown },
  key: Key,
  make: () => Value,
): Value {
  const value = known.get(key);
  if (value !== undefined || known.has(key)) return value as Value;
  const made = make();
  known.set(key, made);
  return made;
}

/** Adds a value to the list of a key. */
export function addTo<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list === undefined) lists.set(key, [value]);
  else list.push(value);
}

/** The items without repeats, in order of first sight. */
export function distinct<T>(items: Iterable<T>): T[] {
  return [...new Set(items)];
}

/** The starts and all that they lead to, nearest first. */
export function reachable<T>(starts: Iterable<T>, successors: (item: T) => Iterable<T>): Set<T> {
  const found = new Set(starts);
  for (const item of found) for (const next of successors(item)) found.add(next);
  return found;
}
