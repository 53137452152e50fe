import { Command } from "commander";
import { quernVersion } from "../support/version.ts";
import { addVerbosityOptions } from "./options.ts";
import { type CommandGroup, type CommandLoader, registry } from "./registry.ts";

/** Builds as much of the command tree as is needed to run `words`, or to suggest what they meant. */
export async function buildProgram(words: readonly string[]): Promise<Command> {
  const program = new Command("quern")
    .description("Finds vulnerabilities in source code with QL queries.")
    .version(quernVersion(), "--version", "show the version")
    .helpOption("-h, --help", "show this help")
    .enablePositionalOptions()
    .showHelpAfterError("  hint: add --help to see the usage")
    .addHelpText("after", examples(["quern scan .", "quern scan --help"]))
    .exitOverride();
  if (words[0] !== "--version") await addCommands(program, registry, words);
  return program;
}

async function addCommands(
  parent: Command,
  entries: Readonly<Record<string, CommandLoader | CommandGroup>>,
  [first, ...rest]: readonly string[],
): Promise<void> {
  const chosen = Object.hasOwn(entries, first);
  for (const name of chosen ? [first] : Object.keys(entries)) {
    const entry = entries[name];
    if (typeof entry === "function") {
      const { definition } = await entry();
      const command = parent.command(name).description(definition.summary);
      definition.configure(command);
      addVerbosityOptions(command).addHelpText("after", examples(definition.examples));
    } else {
      await addCommands(parent.command(name).description(entry.summary), entry.commands, chosen ? rest : []);
    }
  }
}

function examples(lines: readonly string[]): string {
  return `\n${lines.length === 1 ? "Example" : "Examples"}:\n${lines.map((line) => `  ${line}`).join("\n")}`;
}
