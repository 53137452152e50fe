import { realpathSync } from "node:fs";
import { type ExplainedNode, explain } from "../../analysis/authoring/explain.ts";
import { displayPlace } from "../../report/places.ts";
import { painterFor, printable } from "../../report/terminal.ts";
import { openDatabase } from "../../store/open.ts";
import { inputError } from "../../support/diagnostic.ts";
import { counted } from "../../support/words.ts";
import type { CommandDefinition } from "../command.ts";
import { addModelOptions, type ModelFlags } from "../evaluation-options.ts";
import { print, printWarning } from "../output.ts";

interface Flags extends ModelFlags {
  readonly database?: string;
  readonly sourceRoot?: string;
  readonly backwards?: boolean;
}

const LABEL_LENGTH = 70;

export const definition: CommandDefinition = {
  summary: "Show how far data flows from a line, and where it stops",
  examples: [
    "quern explain actions/code-injection .github/workflows/triage.yml:18",
    "quern explain MyFlow.ql .github/workflows/triage.yml:27 --backwards",
  ],
  configure(command): void {
    command
      .argument("<query>", "a .ql file, or the id of a built-in query")
      .argument("<place>", "FILE:LINE")
      .option("--backwards", "follow the flow that comes to the line")
      .option("-d, --database <folder>", "the database to read (default: the tree around the file)")
      .option("-s, --source-root <folder>", "the root of that tree");
    addModelOptions(command).action(async (query: string, place: string, flags: Flags) => {
      const [, file, line] = /^(.+?):(\d+)(?::\d+)?$/.exec(place) ?? [];
      if (file === undefined) throw inputError(`${place} is not a place`, { hint: "write FILE:LINE" });
      const { backwards = false, threatModel: threatModels } = flags;
      const database = flags.database === undefined ? undefined : openDatabase(flags.database);
      const explanations = await explain({
        ...flags,
        query,
        file,
        line: Number(line),
        backwards,
        database,
        threatModels,
        warn: printWarning,
      });
      for (const { configuration, nodes } of explanations) {
        if (explanations.length > 1) print(configuration);
        for (const node of nodes) print(describe(node));
        print(conclusion(nodes, backwards, Number(line)));
      }
    });
  },
};

function describe({ steps, location, label, roles }: ExplainedNode): string {
  const paint = painterFor(process.stdout);
  const notes = roles.map((role) => (role === "end" ? "stops here" : role)).join(", ");
  const text = printable(label.replace(/\s+/g, " ").slice(0, LABEL_LENGTH));
  return `${String(steps).padStart(3)}  ${paint("cyan", printable(displayPlace(realpathSync("."), location)))}  ${text}${notes && paint("bold", `  [${notes}]`)}`;
}

function conclusion(nodes: readonly ExplainedNode[], backwards: boolean, line: number): string {
  if (nodes.length === 0) return "Nothing on that line takes part in the flow.";
  const [origin, goal] = backwards ? ["sink", "source"] : ["source", "sink"];
  const count = (role: string): number => nodes.filter(({ roles }) => roles.includes(role)).length;
  const start = nodes.some(({ location, roles }) => location.startLine === line && roles.includes(origin))
    ? "has a"
    : "has no";
  const reached = count(goal) === 0 ? `no ${goal}` : counted(count(goal), goal);
  const barriers = count("barrier") === 0 ? "" : `, and meets ${counted(count("barrier"), "barrier")}`;
  return `The line ${start} ${origin}. Its flow ${backwards ? "comes from" : "reaches"} ${reached}${barriers}.`;
}
