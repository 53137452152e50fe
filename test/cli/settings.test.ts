// Mistakes in the files that say how code is to be understood.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, quern } from "./quern.ts";
import { placesOf, scanned } from "./scanned.ts";

const APPLICATION = {
  "a.ts": `import express from "express";
import { run } from "@lib/run";
express().get("/", (req, res) => { run(req.query.d); });
`,
  "lib/run.ts": 'import cp from "child_process"; export function run(x) { cp.exec(x); }\n',
};
const ALIASES = '{ "compilerOptions": { "baseUrl": ".", "paths": { "@lib/*": ["lib/*"] } } }';
const C = { "a.c": "int main() { return 0; }\n" };
const GO = { "a.go": "package main\n" };

test("a tsconfig.json that does not parse gets a warning on each run, until it is mended", () => {
  const cwd = folderWith({ ...APPLICATION, "tsconfig.json": ALIASES.replace('".",', '"."') });
  const warning =
    "tsconfig.json:1:39: warning: invalid JSON: expected `,`, so some imports may not be followed";
  for (const _ of ["fresh", "cached"]) {
    const { status, stdout, stderr } = quern(["scan", "."], { cwd });
    expect(stderr).toContain(warning);
    expect([status, stdout]).toEqual([0, expect.stringContaining("lib/run.ts:1")]);
  }
  expect(quern(["scan", ".", "--format=sarif"], { cwd }).stdout).toContain("invalid JSON");
  expect(quern(["database", "create", join(folderWith(), "db")], { cwd }).stderr).toContain(warning);
  writeFileSync(join(cwd, "tsconfig.json"), ALIASES);
  expect(quern(["scan", "."], { cwd }).stderr).not.toContain("warning:");
});

test.each([
  ["jsconfig.json:2:3", "double quotes", { ...APPLICATION, "jsconfig.json": "{\n  'a': 1 }" }],
  [
    "base.json:1:9",
    "expected `}`",
    { ...APPLICATION, "tsconfig.json": '{"extends":"./base"}', "base.json": '{ "a": 1' },
  ],
  [
    "tsconfig.json",
    '"./bsae", which was not found',
    { ...APPLICATION, "tsconfig.json": '{"extends":"./bsae"}' },
  ],
  ["lib/package.json:1:10", "expected `:`", { ...APPLICATION, "lib/package.json": '{ "name" "lib" }' }],
  ["tsconfig.json", "not a text file", { ...APPLICATION, "tsconfig.json": "\0\0\0\x01" }],
  ["compile_commands.json:1:17", "expected `]`", { ...C, "compile_commands.json": '[{"file": "a.c"}' }],
  ["compile_commands.json", "not a list", { ...C, "compile_commands.json": "{}" }],
  ["compile_commands.json", "entry 2", { ...C, "compile_commands.json": '[{"file": "a.c"}, {"file": 1}]' }],
  ["go.mod:1:1", "`modul` is not a directive", { ...GO, "go.mod": "modul example.com/a\n" }],
  ["go.mod:1:1", "no `module` line", { ...GO, "go.mod": "go 1.22\n" }],
  ["go.mod:2:1", "never closed", { ...GO, "go.mod": "module a\nrequire (\n\tb v1.0.0\n" }],
])("%s gets one warning: %s", (place, cause, files) => {
  const { status, stderr } = quern(["scan", "."], { cwd: folderWith(files) });
  const warnings = stderr.split("\n").filter((line) => line.includes("warning:"));
  expect([status, warnings]).toEqual([0, [expect.stringContaining(cause)]]);
  expect(warnings[0].split(": warning: ")[0]).toBe(place);
});

test("what the tools accept gets no warning", () => {
  const findings = scanned(
    folderWith({
      ...APPLICATION,
      ...GO,
      "tsconfig.json":
        '\ufeff// a\n{ "extends": ["./.generated/tsconfig.json", "@tsconfig/node20", "./config/base",], /* b * c */ }',
      "config/base.json": '{ "compilerOptions": { "paths": { "@lib/*": ["../lib/*",], /** d */ } } } // e',
      "lib/tsconfig.json": "",
      "go.mod":
        '// a\r\nmodule (\r\n\t"example.com/a" // b\r\n)\r\nrequire ()\r\nretract [v1.0.0, v1.1.0]\r\n',
      "docs/go.mod": "// Not part of the module.\n",
    }),
  );
  expect([findings.gaps, placesOf(findings)]).toEqual([[], ["lib/run.ts:1"]]);
});
