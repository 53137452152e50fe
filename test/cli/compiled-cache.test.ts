import { expect, test } from "vitest";
import { Random } from "../engine/programs/random.ts";
import { folderWith, quern } from "./quern.ts";

/** A ring of predicates, of which the nth holds for the lines that are n more than a multiple of its size. */
function packWithRing(size: number, order: number[]): Record<string, string> {
  const members = Array.from(
    { length: size },
    (_, index) =>
      `predicate p${index}(int line) { ${index === 0 ? "line = 0 or" : ""} line <= 12 and p${(index + size - 1) % size}(line - 1) and line = [1 .. 12] }`,
  );
  const queries = order.map((member, index) => [
    `queries/q${index}.ql`,
    `/**\n * @kind problem\n * @id test/p${member}\n */\nimport javascript\nimport Ring\n` +
      `from CallExpr call where p${member}(call.getLocation().getStartLine()) select call, "Here."`,
  ]);
  return { "queries/Ring.qll": members.join("\n"), ...Object.fromEntries(queries) };
}

test.each([2, 3, 5])(
  "queries that share a recursion of %i predicates report alike from the cache",
  (size) => {
    const order = new Random(size).shuffled(Array.from({ length: size }, (_, index) => index));
    const cwd = folderWith(packWithRing(size, order));
    const wanted = Array.from({ length: 12 }, (_, index) => `${index + 1} test/p${(index + 1) % size}`);
    // The code is in a new folder each time, so that only the compiled queries come from the cache.
    for (const threads of ["1", "1", "2"]) {
      const code = folderWith({ "a.js": "f();\n".repeat(12) });
      const flags = ["--queries", "queries", "--format", "json", "--threads", threads, "--timeout", "3"];
      const { alerts } = JSON.parse(quern(["scan", code, ...flags], { cwd }).stdout);
      expect(alerts.map(({ location, ruleId }) => `${location.startLine} ${ruleId}`)).toEqual(wanted);
    }
  },
);
