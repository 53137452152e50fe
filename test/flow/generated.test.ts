// Holds the flow library to what programs do when they run. Each source gives a number of its own, which a sink notes.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, quern } from "../cli/quern.ts";
import { Random } from "../engine/programs/random.ts";
import { generate } from "./programs/generate.ts";
import { print } from "./programs/print.ts";

const FIRST_SEED = Number(process.env.QUERN_FUZZ_SEED ?? 1);
const PROGRAMS = process.env.QUERN_THOROUGH ? 1000 : 150;
const RUNS = 600;

const flowQuery = (language: string) => `
import ${language}
${language === "python" ? "import semmle.python.dataflow.new.DataFlow" : ""}

DataFlow::CallNode callOf(string name) { result.getCalleeName() = name }

module Config implements DataFlow::ConfigSig {
  predicate isSource(DataFlow::Node node) { node = callOf("source") }

  predicate isSink(DataFlow::Node node) { node = callOf("sink").getArgument(1) }
}

from DataFlow::CallNode source, DataFlow::CallNode sink
where DataFlow::Global<Config>::flow(source, sink.getArgument(1)) and sink = callOf("sink")
select sink.getFile().getBaseName(), source.getArgument(0).toString(), sink.getArgument(0).toString()
`;

function runJavaScript(files: Record<string, string>): string[] {
  return Object.entries(files).flatMap(([name, text]) => {
    const [flows, choices] = [new Set<string>(), new Random(1)];
    let [left, odds] = [0, 0];
    const [main, Failure] = new Function("source", "sink", "flip", `${text}; return [main, Failure];`)(
      (id: number) => id,
      (id: number, value: unknown) => {
        if (typeof value === "number") flows.add(`${name},${value},${id}`);
        // Like any function of a library, it may fail.
        if (choices.chance(2)) throw new Failure("fixed");
      },
      () => left-- > 0 && choices.chance(odds),
    );
    for (let run = 0; run < RUNS; run++) {
      [left, odds] = [200, [20, 50, 80][run % 3]];
      try {
        main();
      } catch (error) {
        if (!(error instanceof Failure)) throw error;
      }
    }
    return [...flows];
  });
}

function runPython(folder: string): string[] {
  const words = [join(import.meta.dirname, "programs", "run.py"), folder, String(RUNS)];
  const { stdout, stderr } = spawnSync("python3", words, { encoding: "utf8" });
  expect(stderr).toBe("");
  return stdout.trim().split("\n");
}

const hasPython = spawnSync("python3", ["--version"]).status === 0;

test.for(["javascript", "python"] as const)(
  "every flow that happens in a %s program is reported, and nine in ten reports happen",
  (language, { skip }) => {
    if (language === "python" && !hasPython) skip();
    const files = Object.fromEntries(
      Array.from({ length: PROGRAMS }, (_, index) => [
        `p${FIRST_SEED + index}.${language === "python" ? "py" : "js"}`,
        print(generate(new Random(FIRST_SEED + index)), language),
      ]),
    );
    const [source, work] = [folderWith(files), folderWith({ "flows.ql": flowQuery(language) })];
    const happened = new Set(language === "python" ? runPython(source) : runJavaScript(files));
    quern(["database", "create", "db", "--language", language, "--source-root", source], { cwd: work });
    const { stdout, stderr } = quern(["query", "run", "flows.ql", "--database", "db", "--format", "csv"], {
      cwd: work,
    });
    expect(stderr).toBe("");
    const reported = new Set(stdout.replaceAll('"', "").trim().split(/\r?\n/).slice(1));

    const missed = [...happened].filter((flow) => !reported.has(flow));
    const invented = [...reported].filter((flow) => !happened.has(flow));
    console.info(
      `${language}: ${happened.size} flows happen, ${missed.length} are missed, ${invented.length} of ${reported.size} reports never happen`,
    );
    expect(happened.size).toBeGreaterThan(3 * PROGRAMS);
    expect(missed, files[missed[0]?.split(",")[0]]).toEqual([]);
    expect(invented.length).toBeLessThanOrEqual(reported.size / 10);
  },
);
