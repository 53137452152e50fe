import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { LANGUAGES } from "../../src/languages/index.ts";
import { folderWith, projectRoot, quern } from "../cli/quern.ts";

const packs = join(projectRoot, "qlpacks");
const filesNamed = (pattern: RegExp) =>
  readdirSync(packs, { recursive: true, encoding: "utf8" })
    .filter((name) => pattern.test(name))
    .map((name) => join(packs, name));

test("the packs' own tests pass", () => {
  const { stdout } = quern(["test", "run", join(packs, "shared", "test"), join(packs, "actions", "test")]);
  expect(stdout).toMatch(/^[1-9]\d* passed, 0 failed\n$/m);
});

test.each(LANGUAGES.filter(({ syntax }) => syntax).map(({ name }) => name))(
  "so do those of %s, on consistent databases",
  (name) => {
    const { stdout } = quern([
      "test",
      "run",
      join(packs, name, "test"),
      "--consistency-queries",
      join(packs, "shared", "consistency"),
    ]);
    expect(stdout).toMatch(/^[1-9]\d* passed, 0 failed\n$/m);
  },
);

// The shared libraries need a language's schema, and are checked as its imports.
test("every library compiles without a warning", () => {
  expect(
    quern(["query", "compile", "--check-only", "--warnings", "error", ...filesNamed(/^(?!shared).*\.qll$/)])
      .stderr,
  ).toMatch(/^\d+ files compiled without errors/);
});

test("each Actions query reports the flawed example of its help, and not the fixed one", () => {
  const files = {};
  const ids = filesNamed(/actions.queries.*\.ql$/).map((query, index) => {
    const id = /@id (\S+)/.exec(readFileSync(query, "utf8"))[1];
    const help = readFileSync(query.replace(/ql$/, "md"), "utf8");
    expect(help.split("\n")[0]).toBe(`# ${id}`);
    const [flawed, fixed] = [...help.matchAll(/```yaml\n([\s\S]*?)```/g)].map((match) => match[1]);
    Object.assign(files, {
      [`.github/workflows/flawed${index}.yml`]: flawed,
      [`.github/workflows/fixed${index}.yml`]: fixed,
    });
    return id;
  });
  const { alerts, fileProblems } = JSON.parse(
    quern(["scan", folderWith(files), "--suite", "all", "--format", "json"]).stdout,
  );
  const reports = (id, name) =>
    alerts.some(({ ruleId, location }) => ruleId === id && location.path.endsWith(`/${name}.yml`));
  expect(fileProblems).toEqual([]);
  expect(ids.filter((id, index) => !reports(id, `flawed${index}`))).toEqual([]);
  expect(ids.filter((id, index) => reports(id, `fixed${index}`))).toEqual([]);
});
