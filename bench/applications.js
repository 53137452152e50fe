// Scans of real applications, beside linters. QUERN_CORPORA names a folder with a checkout of each.
import { appendFileSync, cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { hasPeer, isOnPath, measure, QUERN, race, ratioLine } from "./measure.js";

/** A benchmark that needs a checkout. */
export function on(name, run) {
  return (folder) => {
    const root = join(process.env.QUERN_CORPORA ?? "corpora", name);
    return existsSync(root)
      ? run(root, folder)
      : [`there is no ${root}, so this is skipped: set QUERN_CORPORA`];
  };
}

export function scan(root, language, folder, flags = [], options = {}) {
  return measure(
    [...QUERN, "scan", root, "--language", language, "--format", "sarif", ...flags],
    folder,
    true,
    options,
  );
}

export const bandit = (root, folder) =>
  measure(["sh", "-c", 'bandit -q -r "$0" -f json; test $? -le 1', root], folder);
export const peak = ({ bytes }) => `peak memory: ${(bytes / 2 ** 20).toFixed(0)} MB`;
const WARM = { keepsCache: true };

function linesIn(root, pattern) {
  const files = readdirSync(root, { recursive: true, withFileTypes: true }).filter(
    (entry) => entry.isFile() && pattern.test(entry.name),
  );
  return files.reduce(
    (sum, { parentPath, name }) =>
      sum + readFileSync(join(parentPath, name), "latin1").split("\n").length - 1,
    0,
  );
}

/** Lines a second, beside Bandit's on netbox. */
function rate(root, language, pattern, folder) {
  const perSecond = (lines, { seconds }) =>
    `${Math.round(lines / seconds)} lines a second (${lines} in ${seconds.toFixed(1)} s)`;
  const own = scan(root, language, folder);
  const peer = isOnPath("bandit")
    ? on("netbox", (netbox) => [
        `Bandit on netbox: ${perSecond(linesIn(netbox, /\.py$/), bandit(netbox, folder))}`,
      ])(folder)
    : [];
  return [perSecond(linesIn(root, pattern), own), peak(own), ...peer];
}

const TAINT_QUERY = (name) => `import python
import semmle.python.dataflow.new.RemoteFlowSources
module Config implements DataFlow::ConfigSig {
  predicate isSource(DataFlow::Node node) { node instanceof RemoteFlowSource }
  predicate isSink(DataFlow::Node node) { node = any(DataFlow::CallNode call | call.getCalleeName() = "${name}").getAnArgument() }
}
select count(DataFlow::Node sink | TaintTracking::Global<Config>::flowTo(sink))
`;

/** Libraries in which nearly every value meets every other, and each public parameter is a source. */
const TANGLED = {
  eve: "python",
  cairosvg: "python",
  xstream: "java",
  jquery: "javascript",
  lodash: "javascript",
  vue: "javascript",
};
const AS_LIBRARY = ["--threat-model", "library", "--suite", "security-extended", "--no-default-excludes"];

function tangled(name, root, folder) {
  const own = scan(root, TANGLED[name], folder, AS_LIBRARY);
  const byDefault = scan(root, TANGLED[name], folder, ["--no-default-excludes"]);
  const notes = JSON.parse(own.stdout).runs.flatMap(
    (run) => run.invocations[0].toolExecutionNotifications ?? [],
  );
  if (
    notes.some(
      ({ properties, message }) => properties?.kind === "stopped-query" || /given up by/.test(message.text),
    )
  )
    throw new Error(own.stderr);
  return [`${ratioLine(name, own, "its default scan", byDefault)}, ${peak(own)}`];
}

export const applications = {
  libraries: (folder) =>
    Object.keys(TANGLED).flatMap((name) => on(name, (root) => tangled(name, root, folder))(folder)),

  netbox: on("netbox", (root, folder) => {
    const peers = isOnPath("bandit") ? [() => bandit(root, folder)] : [];
    const [two, one, peer] = race(
      [...["2", "1"].map((threads) => () => scan(root, "python", folder, ["--threads", threads])), ...peers],
      3,
    );
    if (one.stdout !== two.stdout) throw new Error("The results differ with the number of threads.");
    return [
      peer ? ratioLine("empty cache", two, "Bandit", peer) : "bandit is not on PATH, and is skipped",
      ratioLine("one thread", one, "two threads", two),
      peak(two),
    ];
  }),

  excalidraw: on("excalidraw", (root, folder) => {
    if (!hasPeer("eslint")) return ["ESLint could not be installed, so this is skipped"];
    const here = (...parts) => join(import.meta.dirname, ...parts);
    const eslint = [
      process.execPath,
      here("node_modules/eslint/bin/eslint.js"),
      "--config",
      here("eslint-security.js"),
      "--no-inline-config",
      "--quiet",
      ".",
    ];
    const [own, peer] = race(
      [() => scan(root, "javascript", folder), () => measure(eslint, folder, false, { cwd: root })],
      3,
    );
    return [ratioLine("empty cache", own, "ESLint", peer), peak(own)];
  }),

  ...Object.fromEntries(
    [
      ["traccar", "java", /\.java$/],
      ["spring", "java", /\.(java|kt)$/],
      ["miniflux", "go", /\.go$/],
      ["jellyfin", "csharp", /\.cs$/],
      ["package-index", "swift", /\.swift$/],
    ].map(([name, language, pattern]) => [
      name,
      on(name, (root, folder) => rate(root, language, pattern, folder)),
    ]),
  ),

  nginx: on("nginx", (root, folder) => {
    if (!isOnPath("cppcheck")) return ["cppcheck is not on PATH, so this is skipped"];
    const [own, peer] = race(
      [() => scan(root, "cpp", folder), () => measure(["cppcheck", "-j2", "--quiet", root], folder)],
      1,
    );
    return [ratioLine("empty cache", own, "cppcheck", peer), peak(own)];
  }),

  rescan: on("netbox", (original, folder) => {
    const root = join(folder, "code");
    cpSync(original, root, { recursive: true });
    const cold = scan(root, "python", folder);
    const same = scan(root, "python", folder, [], WARM);
    appendFileSync(join(root, "netbox/dcim/views.py"), "\nEDITED = True\n");
    const edited = scan(root, "python", folder, [], WARM);
    measure([...QUERN, "database", "create", "db", "--language", "python", "--source-root", root], folder);
    const query = (name) => {
      writeFileSync(join(folder, "taint.ql"), TAINT_QUERY(name));
      return measure([...QUERN, "query", "run", "taint.ql", "--database", "db"], folder, false, WARM);
    };
    measure([...QUERN, "database", "analyze", "db", "--format", "csv"], folder, false, WARM);
    query("filter");
    return [
      ratioLine("nothing edited", same, "cold", cold),
      ratioLine("one file edited", edited, "cold", cold),
      ratioLine("a changed taint query", query("render"), "cold", cold),
    ];
  }),

  growth: on("netbox", (original, folder) => {
    const copies = (count) => {
      for (let copy = 0; copy < count; copy++)
        cpSync(join(original, "netbox/dcim"), join(folder, `code${count}`, `copy${copy}`, "dcim"), {
          recursive: true,
        });
      return scan(join(folder, `code${count}`), "python", folder);
    };
    const [one, ten] = [copies(1), copies(10)];
    return [
      ratioLine("ten copies of netbox/dcim", ten, "one", one),
      `memory: ${(ten.bytes / one.bytes).toFixed(1)} x one`,
    ];
  }),
};
