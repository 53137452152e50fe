// Makes dist/: the bundles, the compiled built-in packs, the API's types and the licences of bundled code.
// While you work, `--only` takes seconds: it makes the bundles again, and the packs of the languages named after it.

import { execFileSync } from "node:child_process";
import { hash } from "node:crypto";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const node = (...words) =>
  execFileSync(process.execPath, words, { stdio: ["ignore", "ignore", "pipe"], encoding: "utf8" });

const common = {
  absWorkingDir: process.cwd(),
  bundle: true,
  platform: "node",
  target: "node20",
  outdir: "dist",
  logLevel: "warning",
  legalComments: "none",
  // Its main entry is UMD, whose `require` calls cannot be bundled.
  alias: { "jsonc-parser": "jsonc-parser/lib/esm/main.js" },
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 500,
};

async function bundle() {
  const { metafile } = await build({
    ...common,
    entryPoints: {
      quern: "src/cli/main.ts",
      helper: "src/engine/parallel/helper.ts",
      worker: "src/analysis/threads/worker.ts",
      "fleet-job": "src/fleet/job.ts",
      "task-thread": "src/workbench/task-thread.ts",
      precompile: "src/analysis/queries/precompile.ts",
    },
    outExtension: { ".js": ".cjs" },
    format: "cjs",
    supported: { "dynamic-import": false },
    define: { "import.meta.dirname": "__dirname" },
    metafile: true,
  });
  await build({
    ...common,
    entryPoints: ["src/index.ts"],
    format: "esm",
    // Bundled CommonJS needs a `require`. esbuild does not read the banner, so a name that the banner imported could
    // clash with an import of the bundle's own.
    banner: { js: 'const require = process.getBuiltinModule("node:module").createRequire(import.meta.url);' },
  });
  const pages = await build({
    ...common,
    platform: "browser",

    target: "es2023",
    minify: true,
    outdir: "dist/web",
    entryPoints: {
      report: "src/web/report.tsx",
      workbench: "src/web/workbench/main.tsx",
      style: "src/web/style.css",
    },
    metafile: true,
  });
  // bin/load.js reads it as Latin-1, which is quickest.
  const code = readFileSync("dist/quern.cjs", "utf8");
  writeFileSync(
    "dist/quern.cjs",
    code.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`),
  );
  writeFileSync("dist/build.txt", hash("sha256", code));
  return Object.keys({ ...metafile.inputs, ...pages.metafile.inputs });
}

function writeLicences(inputs) {
  const folders = new Set(inputs.flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []));
  const notices = [...folders].sort().map((folder) => {
    const { name, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    return `${name} (${license})\n\n${file ? readFileSync(join(folder, file), "utf8") : ""}`;
  });
  writeFileSync("dist/THIRD-PARTY-LICENSES.txt", notices.join("\n\n"));
}

/** V8 compiles a function when it first runs, so the bytecode is saved after the commonest commands. */
function warmUp() {
  const scratch = mkdtempSync(join(tmpdir(), "quern-build-"));
  const database = join(scratch, "db");
  const commands = [
    ["scan", "examples", "--suite", "all"],
    ["scan", "examples", "--format", "sarif"],
    ["database", "create", database, "--language", "actions", "--source-root", "examples"],
    ["query", "run", "examples/queries/StepsWithSecrets.ql", "--database", database],
  ];
  const runner = join(scratch, "run.cjs");
  writeFileSync(runner, `require(${JSON.stringify(join(process.cwd(), "bin", "load.js"))}).run(true);`);
  try {
    for (const [index, words] of commands.entries()) {
      process.env.QUERN_CACHE_DIR = join(scratch, `cache${index}`);
      node(runner, ...words);
    }
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

const isPartial = process.argv[2] === "--only";
// Without the types, `ready.js` takes a partial build for a stale one.
for (const entry of existsSync("dist") ? readdirSync("dist") : [])
  if (!(isPartial && entry === "packs")) rmSync(join("dist", entry), { recursive: true });
try {
  writeLicences(await bundle());
  const languages = isPartial ? JSON.stringify(process.argv.slice(3)) : "";
  node(
    "-e",
    `try { require("./dist/precompile.cjs").precompileBuiltInPacks(${languages}) } catch (error) { console.error(error.diagnostics ? error.message : error); process.exit(1) }`,
  );
  if (!isPartial) {
    warmUp();
    node(
      "node_modules/typescript/bin/tsc",
      "--declaration",
      "--emitDeclarationOnly",
      "--noCheck",
      "--outDir",
      "dist/types",
    );
  }
  rmSync("dist/precompile.cjs");
} catch (error) {
  // Nothing half-built may pass for a build.
  if (!isPartial) rmSync("dist", { recursive: true, force: true });
  console.error(error.stderr || error.message);
  process.exit(1);
}
