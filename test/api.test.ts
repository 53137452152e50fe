import { join } from "node:path";
import { expect, test } from "vitest";
import * as api from "../dist/index.js";
import { folderWith, projectRoot } from "./cli/quern.ts";

const examples = join(projectRoot, "examples");

test("the API exports what it has promised", () => {
  expect(Object.keys(api).sort()).toEqual([
    "QuernError",
    "compileQuery",
    "createDatabase",
    "openDatabase",
    "runQuery",
    "scan",
  ]);
});

test("scans", async () => {
  expect((await api.scan(examples)).alerts.map(({ ruleId }) => ruleId)).toContain(
    "actions/code-injection/critical",
  );
  await expect(api.scan("missing")).rejects.toBeInstanceOf(api.QuernError);
});

test("says what a scan did not analyse, and can exclude it or be strict", async () => {
  const folder = folderWith({ "a.py": "", "b.php": "" });
  expect((await api.scan(folder)).gaps).toMatchObject([
    { kind: "no-front-end", path: "b.php", requested: false },
  ]);
  await expect(api.scan(folder, { strict: true })).rejects.toThrow(/1 gap .* b\.php/);
  expect((await api.scan(folder, { strict: true, exclude: ["*.php"] })).gaps).toMatchObject([
    { requested: true },
  ]);
});

test("creates and opens a database, and compiles and runs queries", async () => {
  const folder = folderWith({
    "q.ql":
      "import actions external predicate wanted(string id); from Job job where wanted(job.getId()) select job",
    "bad.ql": "select x",
  });
  await api.createDatabase(join(folder, "db"), { sourceRoot: examples, language: "actions" });
  const [table] = await api.runQuery(join(folder, "q.ql"), {
    database: await api.openDatabase(join(folder, "db")),
    externals: { wanted: [["label"]] },
  });
  expect(table.rows).toMatchObject([[{ label: "Job: label", location: { startLine: 24 } }]]);
  expect(await api.compileQuery(join(folder, "bad.ql"))).toMatchObject([
    { severity: "error", line: 1, column: 8 },
  ]);
});
