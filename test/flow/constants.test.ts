// Holds the propagation of constants to what programs do when they run: it may never cut a branch or an item that is used.
import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { folderWith, quern } from "../cli/quern.ts";
import { Random } from "../engine/programs/random.ts";
import { DIALECTS } from "./constants/dialects.ts";
import { generate } from "./constants/generate.ts";

const FIRST_SEED = Number(process.env.QUERN_FUZZ_SEED ?? 1);
const SEEDS = Array.from({ length: process.env.QUERN_THOROUGH ? 600 : 80 }, (_, index) => FIRST_SEED + index);
const RUNS = 200;

const flowQuery = (language: string) => `
import ${{ python: "semmle.python", cpp: "semmle.code.cpp" }[language]?.concat(".dataflow.new.DataFlow") ?? language}
import quern.ir.IR as IR

IR::CallInstruction callOf(string name) { result.getCalleeName() = name }

module Config implements DataFlow::ConfigSig {
  predicate isSource(DataFlow::Node node) { node = callOf("source") }

  predicate isSink(DataFlow::Node node) { node = callOf("sink").getArgument(1) }
}

from IR::CallInstruction sink
where DataFlow::Global<Config>::flowTo(sink.getArgument(1)) and sink = callOf("sink")
select sink.getArgument(0).(IR::ConstantInstruction).getValue()
`;

/** For each language: a file that runs the programs and prints the sinks that are reached, and the commands for that. */
const HARNESSES = {
  python: {
    file: "harness.py",
    commands: [["python3", "-W", "ignore", "harness.py"]],
    text: `import random
random.seed(1)
seen = set()
def flip():
    global left
    left -= 1
    return left > 0 and random.random() < 0.5
for seed in ${JSON.stringify(SEEDS)}:
    code = compile(open(f"p{seed}.py").read(), "program", "exec")
    for run in range(${RUNS}):
        left = 12
        names = dict(source=lambda: "marked", flip=flip, sink=lambda id, value: value == "marked" and seen.add(id))
        exec(code, names)
        try:
            names["main"]()
        except (ValueError, LookupError, TypeError, OverflowError):
            pass
print(*seen)`,
  },
  javascript: {
    file: "harness.cjs",
    commands: [[process.execPath, "harness.cjs"]],
    text: `const seen = new Set();
let [state, left] = [1, 0];
const flip = () => --left > 0 && (state = (state * 48271) % 2147483647) % 2 === 0;
for (const seed of ${JSON.stringify(SEEDS)}) {
  const run = new Function("source", "sink", "flip", require("fs").readFileSync("p" + seed + ".js") + "; main();");
  for (let count = 0; count < ${RUNS}; count++) {
    left = 12;
    try { run(() => "marked", (id, value) => value === "marked" && seen.add(id), flip); } catch {}
  }
}
console.log([...seen].join(" "));`,
  },
  java: {
    file: "Harness.java",
    commands: [
      ["javac", "-nowarn", "Harness.java"],
      ["java", "-cp", ".", "Harness"],
    ],
    text: `class Harness {
  static java.util.Set<Integer> seen = new java.util.HashSet<>();
  static java.util.Random random = new java.util.Random(1);
  static int left;
  static String source() { return "marked"; }
  static void sink(int id, String value) { if ("marked".equals(value) && seen.add(id)) System.out.println(id); }
  static boolean flip() { return --left > 0 && random.nextBoolean(); }
  public static void main(String[] words) {
    for (Runnable program : new Runnable[] { ${SEEDS.map((seed) => `() -> p${seed}.main()`)} })
      for (int run = 0; run < ${RUNS}; run++)
        try { left = 12; program.run(); } catch (RuntimeException failure) {}
  }
}`,
  },
  cpp: {
    file: "harness.c",
    commands: [["gcc", "-w", "-fwrapv", "harness.c", ...SEEDS.map((seed) => `p${seed}.c`)], ["./a.out"]],
    text: `#include <setjmp.h>
#include <stdio.h>
#include <stdlib.h>
static const char marked[] = "marked";
static jmp_buf start;
static int left, program, run;
static char seen[1000];
const char *source(void) { return marked; }
void sink(int id, const char *value) { if (value == marked && !seen[id % 1000]) seen[id % 1000] = printf("%d ", id); }
int flip(void) { return --left > 0 && rand() % 2; }
void stop(void) { longjmp(start, 1); }
void ${SEEDS.map((seed) => `p${seed}(void)`)};
int main(void) {
  void (*programs[])(void) = { ${SEEDS.map((seed) => `p${seed}`)} };
  for (program = 0; program < ${SEEDS.length}; program++) {
    for (run = 0; run < 1000; run++) seen[run] = 0;
    for (run = 0; run < ${RUNS}; run++) if (left = 12, !setjmp(start)) programs[program]();
  }
}`,
  },
};

const numbersIn = (text: string) => new Set(text.match(/\b\d{4,}\b/g));

test.for(Object.keys(DIALECTS))("no flow that happens in a %s program is cut", (language, { skip }) => {
  const [dialect, { file, commands, text }] = [DIALECTS[language], HARNESSES[language]];
  if (spawnSync(commands[0][0], ["--version"]).status !== 0) skip();
  const nameOf = (seed: number) => `p${seed}.${dialect.extension}`;
  const files = Object.fromEntries(
    SEEDS.map((seed) => [nameOf(seed), generate(new Random(seed), dialect, seed)]),
  );

  const work = folderWith({ ...files, [file]: text, "flows.ql": flowQuery(language) });
  const outputs = commands.map(([command, ...words]) =>
    spawnSync(command, words, { cwd: work, encoding: "utf8" }),
  );
  for (const { status, stderr } of outputs) expect(status, stderr).toBe(0);
  const happened = numbersIn(outputs.at(-1).stdout);

  quern(["database", "create", "db", "--language", language, "--source-root", folderWith(files)], {
    cwd: work,
  });
  const { stdout, stderr } = quern(["query", "run", "flows.ql", "--database", "db", "--format", "csv"], {
    cwd: work,
  });
  expect(stderr).toBe("");
  const reported = numbersIn(stdout);

  const missed = [...happened].filter((sink) => !reported.has(sink));
  expect(missed, files[nameOf(Math.floor(Number(missed[0]) / 1000))]).toEqual([]);
  expect(happened.size).toBeGreaterThan(SEEDS.length);

  // Without constants, each of these would be reported.
  const direct = [
    ...Object.values(files)
      .join()
      .matchAll(/sink\((\d+), source\(\)\)/g),
  ].map(([, sink]) => sink);
  const idle = direct.filter((sink) => !happened.has(sink));
  const cut = idle.filter((sink) => !reported.has(sink));
  console.info(
    `${language}: ${happened.size} flows happen; ${cut.length} of ${idle.length} idle sinks are cut`,
  );
  expect(cut.length).toBeGreaterThan(idle.length / 4);
});
