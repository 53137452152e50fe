// Running this file confirms the times, and order.ql holds the control-flow graph to them.
let clock = 0;

function t(value, ...times) {
  if (!times.includes(clock)) throw new Error(`it is ${clock}, not ${times}`);
  clock++;
  return value;
}

function dead() {
  process.exit(1);
}

const never = dead;

function operands() {
  t(Math.max, 0)(t(1, 1) + t(2, 2), ...t([3], 3));
  ({ [t("a", 4)]: t(1, 5), ...t({}, 6), b: t(2, 7) });
  t([1], 8)[t(0, 9)] = t(2, 10);
  t([1], 11)[t(0, 12)] += t(1, 13);
  `${t(1, 14)}${t(2, 15)}`;
  new (t(Array, 16))(t(1, 17));
}

function shortCircuits() {
  t(0, 0) && dead();
  t(1, 1) || dead();
  t(0, 2) ?? dead();
  t(1, 3) ? t(0, 4) : dead();
  t(null, 5)?.a[dead()](dead());
  t({ a: 1 }, 6).a ||= dead();
  false && never();
  const { a = t(1, 8), b = dead() } = t({ b: 1 }, 7);
  t(0, 9);
}

function loops() {
  for (let index = t(0, 0); t(index < 2, 1, 4, 7); t(index++, 3, 6)) t(0, 2, 5);
  do t(0, 8);
  while (t(false, 9));
  outer: for (const row of t([1, 2], 10)) {
    for (const key in t({ a: 1 }, 11, 12)) continue outer;
    dead();
  }
  while (true) return t(0, 13);
  never();
}

function switches() {
  switch (t(3, 0)) {
    case t(1, 1):
      dead();
    default:
      t(0, 3);
    case t(2, 2):
      t(0, 4);
      break;
      never();
  }
  block: {
    t(0, 5);
    break block;
    never();
  }
  t(0, 6);
}

function exceptions() {
  try {
    t(null, 0).a;
    dead();
  } catch {
    t(0, 1);
  } finally {
    t(0, 2);
  }
  try {
    try {
      throw t(1, 3);
    } finally {
      t(0, 4);
    }
    never();
  } catch (error) {
    return t(0, 5);
  } finally {
    t(0, 6);
  }
  never();
}

function classes() {
  class Inner extends t(Object, 0) {
    [t("name", 1)]() {}
    static field = t(0, 2);
    static {
      t(0, 3);
    }
  }
}

for (const test of [operands, shortCircuits, loops, switches, exceptions, classes]) {
  clock = 0;
  test();
}
console.log("confirmed");
