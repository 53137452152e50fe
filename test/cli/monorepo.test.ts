import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { load } from "js-yaml";
import { describe, expect, test } from "vitest";
import { FLAWED_JS, FLAWED_PY, scanned } from "./flaws.ts";
import { folderWith, projectRoot, quern } from "./quern.ts";

function git(cwd: string, ...words: string[]): void {
  const settings = ["user.name=Test", "user.email=test@example.com", "protocol.file.allow=always"];
  execFileSync("git", [...settings.flatMap((setting) => ["-c", setting]), ...words], {
    cwd,
    stdio: "ignore",
  });
}

function commit(folder: string): string {
  git(folder, "init");
  git(folder, "add", "-A");
  git(folder, "commit", "-m", "Change");
  return folder;
}

const USES_MODEL = `import ledger\n${FLAWED_PY.replace("os.system", "ledger.Book().run")}`;
const MONOREPO = {
  ".github/codeql/codeql-config.yml": "paths-ignore: [services/api/old.py, samples]\n",
  ".github/codeql/extensions/shop/codeql-pack.yml":
    'name: shop/models\nversion: 1.0.0\nlibrary: true\nextensionTargets:\n  codeql/python-all: "*"\ndataExtensions: ["*.model.yml"]\n',
  ".github/codeql/extensions/shop/ledger.model.yml":
    'extensions:\n  - addsTo: { pack: codeql/python-all, extensible: sinkModel }\n    data:\n      - ["ledger.Book", "Member[run].Argument[0]", "sql-injection"]\n',
  ".gitignore": "made/\n",
  "services/api/led.py": USES_MODEL,
  "services/api/old.py": FLAWED_PY,
  "services/api/made/copy.py": FLAWED_PY,
  "samples/one/a.py": FLAWED_PY,
};

describe("a scan of a subfolder", () => {
  const cwd = commit(folderWith(MONOREPO));

  test.each([
    ["from the top", ["services/api"], cwd],
    ["from inside", [], join(cwd, "services/api")],
    ["of a tree without .git", [join(folderWith(MONOREPO), "services/api")], undefined],
  ])("uses the repository's configuration, models and .gitignore: %s", (_, paths, folder) => {
    expect(scanned(paths, { cwd: folder })).toMatchObject({
      alerts: ["led.py"],
      gaps: ["ignored: made/", "configuration: old.py"],
    });
  });

  test("uses none of them if the repository is not trusted", () => {
    expect(scanned(["services/api", "--no-repository-config"], { cwd }).alerts).toEqual([
      "made/copy.py",
      "old.py",
    ]);
  });

  test("stops at the top of its own repository", () => {
    const outer = folderWith({ ...MONOREPO, "services/api/.git/HEAD": "" });
    expect(scanned([join(outer, "services/api")]).alerts).toEqual(["made/copy.py", "old.py"]);
  });

  test("is done even if the repository's settings leave out the whole folder", () => {
    expect(scanned(["samples/one"], { cwd }).alerts).toEqual(["a.py"]);
    expect(scanned(["services/api/made"], { cwd }).alerts).toEqual(["copy.py"]);
  });

  test("reads `paths` from the top", () => {
    const root = folderWith({
      ...MONOREPO,
      ".github/codeql/codeql-config.yml": "paths: [services/*/old.py]\n",
    });
    expect(scanned([join(root, "services/api")]).alerts).toEqual(["old.py"]);
    expect(scanned([join(root, "samples")]).alerts).toEqual(["one/a.py"]);
  });

  const uris = (sarif: string) => JSON.parse(sarif).runs[0].artifacts.map(({ location }) => location.uri);

  test("has paths from the top with --repository-paths", () => {
    const words = ["scan", "services/api", "--format", "sarif"];
    expect(uris(quern(words, { cwd }).stdout)).toEqual(["led.py", "made", "old.py"]);
    expect(uris(quern([...words, "--repository-paths"], { cwd }).stdout)).toEqual(
      ["led.py", "made", "old.py"].map((path) => `services/api/${path}`),
    );
  });

  test.skipIf(process.platform === "win32")(
    "has them in the action, which also excludes and is strict",
    () => {
      const { inputs, runs } = load(readFileSync(join(projectRoot, "action.yml"), "utf8"));
      const { env, run } = runs.steps.at(-1);
      const output = join(folderWith(), "out.sarif");
      function act(given: Record<string, string>) {
        const values = Object.entries<string>(env).map(([name, expression]) => {
          const input = /inputs\.([\w-]+)/.exec(expression)[1];
          return [name, { path: "services/api", output, ...given }[input] ?? inputs[input].default];
        });
        const own = { GITHUB_ACTION_PATH: projectRoot, QUERN_CACHE_DIR: folderWith() };
        return spawnSync("bash", ["-e", "-c", run], {
          cwd,
          env: { ...process.env, ...own, ...Object.fromEntries(values) },
        });
      }
      expect(act({ strict: "true" }).status).toBe(2);
      expect(act({ strict: "true", exclude: "*.rb\n\nservices/api/made\n" }).status).toBe(0);
      expect(uris(readFileSync(output, "utf8"))[0]).toBe("services/api/led.py");
    },
  );
});

