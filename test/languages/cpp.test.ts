import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { lex } from "../../src/languages/cpp/preprocess/lexer.ts";
import { Preprocessor, SourceFile } from "../../src/languages/cpp/preprocess/preprocessor.ts";
import { functionOf, INT, newType, pointerTo, VOID } from "../../src/languages/cpp/types/model.ts";
import { SourceText } from "../../src/support/source.ts";
import { folderWith, projectRoot, quern } from "../cli/quern.ts";
import { Random } from "../engine/programs/random.ts";
import { integerProgram } from "./c-programs.ts";

const hasGcc = spawnSync("gcc", ["--version"]).status === 0;
const gcc = (args: string[], input = "") =>
  execFileSync("gcc", ["-w", ...args], { input, encoding: "utf8", maxBuffer: 2 ** 28 });
const alerts = (root: string) =>
  JSON.parse(quern(["scan", root, "--format", "json"]).stdout).alerts.map(
    ({ location }) => `${location.path}:${location.startLine}`,
  );

function compileAndRun(source: string, flags: string[] = []) {
  const program = join(folderWith({}), "program");
  gcc([source, "-o", program, ...flags]);
  return execFileSync(program, { encoding: "utf8", maxBuffer: 2 ** 28 });
}

/** Both get the same folders of headers, and gcc's own macros. What only gcc can answer is undefined. */
function expectTokensOfGcc(paths: string[], folders: string[]) {
  const flags = ["-U__has_attribute", "-U__has_builtin", "-U__has_c_attribute", "-U__has_cpp_attribute"];
  const system = /search starts here:\n((?: .*\n)+)End/.exec(
    spawnSync("gcc", ["-E", "-v", "-"], { input: "", encoding: "utf8" }).stderr,
  )[1];
  const searched = [...folders, ...system.trim().split(/\s+/)];
  const fileOf = (path: string, text = readFileSync(path, "utf8")) =>
    new SourceFile(new SourceText(path, text));
  const predefined = gcc(["-dM", "-E", ...flags, "-"]);
  const flat = (tokens) => tokens.flatMap((token) => (token.tokens ? flat(token.tokens) : token.text));
  for (const path of paths) {
    const files = new Map();
    const find = (name, isQuoted, { source }, isNext) => {
      const after = isNext ? searched.findIndex((folder) => source.path === join(folder, name)) + 1 : 0;
      const found = [...(isQuoted ? [dirname(source.path)] : []), ...searched.slice(after)]
        .map((folder) => join(folder, name))
        .find(existsSync);
      if (found !== undefined && !files.has(found)) files.set(found, fileOf(found));
      return files.get(found);
    };
    const own = flat(
      new Preprocessor({ preamble: [fileOf("(predefined)", predefined)], find }).run(fileOf(path)),
    );
    // Our `__FILE__` has no folder, so that a database does not depend on where it was made.
    const printed = gcc([
      "-E",
      "-P",
      `-fmacro-prefix-map=${dirname(path)}/=`,
      ...flags,
      ...folders.map((folder) => `-I${folder}`),
      path,
    ]);
    const theirs = flat(lex(printed).parts.filter(Array.isArray).flat());
    const at = theirs.findIndex((text, index) => text !== own[index]);
    const around = (tokens) => `${path}: ${tokens.slice(Math.max(0, at - 8), at + 8).join(" ")}`;
    if (at >= 0) expect(around(own)).toBe(around(theirs));
    expect(own.length).toBe(theirs.length);
  }
}

