// Where Quern must agree with GitHub, and with spreadsheets.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { pathMatcher } from "../../src/extract/path-pattern.ts";
import { folderWith, projectRoot, quern } from "./quern.ts";

const FLAW = "eval(location.hash);\n";
const CONFIG = ".github/codeql/codeql-config.yml";

describe("a pattern of paths", () => {
  function scanned(config: object, names: string[]) {
    const cwd = folderWith({
      [CONFIG]: JSON.stringify(config),
      ...Object.fromEntries(names.map((name) => [name, FLAW])),
    });
    const { stdout, stderr } = quern(["scan", ".", "--format", "json"], { cwd });
    return { stderr, paths: JSON.parse(stdout).alerts.map(({ location }) => location.path) };
  }

  test("has no wildcard but stars", () => {
    const ignored = ["a?.js", "[bc].js", "d+.js", "!e.js", "(f|g).js", "@(h).js", "i{1..2}.js", "{{j}}.js"];
    const kept = ["ax.js", "b.js", "dd.js", "e.js", "f.js", "h.js", "i1.js"];
    const { paths, stderr } = scanned({ "paths-ignore": ignored }, [...ignored, ...kept]);
    expect(paths).toEqual(kept);
    expect(stderr).toMatch(/codeql-config.yml:1:\d+: warning: `\?` in a path stands for itself/);
  });

  test("with many stars does not backtrack", () => {
    const names = [`${"a".repeat(200)}.js`, `${"a/".repeat(40)}a.js`];
    const patterns = [`${"*a".repeat(30)}*b`, `${"**/a/".repeat(20)}b`, "{a,b}".repeat(50)];
    expect(scanned({ "paths-ignore": patterns }, names).paths).toHaveLength(2);
  });

  test.each([
    ["src", ["src", "src/a/b"], ["a/src", "srcs"]],
    ["./src//a/", ["src/a/b"], ["src/b"]],
    ["src/**", ["src/a", "src/.a/b"], ["src"]],
    ["**/t/**", ["t/a", "a/b/t/c"], ["a/t", "at/a"]],
    ["a/**/b", ["a/b", "a/x/y/b/c"], ["a/xb"]],
    ["*.js", [".a.js"], ["a/b.js", "a.jsx"]],
    ["**.js", ["a/b.js"], ["a/b.ts"]],
    ["**/*.{js,t{s,sx}}", ["a/b.js", "b.tsx", "a.{js,t{s,sx}}"], ["a.t"]],
  ])("%s", (pattern, matched, others) => {
    expect([...matched, ...others].filter(pathMatcher([pattern]))).toEqual(matched);
  });

  test("matches as a regular expression would", () => {
    const text = (...units) => fc.string({ unit: fc.constantFrom(...units), minLength: 1, maxLength: 3 });
    const name = fc.oneof(
      text("a", "b", "*").filter((each) => !each.includes("**")),
      fc.constant("**"),
    );
    const some = (item) => fc.array(item, { minLength: 1, maxLength: 4 });
    const agrees = (pattern: string[], path: string[]) => {
      const parts = pattern.map((each, index) =>
        each === "**"
          ? `([^/]+/)${index === pattern.length - 1 ? "+" : "*"}`
          : `${each.replaceAll("*", "[^/]*")}/`,
      );
      return (
        pathMatcher([pattern.join("/")])(path.join("/")) ===
        RegExp(`^${parts.join("")}`).test(`${path.join("/")}/`)
      );
    };
    fc.assert(fc.property(some(name), some(text("a", "b")), agrees), { seed: 1, numRuns: 3000 });
  });
});

test("the recipes upload with a version of the action that GitHub still supports", () => {
  const recipes = readFileSync(join(projectRoot, "docs", "ci.md"), "utf8");
  expect(new Set(recipes.match(/upload-sarif@\w+/g))).toEqual(new Set(["upload-sarif@v4"]));
});

