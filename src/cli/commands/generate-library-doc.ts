import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { LANGUAGES, requireLanguage } from "../../languages/index.ts";
import { builtInRoot } from "../../packs/built-in.ts";
import { matchFiles } from "../../packs/glob.ts";
import { referenceOf } from "../../ql/service/reference.ts";
import { displayPath } from "../../report/places.ts";
import { readSource } from "../../support/files.ts";
import type { CommandDefinition } from "../command.ts";
import { writeOutput } from "../output.ts";

export const definition: CommandDefinition = {
  summary: "Write a reference for the built-in QL libraries",
  examples: ["quern generate library-doc --output reference", "quern generate library-doc python"],
  configure(command): void {
    command
      .argument("[libraries...]", "languages, or `shared` (default: all)")
      .option("-o, --output <folder>", "write a Markdown file for each (default: print them)")
      .action((wanted: string[], { output }: { output?: string }) => {
        const names =
          wanted.length === 0
            ? ["shared", ...LANGUAGES.map(({ name }) => name)]
            : wanted.map((name) => (name === "shared" ? name : requireLanguage(name).name));
        if (output !== undefined) mkdirSync(output, { recursive: true });
        for (const name of names) writeOutput(pageFor(name), output && join(output, `${name}.md`));
      });
  },
};

function pageFor(name: string): string {
  const cwd = name === "shared" ? join(builtInRoot(), name) : join(builtInRoot(), name, "lib");
  const files = matchFiles(cwd, ["**/*.qll"])
    .map((path) => displayPath(cwd, path))
    .filter((path) => !/internal\/|^test\//.test(path))
    .sort((a, b) => a.split("/").length - b.split("/").length || (a < b ? -1 : 1));
  return [
    `# The ${name} library\n`,
    ...files.flatMap(
      (file) => referenceOf(file.slice(0, -4).replaceAll("/", "."), readSource(join(cwd, file))) ?? [],
    ),
  ].join("\n");
}
