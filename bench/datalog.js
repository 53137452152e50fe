// Datalog programs on seeded inputs, beside compiled Soufflé and DuckDB. Loading the CSV is part of each time.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { inputs } from "./inputs.js";
import { hasPeer, isOnPath, measure, QUERN, race, ratioLine, seeded } from "./measure.js";

const program = (name, extension) => join(import.meta.dirname, "programs", `${name}.${extension}`);
const lastNumber = ({ stdout }) => Number(/(\d+)\s*$/.exec(stdout)[1]);
const megabytes = ({ bytes }) => (bytes / 2 ** 20).toFixed(0);

/** Writes the inputs, and gives a function that runs a query on them. */
function prepare(name, folder) {
  const externals = Object.entries(inputs[name]()).flatMap(([table, rows]) => {
    writeFileSync(join(folder, `${table}.csv`), `${rows.join("\n")}\n`);
    return ["--external", `${table}=${table}.csv`];
  });
  return (threads, query = program(name, "ql")) =>
    measure(
      [...QUERN, "query", "run", query, ...externals, "--format", "csv", "--threads", threads],
      folder,
      true,
    );
}

function peersOf(name, folder) {
  const peers = {};
  if (isOnPath("souffle")) {
    spawnSync("souffle", ["-j2", "-o", join(folder, "compiled"), program(name, "dl")]);
    peers.Soufflé = () => measure([join(folder, "compiled"), "-j2"], folder, true);
  }
  // SQL has no recursion through two tables at once.
  if (existsSync(program(name, "sql")) && hasPeer("@duckdb/node-api")) {
    peers.DuckDB = () =>
      measure([process.execPath, join(import.meta.dirname, "duckdb.js"), program(name, "sql")], folder, true);
  }
  return peers;
}

function compare(name, folder) {
  const quern = prepare(name, folder);
  const peers = Object.entries(peersOf(name, folder));
  const [two, one, ...others] = race([() => quern("2"), () => quern("1"), ...peers.map(([, run]) => run)], 1);
  if ([one, ...others].some((run) => lastNumber(run) !== lastNumber(two)))
    throw new Error(`The results differ: ${[two, one, ...others].map(lastNumber)}`);
  return [
    ratioLine(`result ${lastNumber(two)}, one thread`, one, "two threads", two),
    ...peers.map(
      ([peer], index) =>
        `${ratioLine(peer, others[index], "Quern", two)}, ${megabytes(others[index])} MB and ${megabytes(two)} MB`,
    ),
    ...(isOnPath("souffle") ? [] : ["souffle is not on PATH, and is skipped"]),
  ];
}

const ATOM = /(?:not )?\w+\([\w, ]*\)|\w+ != \w+/.source;
const CONJUNCTION = new RegExp(`(?:${ATOM})(?: and (?:${ATOM}))+`, "g");

function shuffled(text, random) {
  return text.replace(CONJUNCTION, (conjunction) =>
    conjunction
      .split(" and ")
      .map((atom) => [random(1e6), atom])
      .sort(([a], [b]) => a - b)
      .map(([, atom]) => atom)
      .join(" and "),
  );
}

/** An order that comes up again is not run again. */
function orders(name, folder) {
  const quern = prepare(name, folder);
  const random = seeded(7);
  const texts = new Set(
    Array.from({ length: 20 }, () => shuffled(readFileSync(program(name, "ql"), "utf8"), random)),
  );
  const times = [...texts].map((text) => {
    writeFileSync(join(folder, "shuffled.ql"), text);
    return quern("2", "shuffled.ql").seconds;
  });
  return `${name}: the slowest of ${times.length} different orders takes ${(Math.max(...times) / Math.min(...times)).toFixed(2)} x the fastest`;
}

export const datalog = {
  ...Object.fromEntries(Object.keys(inputs).map((name) => [name, (folder) => compare(name, folder)])),
  orders: (folder) => Object.keys(inputs).map((name) => orders(name, folder)),
};
