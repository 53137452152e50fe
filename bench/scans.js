// How long the everyday commands take.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { BARE_NODE, measure, QUERN, race, ratioLine } from "./measure.js";
import { writeWorkflows } from "./workflows.js";

const ROUNDS = 11;

function scan(folder, count, ...flags) {
  const root = writeWorkflows(join(folder, `workflows${count}`), count);
  return () => measure([...QUERN, "scan", root, "--format", "sarif", ...flags], folder);
}

export const scans = {
  "small-scan": (folder) => {
    const [node, standard, full] = race(
      [() => measure(BARE_NODE, folder), scan(folder, 20), scan(folder, 20, "--suite", "all")],
      ROUNDS,
    );
    return [
      ratioLine("20 workflows, default suite", standard, "node -e 0", node),
      ratioLine("20 workflows, every query", full, "node -e 0", node),
    ];
  },

  "large-scan": (folder) => {
    const [few, many] = race([scan(folder, 200, "--suite", "all"), scan(folder, 2000, "--suite", "all")], 3);
    return [ratioLine("2,000 workflows, every query", many, "200 workflows", few)];
  },

  "changed-query": (folder) => {
    measure(
      [
        ...QUERN,
        "database",
        "create",
        "db",
        "--language",
        "actions",
        "--source-root",
        writeWorkflows(join(folder, "code"), 20),
      ],
      folder,
    );
    const changed = (round) => {
      writeFileSync(
        join(folder, "query.ql"),
        `import actions from UsesStep step where step.getMajorVersion() > ${round % 4} select step, step.getCallee()\n`,
      );
      return measure([...QUERN, "query", "run", "query.ql", "--database", "db"], folder);
    };
    const [node, own] = race([() => measure(BARE_NODE, folder), changed], ROUNDS);
    return [ratioLine("a changed one-line query, compiled and run", own, "node -e 0", node)];
  },
};