const RUN_TS = 'import { exec } from "child_process";\nexport function run(c: string) { exec(c); }\n';
const importing = (specifier: string) =>
  `import express from "express";\nimport { run } from "${specifier}";\nexpress().get("/", (req, res) => { run(req.query.c); });\n`;
const ALIASES = {
  "src/app.ts": importing("@/lib/run"),
  "src/lib/run.ts": RUN_TS,
  "tsconfig.json": '{ "extends": "./config/base" }',
  "config/base.json": '{ "compilerOptions": { "baseUrl": "..", "paths": { "@/*": ["src/*"] } } }',
};
const GO_MODULE = {
  "go.mod": "module example.com/shop\n",
  "cmd/main.go":
    'package main\nimport (\n"net/http"\n"example.com/shop/cmd/shell"\n)\nfunc h(w http.ResponseWriter, r *http.Request) { shell.Run(r.FormValue("c")) }\n',
  "cmd/shell/shell.go": 'package shell\nimport "os/exec"\nfunc Run(c string) { exec.Command(c).Run() }\n',
};

test.each([
  ["tsconfig.json", ALIASES, "src", "lib/run.ts"],
  ["go.mod", GO_MODULE, "cmd", "shell/shell.go"],
])("a subfolder is read with the %s above it, in the baseline too", (_, files, folder, flawed) => {
  const cwd = commit(folderWith(files));
  expect(scanned([folder], { cwd })).toMatchObject({ alerts: [flawed], gaps: [] });
  expect(scanned([folder, "--baseline", "HEAD"], { cwd }).findings).toMatchObject({
    alerts: [],
    baselineCount: 1,
  });
});

describe("--baseline HEAD", () => {
  function expectNothingNew(words: string[], options: Parameters<typeof scanned>[1], old = 1) {
    const { alerts, findings, status } = scanned(
      [...words, "--baseline", "HEAD", "--fail-on", "note"],
      options,
    );
    expect([alerts, findings.baselineCount, status]).toEqual([[], old, 0]);
  }

  test.each([
    ["aliases", ALIASES],
    ["a Go module", GO_MODULE],
    [
      "packages of a workspace",
      { "a.ts": importing("shell"), "p/package.json": '{ "name": "shell" }', "p/index.ts": RUN_TS },
    ],
    ["models and a configuration", MONOREPO],
    ["settings that git ignores", { ...ALIASES, ".gitignore": "config/\n" }],
  ])("reports nothing on a clean tree with %s", (_, files) => {
    expectNothingNew([], { cwd: commit(folderWith(files)) });
  });

  test("nor for what git ignores, unless it is the folder that is named", () => {
    const cwd = commit(folderWith({ ".gitignore": "made\n", "made/a.js": FLAWED_JS }));
    expectNothingNew(["--no-default-excludes"], { cwd });
    expect(scanned(["made", "--baseline", "HEAD"], { cwd }).alerts).toEqual(["a.js"]);
  });

  test.skipIf(process.platform === "win32")("nor for a link to a file", () => {
    const cwd = folderWith({ "a.js": FLAWED_JS });
    mkdirSync(join(cwd, "bin"));
    symlinkSync("../a.js", join(cwd, "bin/b.js"));
    expectNothingNew([], { cwd: commit(cwd) }, 2);
  });

  test("nor in a subfolder, with what git sets for a hook", () => {
    const cwd = commit(folderWith(MONOREPO));
    expectNothingNew(["services/api"], { cwd, env: { GIT_DIR: ".git", GIT_INDEX_FILE: ".git/index" } });
  });

  test("reads submodules as they were", () => {
    const cwd = commit(folderWith({ "app.ts": importing("./shell/run") }));
    git(cwd, "submodule", "add", commit(folderWith({ "run.ts": RUN_TS, "own.js": FLAWED_JS })), "shell");
    expectNothingNew([], { cwd: commit(cwd) }, 2);
    writeFileSync(join(cwd, "shell/new.py"), FLAWED_PY);
    commit(join(cwd, "shell"));
    expect(scanned(["--baseline", "HEAD"], { cwd }).alerts).toEqual(["shell/new.py"]);

    rmSync(join(cwd, "shell/.git"));
    commit(join(cwd, "shell"));
    const { alerts, stderr } = scanned(["--baseline", "HEAD"], { cwd });
    expect([alerts.length, stderr]).toEqual([3, expect.stringContaining("lacks its earlier commit")]);
  });

  test("reports an alert that a change of settings brings about", () => {
    const cwd = commit(folderWith({ ...ALIASES, "tsconfig.json": "{}" }));
    writeFileSync(join(cwd, "tsconfig.json"), ALIASES["tsconfig.json"]);
    expect(scanned(["--baseline", "HEAD"], { cwd }).alerts).toEqual(["src/lib/run.ts"]);
  });

  test("takes every alert as new before the first commit, and still refuses a wrong name", () => {
    const cwd = folderWith({ "a.js": FLAWED_JS });
    git(cwd, "init");
    expect(scanned(["--baseline", "HEAD"], { cwd })).toMatchObject({ status: 0, alerts: ["a.js"] });
    const { status, stderr } = quern(["scan", "--baseline", "nowhere"], { cwd });
    expect([status, stderr]).toEqual([2, expect.stringContaining('no commit named "nowhere"')]);
  });
});
