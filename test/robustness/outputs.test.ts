import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { commandPath, folderWith, projectRoot, quern } from "../cli/quern.ts";

const FILES = {
  "q.ql": "from int i where i in [1 .. 3] select i",
  "code/a.py": "import os, flask\nos.system(flask.request.args['a'])\n",
  "pack/qlpack.yml": "name: t/p\nversion: 1.0.0\n",
};
const ROWS = "i\n1\n2\n3\n";
const RUN = ["query", "run", "q.ql", "--format", "csv", "--output"];
const CREATE = ["database", "create", "db", "--language", "python", "--source-root", "code"];
const read = (...parts) => fs.readFileSync(join(...parts), "utf8").replace(/[\r"]/g, "");
const leftovers = (folder) =>
  fs.readdirSync(folder, { recursive: true }).filter((name) => /\.tmp$/.test(name));

/** The environment of a process that runs `code` first, to bring about a mishap. */
function preloading(code: string) {
  const folder = folderWith({ "first.cjs": `const fs = require("node:fs");\n${code}` });
  return { NODE_OPTIONS: `--require ${join(folder, "first.cjs")}` };
}

const KILLED_AT_RENAME = 'fs.renameSync = () => process.kill(process.pid, "SIGKILL");';

function shell(cwd: string, script: string) {
  const env = { ...process.env, QUERN_CACHE_DIR: folderWith({}) };
  const quernFunction = `quern() { "${process.execPath}" "${commandPath}" "$@"; }`;
  return spawnSync("bash", ["-c", `${quernFunction}; ${script}`], { cwd, env, encoding: "utf8" });
}

describe.skipIf(process.platform === "win32")("--output", () => {
  test.each([
    "query run big.ql --format csv --output out.md",
    "scan code --format html --output out.md",
    "query format long.ql --output out.md",
    "generate query-help long.ql --output out.md",
  ])("of `%s` keeps its old content when the new does not fit", (words) => {
    const cwd = folderWith({
      ...FILES,
      "big.ql": "select [1 .. 5000]",
      "long.ql": `select "${"x".repeat(5000)}"`,
      "long.md": "x".repeat(5000),
      "out.md": "old",
    });
    const { status, stderr } = shell(cwd, `ulimit -f 2; quern ${words}`);
    expect(stderr).toMatch(/cannot write .*out.md: it would be larger/);
    expect([status, read(cwd, "out.md"), leftovers(cwd)]).toEqual([2, "old", []]);
  });

  test("goes through links, and keeps permissions", () => {
    const long = "n".repeat(250);
    const cwd = folderWith({ ...FILES, "real/kept": "old", first: "old" });
    fs.chmodSync(join(cwd, "real/kept"), 0o660);
    fs.symlinkSync("real/kept", join(cwd, "link"));
    fs.symlinkSync("real/new", join(cwd, "dangling"));
    fs.linkSync(join(cwd, "first"), join(cwd, "second"));
    for (const name of ["link", "dangling", "second", long]) quern([...RUN, name], { cwd });
    for (const name of ["real/kept", "real/new", "first", long]) expect(read(cwd, name)).toBe(ROWS);
    expect(fs.statSync(join(cwd, "real/kept")).mode & 0o777).toBe(0o660);
  });

  test("may be a pipe, a device or an open file", () => {
    const cwd = folderWith({ ...FILES, log: "before\n" });
    const run = `quern ${RUN.join(" ")}`;
    const { stderr } = shell(
      cwd,
      `mkfifo fifo; cat fifo > piped & ${run} fifo; wait; ${run} /dev/stdout >> log; ${run} /dev/null
       { ${run} /dev/fd/3; echo after >&3; } 3>> open`,
    );
    expect([stderr, ...["piped", "log", "open"].map((name) => read(cwd, name))]).toEqual([
      "",
      ROWS,
      `before\n${ROWS}`,
      `${ROWS}after\n`,
    ]);
  });

  test("of a bundle goes through a link too", () => {
    const cwd = folderWith(FILES);
    fs.symlinkSync("real.zip", join(cwd, "link.zip"));
    quern(CREATE, { cwd });
    quern(["database", "bundle", "db", "--output", "link.zip"], { cwd });
    expect(read(cwd, "real.zip")).toMatch(/^PK/);
  });
});

describe("what a killed run left", () => {
  test.each([
    ["a file", [...RUN, "out.csv"]],
    ["a database", CREATE],
    ["a pack", ["pack", "create", "pack", "--output", "built"]],
    ["an entry of the cache", ["scan", "code"]],
  ])("of %s is removed by the next", (_, words) => {
    const cwd = folderWith(FILES);
    const env = { QUERN_CACHE_DIR: join(cwd, "cache") };
    quern(words, { cwd, env: { ...env, ...preloading(KILLED_AT_RENAME) } });
    expect(leftovers(cwd)).not.toEqual([]);
    expect([quern(words, { cwd, env }).status, leftovers(cwd)]).toEqual([0, []]);
  });

  test("in the temporary folder is removed by the next scan", () => {
    const [cwd, TMPDIR] = [folderWith({ ...FILES, list: "code" }), folderWith({})];
    const killed = preloading(
      'require("node:child_process").fork = () => process.kill(process.pid, "SIGKILL");',
    );
    quern(["fleet", "list"], { cwd, env: { TMPDIR, ...killed } });
    expect(fs.readdirSync(TMPDIR)).toHaveLength(1);
    quern(["scan", "code"], { cwd, env: { TMPDIR, QUERN_CACHE_DIR: folderWith({}) } });
    expect(fs.readdirSync(TMPDIR)).toEqual([]);
  });

  test("stays while its owner may be running, and so do other files", () => {
    const cwd = folderWith(FILES);
    quern([...RUN, "out.csv"], { cwd, env: preloading(KILLED_AT_RENAME) });
    const [left] = leftovers(cwd);
    const running = left.replace(/-\d+(?=-\w+\.tmp)/, `-${process.pid}`);
    const [foreign, aged] = ["00000000", "00000001"].map((machine) => left.replace(/[0-9a-f]{8}/, machine));
    const users = "out.csv.2024-backup.tmp";
    for (const name of [running, foreign, aged, users]) fs.writeFileSync(join(cwd, name), "");
    for (const name of [running, aged, users]) fs.utimesSync(join(cwd, name), 0, 0);
    quern([...RUN, "out.csv"], { cwd });
    expect(leftovers(cwd).sort()).toEqual([running, foreign, users].sort());
  });
});

describe("a rename", () => {
  test("is tried again on Windows, where a scanner may hold the file", () => {
    const env = preloading(`
      Object.defineProperty(process, "platform", { value: "win32" });
      const rename = fs.renameSync;
      let calls = 0;
      fs.renameSync = (from, to) => {
        const code = [undefined, "EPERM", "EBUSY"][++calls % 3];
        if (code) throw Object.assign(new Error(code), { code, syscall: "rename" });
        rename(from, to);
      };`);
    const cwd = folderWith(FILES);
    const pack = ["pack", "create", "pack", "--output", "built"];
    for (const words of [CREATE, [...CREATE, "--overwrite"], [...RUN, "out.csv"], pack, pack])
      expect(quern(words, { cwd, env })).toMatchObject({ status: 0 });
    expect([read(cwd, "out.csv"), leftovers(cwd)]).toEqual([ROWS, []]);
  });

  test("that fails leaves the old pack in place", () => {
    const cwd = folderWith({ ...FILES, "built/t/p/1.0.0/old": "old" });
    const env = preloading(`
      const rename = fs.renameSync;
      let calls = 0;
      fs.renameSync = (from, to) => {
        if (++calls === 2) throw Object.assign(new Error("EIO"), { code: "EIO" });
        rename(from, to);
      };`);
    expect(quern(["pack", "create", "pack", "--output", "built"], { cwd, env }).status).toBe(2);
    expect(read(cwd, "built/t/p/1.0.0/old")).toBe("old");
  });

  test("is made in one place", () => {
    const source = join(projectRoot, "src");
    const renaming = fs
      .readdirSync(source, { recursive: true })
      .filter((name) => name.endsWith(".ts") && /\brename(Sync\b|\()/.test(read(source, name)));
    expect(renaming).toEqual([join("support", "files.ts")]);
  });
});
