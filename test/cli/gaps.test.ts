import { readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { digest, FLAWED_JS, FLAWED_PY, scanned } from "./flaws.ts";
import { folderWith, quern } from "./quern.ts";
import { commitAll } from "./scanned.ts";

const MINIFIED = `/*! app */\n${"function a(b){var c=b+1;if(c)return c}".repeat(80)}\n`;
const PHP = "<?php system($_GET['c']);\n";

const MIXED = {
  "app.js": FLAWED_JS,
  "broken.js": "let = = ;",
  "index.php": PHP,
  "lib/tool.rb": "system(ARGV[0])\n",
  "static/bundle.js": MINIFIED,
  "node_modules/left/index.js": FLAWED_JS,
  "node_modules/left/lib/more.js": FLAWED_JS,
  "env/pyvenv.cfg": "",
  "env/lib/six.py": "",
  ".gitignore": "out/\n*.log\nlocal.js\npictures/\n",
  "out/made.js": FLAWED_JS,
  "local.js": FLAWED_JS,
  // None of these is source.
  "debug.log": "",
  "pictures/cat.png": "",
  "vendor/LICENSE": "",
  "README.md": "",
};
const MIXED_GAPS = [
  "unread: broken.js",
  "PHP: index.php",
  "Ruby: lib/tool.rb",
  "ignored: local.js",
  "ignored: out/",
  "minified: static/bundle.js",
  "vendored: env/",
  "vendored: node_modules/",
];

function many(count: number, name: (index: number) => string, text = ""): Record<string, string> {
  return Object.fromEntries(Array.from({ length: count }, (_, index) => [name(index), text]));
}

describe("what was not analysed", () => {
  const root = folderWith(MIXED);

  test("is in the summary and the JSON, the same from the cache", () => {
    const { status, stdout, stderr, alerts, gaps, findings } = scanned(["."], { cwd: root });
    expect([status, alerts, gaps]).toEqual([0, ["app.js"], MIXED_GAPS]);
    expect(findings.gaps.at(-1)).toEqual({
      kind: "left-out",
      path: "node_modules",
      reason: "vendored",
      folder: { fileCount: 2 },
      message: "left out: vendored (2 files)",
      requested: false,
    });
    expect(findings.fileProblems).toMatchObject([{ path: "broken.js", line: 1 }]);
    expect(stderr).toContain(`Not analysed:
  PHP, which has no front end (1 file): index.php
  Ruby, which has no front end (1 file): lib/tool.rb
  ignored by git (1 folder and 1 file): local.js, out/ (1 file)
  minified (1 file): static/bundle.js
  vendored (2 folders): node_modules/ (2 files), env/ (1 file)
`);
    expect(scanned(["."], { cwd: root })).toMatchObject({ stdout, stderr });
  });

  test("is in the SARIF and the HTML", () => {
    const [run] = JSON.parse(quern(["scan", root, "--format", "sarif"]).stdout).runs;
    const notifications = run.invocations[0].toolExecutionNotifications;
    expect(notifications.map(({ locations }) => locations[0].physicalLocation.artifactLocation.uri)).toEqual(
      MIXED_GAPS.map((gap) => gap.replace(/^.*: |\/$/g, "")),
    );
    const declared = run.tool.driver.notifications.map(({ id }) => id);
    for (const { descriptor } of notifications) expect(declared).toContain(descriptor.id);
    const page = quern(["scan", root, "--format", "html"]).stdout;
    expect(digest(/id="data">(.*)<\/script>/.exec(page)[1]).gaps).toEqual(MIXED_GAPS);
  });

  test("is kept in a database, for when the tree has gone", () => {
    const [tree, cwd] = [folderWith(MIXED), folderWith()];
    expect(quern(["database", "create", "db", "-s", tree, "--exclude", "*.rb"], { cwd }).stderr).toContain(
      "PHP, which has no front end (1 file): index.php",
    );
    rmSync(tree, { recursive: true });
    const { status, stdout } = quern(["database", "analyze", "db", "--format", "json", "--strict"], { cwd });
    expect(digest(stdout).gaps).toEqual([
      ...MIXED_GAPS.filter((gap) => !/Ruby/.test(gap)),
      "excluded: lib/tool.rb",
    ]);
    expect(status).toBe(2);
  });

  test("--no-default-excludes leaves only what cannot be read", () => {
    expect(scanned([root, "--no-default-excludes"]).gaps).toEqual(MIXED_GAPS.slice(0, 3));
  });

  test("the summary gives the first few names, and --list-gaps all", () => {
    const cwd = folderWith({ "a.py": "", ...many(30, (index) => `web/p${index + 10}.php`) });
    expect(quern(["scan"], { cwd }).stderr).toContain(
      "(30 files): web/p10.php, web/p11.php, web/p12.php, and 27 more\n--list-gaps names them all.\n",
    );
    expect(quern(["scan", "--list-gaps"], { cwd }).stderr.match(/\.php$/gm)).toHaveLength(30);
  });

  test("a large folder is named once, and not counted to its end", () => {
    const cwd = folderWith({
      "a.py": "",
      ...many(600, (index) => `node_modules/p${index % 7}/m${index}.js`),
    });
    const { findings, gaps } = scanned([], { cwd });
    expect([gaps, findings.gaps[0].folder]).toEqual([["vendored: node_modules/"], {}]);
  });

  test("a script in another language is known by its first line", () => {
    const scripts = {
      "bin/mail": "#!/usr/bin/perl5.36 -T\n",
      "a.cgi": "#!/usr/bin/env ruby\n",
      run: "#!/bin/sh\n",
    };
    expect(scanned([folderWith({ "a.py": "", ...scripts })]).gaps).toEqual(["Ruby: a.cgi", "Perl: bin/mail"]);
  });

  test("is in the report of a fleet, for a URL too", () => {
    const cwd = folderWith({ "folder/a.py": "", "folder/vendor/b.py": "", "repo/index.php": PHP });
    commitAll(join(cwd, "repo"));
    writeFileSync(join(cwd, "list"), `folder\n${pathToFileURL(join(cwd, "repo"))}\n`);
    const expected = [expect.stringMatching(/^PHP: .*\/repo\/index\.php$/), "vendored: folder/vendor/"];
    // The second run has the databases that the first kept.
    for (const status of [0, 2]) {
      const run = quern(["fleet", "list", "--format", "json", ...(status === 2 ? ["--strict"] : [])], {
        cwd,
      });
      expect([run.status, digest(run.stdout).gaps]).toEqual([status, expected]);
    }
  });

  test.skipIf(process.platform === "win32")(
    "includes a link to a folder outside, but not to one that is read",
    () => {
      const cwd = folderWith({ "app/lib/a.py": "", "app/vendor/b.py": "", "shared/c.py": FLAWED_PY });
      symlinkSync("../shared", join(cwd, "app/common"));
      symlinkSync("lib", join(cwd, "app/alias"));
      expect(scanned(["app"], { cwd }).gaps).toEqual(["linked: common/", "vendored: vendor/"]);
      expect(scanned(["app", "app/vendor", "shared"], { cwd }).gaps).toEqual([]);
    },
  );

  test("a clean tree has nothing to add", () => {
    const cwd = folderWith({ "a.py": "x = 1\n", "README.md": "", ".gitignore": "*.pyc\n", "a.pyc": "" });
    const { status, stderr } = quern(["scan", "--strict"], { cwd });
    expect([status, stderr]).toEqual([
      0,
      expect.stringMatching(/^No alerts in 1 file, from \d+ queries\.\n$/),
    ]);
  });
});

describe("a scan that could analyse nothing exits with 2", () => {
  test.each([
    ["PHP alone", { "index.php": PHP }, []],
    ["minified code alone", { "a.min.js": FLAWED_JS }, []],
    ["vendored code alone", { "vendor/a.py": FLAWED_PY }, []],
    ["a syntax error in its only file", { "a.py": "def (:\n" }, []],
    ["a broken workflow", { ".github/workflows/a.yml": "on: [\n" }, []],
    ["a go.mod beside a broken file", { "go.mod": "module a\n", "a.go": '"' }, []],
    ["the wrong language", { "a.py": FLAWED_PY }, ["--language", "go"]],
    ["everything excluded", { "a.py": FLAWED_PY }, ["--exclude", "*"]],
    ["no source, with --strict", { "README.md": "" }, ["--strict"]],
  ])("%s", (_, files, flags) => {
    const { status, stderr } = quern(["scan", folderWith(files), ...flags]);
    expect([status, stderr]).toEqual([2, expect.stringContaining("error: no file could be analysed")]);
  });

  test("and its SARIF says that it failed", () => {
    const cwd = folderWith({ "index.php": PHP });
    quern(["scan", "-o", "out.sarif"], { cwd });
    const [{ invocations }] = JSON.parse(readFileSync(join(cwd, "out.sarif"), "utf8")).runs;
    expect(invocations[0].executionSuccessful).toBe(false);
  });

  test("but not if a part of a file was read, or if there is no source", () => {
    const java = "class A { void f() { int = ; }\n void g() {} }\n";
    expect(scanned([folderWith({ "A.java": java })])).toMatchObject({
      status: 0,
      gaps: ["partly-read: A.java"],
    });
    const { status, stderr } = quern(["scan", folderWith({ "README.md": "" })]);
    expect([status, stderr]).toEqual([0, expect.stringContaining("there is nothing to scan")]);
  });
});

describe("--strict", () => {
  const files = { "a.py": FLAWED_PY, "old/b.php": PHP, "vendor/c.php": PHP };
  const config = (text: string) => ({ ".github/codeql/codeql-config.yml": text });

  test("fails on a gap that was not asked for, before --fail-on", () => {
    const { status, stderr, alerts } = scanned([folderWith(files), "--strict", "--fail-on", "error"]);
    expect([status, alerts]).toEqual([2, ["a.py"]]);
    expect(stderr).toContain("2 gaps that you did not ask for");
  });

  test.each([
    ["excluded", {}, ["--exclude", "*.php"]],
    ["excluded", {}, ["--exclude", "old/**", "--exclude", "vendor/"]],
    ["configuration", config("paths: [a.py]"), []],
    ["configuration", config("paths-ignore: [old, vendor]"), []],
    ["language", {}, ["--language", "python"]],
  ])("passes what is left out for the reason %s: %j %j", (reason, more, flags) => {
    const { status, findings, stderr } = scanned([folderWith({ ...files, ...more }), "--strict", ...flags]);
    expect(findings.gaps).toMatchObject([
      { reason, requested: true },
      { reason, requested: true },
    ]);
    expect([status, stderr]).toEqual([0, expect.stringContaining("Left out as you asked:")]);
  });

  test("passes hidden folders that were to be skipped", () => {
    const root = folderWith({ "a.py": "", ".tools/b.py": FLAWED_PY });
    expect(scanned([root, "--strict", "-O", "skip_hidden_directories=true"])).toMatchObject({
      status: 0,
      gaps: ["hidden: .tools/"],
    });
  });
});

describe("--exclude", () => {
  const paths = ["a.py", "gen/b.py", "src/c_test.py", "src/gen/d.py"];
  const cwd = folderWith(Object.fromEntries(paths.map((path) => [`app/${path}`, FLAWED_PY])));

  test.each([
    ["gen", ["gen/", "src/gen/"]],
    ["./gen", ["gen/"]],
    ["*_test.py", ["src/c_test.py"]],
    ["src/*.py", ["src/c_test.py"]],
    ["**/{a,d}.py", ["a.py", "src/gen/d.py"]],
    ["app/src", ["src/"]],
    [join(cwd, "app", "gen"), ["gen/"]],
  ])("%s", (glob, excluded) => {
    const { alerts, gaps } = scanned(["app", "--exclude", glob], { cwd });
    expect(gaps).toEqual(excluded.map((path) => `excluded: ${path}`));
    expect(alerts).toEqual(paths.filter((path) => !excluded.some((start) => path.startsWith(start))));
  });

  test("holds for a file that is named", () => {
    expect(scanned(["app/a.py", "app/gen/b.py", "--exclude", "gen"], { cwd }).alerts).toEqual(["app/a.py"]);
  });

  test("names a folder in place of its many files", () => {
    const root = folderWith({
      "a.py": "",
      "b.rb": "",
      ...many(9, (index) => `x/old/p${index % 2}/${index}.rb`),
    });
    const { gaps, findings } = scanned([root, "--exclude", "*.rb"]);
    expect([gaps, findings.gaps[1].folder]).toEqual([
      ["excluded: b.rb", "excluded: x/old/"],
      { fileCount: 9 },
    ]);
  });
});
