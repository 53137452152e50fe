// The limit on the targets of a call in Python and JavaScript.
import { describe, expect, test } from "vitest";
import { scanned } from "./flaws.ts";
import { folderWith } from "./quern.ts";

const times = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => line(index)).join("\n");

describe("a call that could run very many functions", () => {
  const filesWith = (count: number) =>
    folderWith({
      "a.py": `import os\nfrom flask import request\ndef run():\n  for job in JOBS:\n    job(request.args["a"])\n${times(count, (n) => `def job${n}(text): ${n === 0 ? "os.system(text)" : "pass"}`)}\nJOBS = [${times(count, (n) => `job${n},`)}]\n`,
      "a.js": `const { exec } = require("child_process");\nconst app = require("express")();\napp.get("/", (req, res) => {\n  for (const job of jobs)\n    job(req.query.a);\n});\nconst jobs = [${times(count, (n) => `(text) => ${n === 0 ? "exec(text)" : n},`)}];\n`,
    });

  test("is named as a gap", () => {
    const { status, findings } = scanned([filesWith(49), "--strict"]);
    expect(findings.gaps).toMatchObject(
      ["a.js", "a.py"].map((path) => ({
        kind: "limit",
        path,
        position: { line: 5, column: 5 },
        message: expect.stringContaining("not followed into the 49 functions"),
      })),
    );
    expect([status, findings.alerts]).toEqual([2, []]);
  });

  test("is followed at the limit", () => {
    const { findings } = scanned([filesWith(48), "--strict"]);
    expect([findings.gaps, findings.alerts.length]).toEqual([[], 2]);
  });
});

test("a helper with very many callers runs the callback of each, and only that", () => {
  const folder = folderWith({
    "a.py": `import os\nfrom flask import request\ndef apply(f, x): f(x)\napply(lambda x: os.system(x), request.args["a"])\n${times(60, () => 'apply(lambda x: os.system(x), "ls")')}\n`,
    "a.js": `const { exec } = require("child_process");\nconst apply = (f, x) => f(x);\nfunction handle(req, res) { apply((x) => exec(x), req.query.a); }\n${times(60, () => 'apply((x) => exec(x), "ls");')}\n`,
  });
  const { findings } = scanned([folder, "--strict"]);
  expect([findings.gaps, findings.alerts.length]).toEqual([[], 2]);
});

test("a crowd of functions that comes to a helper out of a list is named as a gap", () => {
  const filesWith = (count: number) =>
    folderWith({
      "a.py": `import os\nfrom flask import request\ndef apply(f):\n  f(request.args["a"])\nfor job in [${times(count, (n) => `lambda x: ${n === 0 ? "os.system(x)" : n},`)}]:\n  apply(job)\n`,
    });
  const [few, many] = [12, 13].map((count) => scanned([filesWith(count), "--strict"]).findings);
  expect([few.gaps, few.alerts.length]).toEqual([[], 1]);
  expect(many.gaps).toMatchObject([{ kind: "limit", position: { line: 4, column: 3 } }]);
});
