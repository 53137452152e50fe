import { promisify } from "node:util";
import fetchOne, { SETTING } from "@app/settings";
import { shout } from "@shop/text";
const legacy = require("./legacy");

const identity = (value: string) => value;

function calls() {
  sink(identity(source())); // $ value
  sink(identity("fixed"));
  sink(identity.call(null, source())); // $ value
  sink(`<${source() as string}>`); // $ taint
  sink(source().length);
  ((first, ...rest) => sink(rest[0]))(1, source()); // $ value
}

function collections() {
  const { a, b, ...others } = { a: source(), b: 1, c: source() };
  sink(a); // $ value
  sink(b);
  sink({ ...others }.c); // $ value
  const [first, second] = ["fixed", source()];
  sink(first);
  sink(second); // $ value
  [source()].map((item) => ({ item })).forEach(({ item }) => sink(item)); // $ value
  sink([source()].map(() => "fixed")[0]);
  const table = new Map();
  table.set("a", source());
  sink(table.get("a")); // $ value
  sink(table.get("b"));
}

class Base {
  constructor(
    readonly kept: string,
    readonly other = "fixed",
  ) {}

  get shown() {
    return this.kept;
  }
}

class Child extends Base {
  constructor(kept) {
    super(kept);
  }
}

function Box(content) {
  this.content = content;
}

Box.prototype.open = function () {
  return this.content;
};

function objects() {
  sink(new Child(source()).shown); // $ value
  sink(new Child(source()).other);
  sink(new Box(source()).open()); // $ value
  sink(new Box("fixed").open());
}

function later(value, done) {
  done(value);
}

async function promises() {
  sink(await new Promise((resolve) => resolve(source()))); // $ value
  Promise.resolve(source()).then((value) => sink(value)); // $ value
  later(source(), (value) => sink(value)); // $ value
  promisify((value) => sink(value))(source()); // $ value
}

function guards(options) {
  const value = source();
  if (safe(value)) sink(value);
  const isFine = safe(value) && options.strict;
  if (isFine) sink(value);
  options.name = value;
  if (!safe(options.name)) return sink(options.name); // $ value
  sink(options.name);
}

const Title = ({ text, size }) => [sink(text), sink(size.a)]; // $ value
<Title text={source()} size={{ a: 1 }} />;

sink(fetchOne()); // $ value
sink(SETTING); // $ value
sink(legacy.load()); // $ value
sink(shout(source())); // $ taint