test("annotations come most severe first", () => {
  const query = (id: string, severity: string, score = "") =>
    `/**\n * @kind problem\n * @id t/${id}\n * @problem.severity ${severity}\n * ${score && `@security-severity ${score}`}\n */\nimport javascript\nfrom File f select f, "Here."`;
  const cwd = folderWith({
    "q/a.ql": query("a", "recommendation"),
    "q/b.ql": query("b", "warning", "9.9"),
    "q/c.ql": query("c", "error", "5.0"),
    "q/d.ql": query("d", "error", "9.8"),
    "x.js": "x;",
    "y.js": "y;",
  });
  const { stdout } = quern(["scan", ".", "--queries", "q", "--format", "github"], { cwd });
  const order = [...stdout.matchAll(/file=(\w).*\(t\/(\w)\)/g)].map(([, file, rule]) => rule + file);
  expect(order.join(" ")).toBe("dx dy cx cy bx by ax ay");
});

test.each([
  ["a byte-order mark", Buffer.from(`\ufeff${FLAW}`), "\ufeffeval(location.hash);\n"],
  ["Latin-1", Buffer.from("eval(location.hash); // é\n", "latin1"), "eval(location.hash);//\ufffd\n"],
  ["a space within a line break", Buffer.from("eval(location.hash);\r \n"), "eval(location.hash);\n\n"],
  ["UTF-16", Buffer.from(`\ufeff${FLAW}`, "utf16le"), FLAW],
])("the fingerprint of a file with %s is of the text that GitHub would hash", (_, bytes, hashed) => {
  const { stdout } = quern(["scan", folderWith({ "a.js": bytes }), "--format", "sarif"]);
  const hash = [...`${hashed}\uffff`.padEnd(100, "\0")].reduce(
    (sum, unit) => BigInt.asUintN(64, sum * 37n + BigInt(unit.charCodeAt(0))),
    0n,
  );
  expect(JSON.parse(stdout).runs[0].results[0].partialFingerprints.primaryLocationLineHash).toBe(
    `${hash.toString(16)}:1`,
  );
});

describe("external CSV", () => {
  function read(types: string[], text: string) {
    const declared = types.map((type, index) => `${type} c${index}`);
    const names = types.map((_, index) => `c${index}`);
    const cwd = folderWith({
      "q.ql": `external predicate e(${declared});\nfrom ${declared} where e(${names}) select ${names}`,
      "e.csv": text,
    });
    const { stdout, stderr } = quern(["query", "run", "q.ql", "--external", "e=e.csv", "--format", "csv"], {
      cwd,
    });
    return { stderr, rows: stdout.trim().split(/\r?\n/).slice(1) };
  }

  test.each([
    ["string int", "a,b\t1\r\nc;d\t2\r\n", ['"a,b",1', '"c;d",2']],
    ["string int", '"a;b";1\nc,d;2', ['"a;b",1', '"c,d",2']],
    ["string float", "a;1,5\nb;2", ['"a",1.5', '"b",2.0']],
    ["string string", "sep=;\na,b;c", ['"a,b","c"']],
    ["string int", "a;1;;\n;;;\n  \nb;2;;", ['"a",1', '"b",2']],
    ["string string", "a,b\n,", ['"",""', '"a","b"']],
    ["string", "a;b", ['"a;b"']],
  ])("of (%s) may be %j", (types, text, rows) => {
    expect(read(types.split(" "), text)).toEqual({ stderr: "", rows });
  });

  test("that fits two ways keeps to commas, with a warning", () => {
    expect(read(["string", "string"], "a,b;c")).toEqual({
      rows: ['"a","b;c"'],
      stderr: expect.stringContaining("split at commas, though semicolons would fit too"),
    });
  });

  test("has its fault shown under the separator that was meant", () => {
    expect(read(["string", "int"], "a,b;1\nc;x").stderr).toContain(
      "e.csv:2:3: error: this is not of type int",
    );
  });
});
