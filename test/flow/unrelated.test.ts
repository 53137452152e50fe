// No limit of the analysis may depend on the size of the whole program.
import { expect, test } from "vitest";
import { scanned } from "../cli/flaws.ts";
import { folderWith, quern } from "../cli/quern.ts";
import { Random } from "../engine/programs/random.ts";
import { generate } from "./programs/generate.ts";
import { print } from "./programs/print.ts";

const times = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => line(index)).join("\n");

/** A generated program whose sources are parameters of a request, and whose sinks run commands. */
function application(seed: number, language: "python" | "javascript"): string {
  const text = print(generate(new Random(seed)), language);
  return language === "python"
    ? `import os\nfrom flask import request\n${text.replace(/source\((\d+)\)/g, 'request.args["$1"]').replace(/sink\(\d+, /g, "os.system(")}`
    : text.replace(/source\((\d+)\)/g, "location.hash").replace(/sink\(\d+, /g, "eval(");
}

/** Sixty fields with one more inside each, all of them in one object. Some have the names that the other programs use. */
const field = (index: number) => ["a", "b", "inner", "k"][index] ?? `f${index}`;
const CROWDED = `const all = { ${times(60, (n) => `${field(n)}: { a: location.hash },`)} };\n${times(60, (n) => `eval(all.${field(n)}.a);`)}\n`;

const MANY_STORES = `import os\nfrom flask import request\ndef main(o):\n${times(1100, (n) => `    o.f${n} = request.args["${n}"]`)}\n${times(1100, (n) => `    os.system(o.f${n})`)}\n`;

test.each([1, 2, 3])("adding unrelated files changes no alert, and no path (seed %i)", (seed) => {
  const random = new Random(seed);
  const programs = (prefix: string) =>
    Object.fromEntries(
      random
        .some(10, 15, () => random.between(1, 1e6))
        .flatMap((number) => [
          [`${prefix}${number}.py`, application(number, "python")],
          [`${prefix}${number}.js`, application(number, "javascript")],
        ]),
    );
  const own = { ...programs("own"), "own-crowded.js": CROWDED };
  const others = {
    ...programs("a"),
    ...programs("z"),
    "crowded.js": CROWDED.replaceAll("f1", "g"),
    ...(seed === 1 && { "many.py": MANY_STORES }),
  };
  const [alone, together] = [own, { ...own, ...others }].map((files) => {
    const { alerts } = scanned([
      folderWith(files),
      "--queries",
      "py/command-line-injection",
      "--queries",
      "js/code-injection",
    ]).findings;
    return alerts.filter(({ location }) => location.path.startsWith("own"));
  });
  expect(alone.length).toBeGreaterThan(40);
  expect(together).toEqual(alone);
});

test("a thousand stores in one file leave a flow through five fields in another", () => {
  const deep = `import os
from flask import request
class Box:
    def __init__(self, item):
        self.item = item
def main():
    box = Box(Box(Box(Box(Box(request.args["a"])))))
    os.system(box.item.item.item.item.item)
    os.system(box.item.item.item.item.other)
`;
  const { findings, alerts, status } = scanned([
    folderWith({ "deep.py": deep, "many.py": MANY_STORES }),
    "--strict",
  ]);
  expect([status, alerts.length]).toEqual([0, 1101]);
  expect(findings.alerts.filter(({ related }) => related.length !== 1)).toEqual([]);
  expect(findings.alerts[0].location).toMatchObject({ path: "deep.py", startLine: 8 });
});

test("where the search is widened, it says so, still finds the flow, and passes --strict", () => {
  const folder = folderWith({ "crowded.js": CROWDED });
  const { findings, alerts, status } = scanned([folder, "--strict"]);
  expect([status, alerts.length]).toEqual([0, 60]);
  expect(findings.gaps).toMatchObject([{ kind: "limit", widens: true, path: "crowded.js" }]);
  expect(quern(["scan", folder]).stderr).toMatch(
    /less exact in 1 place.*\n.*crowded\.js:\d+:\d+: so many fields/,
  );
});
