import type { CommandDefinition } from "./command.ts";

export type CommandLoader = () => Promise<{ readonly definition: CommandDefinition }>;

export interface CommandGroup {
  readonly summary: string;
  readonly commands: Readonly<Record<string, CommandLoader>>;
}

/** Every command, one line each. A command's code is initialised only if it is run or listed. */
export const registry: Readonly<Record<string, CommandLoader | CommandGroup>> = {
  database: {
    summary: "Create, analyse and maintain databases",
    commands: {},
  },
  query: {
    summary: "Run, check and format QL",
    commands: {},
  },
  test: {
    summary: "Test queries",
    commands: {},
  },
  pack: {
    summary: "Create, install and publish packs",
    commands: {},
  },
  resolve: {
    summary: "Show what Quern would use",
    commands: {},
  },
  generate: {
    summary: "Generate documents",
    commands: {},
  },
  dataset: {
    summary: "Import and check tables",
    commands: {},
  },
  bqrs: {
    summary: "Read saved query results",
    commands: {},
  },
};