describe.skipIf(!hasGcc)("beside gcc", () => {
  test("running the program of the control-flow test confirms its times", () => {
    expect(compileAndRun(join(projectRoot, "qlpacks/cpp/test/order/order.c"))).toBe("confirmed\n");
  });

  test("the preprocessor gives the same tokens", () => {
    const root = folderWith({
      "items.def": "ITEM(red) ITEM(green)\n",
      "a.c": String.raw`#include <pthread.h>
#include <stdio.h>
#include <sys/socket.h>
#define TEXT(x) #x
#define SHOWN(x) TEXT(x)
#define JOIN(a, b) a ## b
#define LOG(format, ...) log(format, ##__VA_ARGS__) __VA_OPT__(more)
#define again(x) again(x + 1) later
#define later(x) again
#define ITEM(name) JOIN(colour_, name),
enum {
#include "items.def"
#undef ITEM
#define ITEM(name) SHOWN(name __LINE__)
};
#include "items.def"
#if defined(JOIN) && (1 ? -1 : 0u) > 0 && 'a' == 97
TEXT( a  "b\n"   'c' ) JOIN(, x) JOIN(1, 2) LOG("a") LOG("a", 1, (2, 3)) again(1)(2)(3) spl\
it
#elif 1 / 0
#endif
`,
    });
    expectTokensOfGcc([join(root, "a.c")], []);
  });

  const nginx = join(process.env.QUERN_CORPORA ?? "", "nginx/src");
  test.skipIf(!process.env.QUERN_CORPORA)("and so it does on nginx", { timeout: 600_000 }, () => {
    const all = readdirSync(nginx, { recursive: true, encoding: "utf8" })
      .filter((path) => !/win32|darwin|freebsd/.test(path))
      .map((path) => join(nginx, path));
    const folders = [...new Set(all.filter((path) => path.endsWith(".h")).map(dirname))];
    // The headers that `configure` writes, and those of libraries and other systems, are empty for both.
    const included = all
      .filter((path) => /\.[ch]$/.test(path))
      .flatMap((path) =>
        [...readFileSync(path, "latin1").matchAll(/#\s*include\s*<(.*)>/g)].map(([, name]) => name),
      );
    const absent = [...new Set(included)].filter(
      (name) =>
        !folders.some((folder) => existsSync(join(folder, name))) &&
        spawnSync("gcc", ["-E", "-"], { input: `#include <${name}>` }).status !== 0,
    );
    const stubs = folderWith({
      ...Object.fromEntries(absent.map((name) => [name, ""])),
      "ngx_auto_headers.h": "#define NGX_LINUX 1\n",
      "ngx_auto_config.h":
        "#define NGX_DEBUG 1\n#define NGX_HAVE_GCC_ATOMIC 1\n#define NGX_HAVE_C99_VARIADIC_MACROS 1\n#define NGX_PTR_SIZE 8\n",
    });
    expectTokensOfGcc(
      all.filter((path) => path.endsWith(".c")),
      [...folders, stubs],
    );
  });

  test("no value of a generated program lies outside its range", () => {
    const root = folderWith({
      "code/a.c": integerProgram(new Random(8), process.env.QUERN_THOROUGH ? 1500 : 80),
      "ranges.ql": `import semmle.code.cpp.rangeanalysis.SimpleRangeAnalysis
from Call call, Expr shown where call.getTarget().hasName("show") and shown = call.getArgument(1)
select call.getLocation().getStartLine(), exactLowerBound(shown).toString(), exactUpperBound(shown).toString(), shown.getType().getSize()`,
    });
    const seen = compileAndRun(join(root, "code/a.c"), [
      "-fsanitize=signed-integer-overflow,integer-divide-by-zero",
      "-fsanitize-undefined-trap-on-error",
    ])
      .trim()
      .split("\n");
    quern(["database", "create", "db", "--language", "cpp", "--source-root", "code"], { cwd: root });
    const { stdout } = quern(["query", "run", "ranges.ql", "--database", "db"], { cwd: root });
    const rows = [...stdout.matchAll(/\| +(\d+) \| +(-?\d+) +\| +(-?\d+) +\| +(\d+)/g)].map((row) =>
      row.slice(1).map(BigInt),
    );
    const ranges = new Map(rows.map(([line, low, high]) => [line, [low, high]]));
    const outside = seen.flatMap((text) => {
      const [line, top, bottom] = text.split(" ").map(BigInt);
      const [value, [low, high]] = [(top << 64n) + bottom, ranges.get(line)];
      return low <= value && value <= high ? [] : `line ${line}: ${value} is not in ${low}..${high}`;
    });
    expect([...new Set(outside)].slice(0, 5)).toEqual([]);
    expect(seen.length).toBeGreaterThan(10_000);
    // Ranges that were always those of the types would pass too.
    expect(rows.filter(([, low, high, size]) => high - low < 2n ** (8n * size - 1n)).length).toBeGreaterThan(
      rows.length / 3,
    );
  });
});

const RUN =
  '#include <stdio.h>\n#include "run.h"\nvoid f(char *line) {\n#ifdef OLD\n  gets(line);\n#endif\n  READ(line);\n}\n';

test("compile_commands.json chooses macros and headers, and an alert in a macro is at its use", () => {
  const files = {
    "a.c": RUN,
    "new/run.h": "#define READ(x) puts(x)\n",
    "old/run.h": "#define READ(x) gets(x)\n",
  };
  const withFlags = (flags: string) =>
    alerts(
      folderWith({
        ...files,
        "compile_commands.json": JSON.stringify([
          { directory: ".", file: "a.c", command: `cc ${flags} -c a.c` },
        ]),
      }),
    );
  expect(withFlags("-Inew")).toEqual([]);
  expect(withFlags("-DOLD -I old")).toEqual(["a.c:5", "a.c:7"]);
});

test("a missing header is named, and a syntax error costs one statement", () => {
  const root = folderWith({
    "a.c": '#include "absent.h"\nvoid f(handle_t *h, char *line) {\n  x = ;\n  gets(line);\n}\n',
  });
  const { stdout, stderr } = quern(["scan", root]);
  expect(stderr).toMatch(/a\.c:3:7: invalid C or C\+\+/);
  expect(stderr).toContain("Headers that were not found: absent.h");
  expect(stdout).toContain("cpp/dangerous-function-overflow");
});

test("each memory query reports the lines that name it", () => {
  const folder = join(projectRoot, "test/languages/samples");
  const found = JSON.parse(
    quern(["scan", folder, "--language", "cpp", "--suite", "all", "--format", "json"]).stdout,
  ).alerts;
  const wanted = readFileSync(join(folder, "memory.cpp"), "utf8")
    .split("\n")
    .flatMap((line, index) => (line.includes("// $ ") ? `${index + 1} cpp/${line.split("// $ ")[1]}` : []));
  expect(found.map(({ ruleId, location }) => `${location.startLine} ${ruleId}`).sort()).toEqual(
    wanted.sort(),
  );
});

test("the steps of a path show ranges", () => {
  const root = folderWith({
    "a.c":
      '#include <stdlib.h>\nint f(void) {\n  int n = atoi(getenv("N"));\n  return n > 5 ? n * 2 : 0;\n}\n',
  });
  expect(quern(["scan", root, "--suite", "all"]).stdout).toContain("n in [6, 2147483647]");
});

test("the built-in types do not keep a program's own alive", () => {
  const own = newType("class", "Own");
  const type = functionOf(INT, [pointerTo(own)], false);
  expect(functionOf(INT, [pointerTo(own)], false)).toBe(type);
  expect(functionOf(VOID, [pointerTo(own)], false)).not.toBe(type);
  expect([...INT.derived.values()]).not.toContain(type);
});
