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
