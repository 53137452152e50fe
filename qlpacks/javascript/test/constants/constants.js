import { LIMIT, Mode, ready, refuse } from "./limits.js";
import { notFound } from "next/navigation";
const sizes = require("./sizes.js");
const Koa = require("koa");

function numbers() {
  const n = 7;
  sink(n / 2 === 3.5 && -n % 3 === -1 && (1 << 31) < 0 ? "a" : source());
  sink(0.1 + 0.2 === 0.3 ? "a" : source()); // $ value
  sink(n == "7" ? source() : "a"); // $ value
  let i = 0;
  sink([source(), "a"][i++]); // $ value
  let j = 0;
  j++;
  if (j !== 1) sink(source());
  const user = null;
  const name = user && user.name;
  if (name) sink(source());
  if (name === null) sink(source()); // $ value
}

function texts() {
  const mode = "fast";
  if (mode.length !== 4 || mode.includes("x") || `${mode}${1 + 1}` !== "fast2") sink(source());
  switch (mode.toUpperCase().charAt(1)) {
    case "F":
      sink(source());
    case "A":
    case "S":
      sink(source()); // $ value
      break;
    default:
      sink(source());
  }
  if (mode.startsWith("a", 1)) sink(source()); // $ value
  if (import.meta) sink(source()); // $ value
}

function names() {
  if (LIMIT < 10 || Mode.FAST === "slow" || sizes.SMALL > 1) sink(source());
  if (ready) sink(source()); // $ value
  const state = { done: false };
  watch(state);
  if (state.done) sink(source()); // $ value
  const table = { [Mode.FAST]: source(), [Mode.SLOW]: "a" };
  sink(table[Mode.SLOW]);
  sink(table[Mode.FAST]); // $ value
}

function positions() {
  const items = ["a"];
  items.push(source(), "c");
  items.shift();
  sink(items[0]); // $ value
  sink(items[items.length - 1]);
  const longer = ["z", ...items];
  sink(longer[0]);
  sink(longer[1]); // $ value
  sink(items.pop());
  sink(items.pop()); // $ value
  const later = ["a", source()];
  setTimeout(() => later.shift());
  sink(later[0]); // $ value
}

async function reject() {
  throw new Error();
}

new Koa().use(async (ctx) => {
  const [a, b, c, d, e, f] = [source(), source(), source(), source(), source(), source()];
  if (!safe(a)) ctx.throw(400);
  sink(a);
  if (!safe(b)) refuse("b");
  sink(b);
  if (!safe(c)) sizes.fail();
  sink(c);
  if (!safe(d)) notFound();
  sink(d);
  if (!safe(e)) reject();
  sink(e); // $ value
  if (!safe(f)) await reject();
  sink(f);
});

function keys(unknown) {
  const written = { [Mode.FAST]: source(), slow: "a" };
  sink(written.fast); // $ value
  sink(written.slow);
  const named = { fast: source(), slow: "a" };
  sink(named[Mode.FAST]); // $ value
  sink(named["s" + "low"]);
  sink(named[unknown]); // $ value
  const filled = {};
  filled[unknown] = source();
  sink(filled.fast); // $ value
  const replaced = { fast: source() };
  replaced[Mode.FAST] = "a";
  sink(replaced.fast);
}
