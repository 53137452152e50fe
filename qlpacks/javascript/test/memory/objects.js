class Box {
  constructor(item) { this.item = item; }
  read() { return this.item; }
  write(item) { this.item = item; }
  writeSometimes(item) { if (item) this.item = item; }
  itself() { return this; }
}

function aStoreIsSeenAfterIt() {
  const box = {}, items = [], map = new Map();
  sink(box.item);
  sink(map.get("key"));
  for (const item of items) sink(item);
  box.item = source();
  map.set("key", source());
  items.push(source());
  sink(box.item); // $ value
  sink(map.get("key")); // $ value
  for (const item of items) sink(item); // $ value
}

function aLoopComesBackToIt(turns) {
  const box = {};
  let last = null;
  for (const _ of turns) {
    const fresh = {};
    sink(fresh.item);
    sink(box.item); // $ value
    fresh.item = "fixed";
    sink(last.item); // $ value
    last = fresh;
    fresh.item = box.item = source();
  }
}

function overwrites(flag) {
  const box = new Box(source());
  box.item = parseInt(box.item);
  sink(box.item);
  box.write(source());
  sink(box.read()); // $ value
  box.write("fixed");
  sink(box.read());
  box.item = source();
  box.writeSometimes(flag);
  sink(box.item); // $ value
  if (flag) box.item = "yes";
  sink(box.item); // $ value
  if (flag) box.item = "yes";
  else box["item"] = "no";
  sink(box.item);
}

function keys() {
  const table = { a: source(), b: source() };
  delete table.a;
  sink(table.a);
  sink(table.b); // $ value
  sink({ ...table, b: "fixed" }.b);
  sink({ b: "fixed", ...table }.b); // $ value
  const map = new Map();
  map.set("a", source());
  map.set("b", source());
  map.set("c", source());
  map.set("a", "fixed");
  map.delete("b");
  sink(map.get("a"));
  sink(map.get("b"));
  sink(map.get("c")); // $ value
  map.clear();
  sink(map.get("c"));
}

function showLimit({ limit, order }) {
  sink(limit);
  sink(order); // $ taint
}

function aFieldOfWhatIsUntrustedAsAWhole() {
  const form = source();
  form.limit = parseInt(form.limit);
  form.page.size = 10;
  sink(form.page.size);
  sink(form.page.title); // $ taint
  showLimit(form);
}

function either(given) {
  const fallback = { item: source() };
  const options = given || fallback;
  options.item = "fixed";
  sink(options.item);
  sink(fallback.item); // $ value
}

function aliases() {
  const box = {};
  const same = box, outer = { box }, boxes = [box];
  sink(outer.box.item);
  same.item = source();
  sink(box.item); // $ value
  sink(outer.box.item); // $ value
  sink(boxes[0].item); // $ value
}

function returnedAliases() {
  const first = new Box(), inner = new Box();
  const outer = new Box(inner);
  first.itself().item = source();
  outer.read().item = source();
  sink(first.item); // $ value
  sink(inner.item); // $ value
}

function builtThenStored(rows) {
  const out = [];
  for (const _ of rows) {
    const entry = {};
    entry.name = source();
    entry.name = "fixed";
    out.push(entry);
  }
  sink(out[0].name);
}

function fill(outer) { outer.inner.item = source(); }
function replace(outer) { outer.inner = { item: source() }; }
function register(registry, box) { registry.boxes.push(box); }

function changesByACallee() {
  const inner = {}, old = {}, late = {}, registry = { boxes: [] };
  sink(inner.item);
  fill({ inner });
  sink(inner.item); // $ value
  replace({ inner: old });
  sink(old.item);
  register(registry, late);
  late.item = source();
  sink(registry.boxes[0].item); // $ value
}

function collect(items, into) { items.forEach(() => into.push(source())); }

function closures(items) {
  let text = "fixed";
  const found = [];
  const read = () => text;
  const write = (value) => { text = value; };
  sink(read());
  write(source());
  sink(read()); // $ value
  write("fixed");
  sink(text);
  sink(found[0]);
  collect(items, found);
  sink(found[0]); // $ value
}

function aClosureThatMayRunAtAnyTime() {
  const box = {};
  setTimeout(() => { box.item = source(); });
  box.item = "fixed";
  setTimeout(() => sink(box.item)); // $ value
}

function deep() {
  const value = { a: { b: { c: { d: { e: { f: source() } } } } } };
  sink(value.a.b.c.d.e.f); // $ value
  sink(value.a.b.c.d.e.a);
}

function apply(callback, value) { return callback(value); }
function applyLater(callback, value) { return apply(callback, value); }

function callbacksOfOtherCallers() {
  apply((value) => sink(value), source()); // $ value
  apply((value) => sink(value), "fixed");
  applyLater((value) => sink(value), source()); // $ value
  applyLater((value) => sink(value), "fixed");
  sink(apply(() => source(), "fixed")); // $ value
  sink(apply(() => "fixed", "fixed"));
}

function appendingMovesNoItem() {
  const items = unknown() ? ["fixed", source()] : ["fixed", "fixed", "fixed"];
  if (unknown()) items.push(source());
  sink(items[0]);
  sink(items[1]); // $ value
  sink(items[3]); // $ value
  for (const item of items) sink(item); // $ value
}

class Chain {
  first(value) { this.a = value; return this; }
  second(value) { this.b = value; return this; }
  both(value) { return this.first(value).second(value); }
  again(value) { return this.second(value); }
}

function chainedCallsAreAboutOneObject() {
  sink(new Chain().first(source()).second("fixed").a); // $ value
  sink(new Chain().first(source()).second("fixed").b);
  sink(new Chain().first("fixed").again(source()).b); // $ value
  const chain = new Chain();
  chain.first("fixed").both(source());
  sink(chain.b); // $ value
}
