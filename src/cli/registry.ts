import type { CommandDefinition } from "./command.ts";

export type CommandLoader = () => Promise<{ readonly definition: CommandDefinition }>;

export interface CommandGroup {
  readonly summary: string;
  readonly commands: Readonly<Record<string, CommandLoader>>;
}

/** Every command, one line each. A command's code is initialised only if it is run or listed. */
export const registry: Readonly<Record<string, CommandLoader | CommandGroup>> = {
  scan: () => import("./commands/scan.ts"),
  explain: () => import("./commands/explain.ts"),
  inspect: () => import("./commands/inspect.ts"),
  fleet: () => import("./commands/fleet.ts"),
  ui: () => import("./commands/ui.ts"),
  database: {
    summary: "Create, analyse and maintain databases",
    commands: {
      create: () => import("./commands/database-create.ts"),
      analyze: () => import("./commands/database-analyze.ts"),
      upgrade: () => import("./commands/database-upgrade.ts"),
      bundle: () => import("./commands/database-bundle.ts"),
      unbundle: () => import("./commands/database-unbundle.ts"),
    },
  },
  query: {
    summary: "Run, check and format QL",
    commands: {
      run: () => import("./commands/query-run.ts"),
      compile: () => import("./commands/query-compile.ts"),
      format: () => import("./commands/query-format.ts"),
    },
  },
  model: {
    summary: "Model libraries",
    commands: {
      generate: () => import("./commands/model-generate.ts"),
      endpoints: () => import("./commands/model-endpoints.ts"),
    },
  },
  test: {
    summary: "Test queries",
    commands: {
      run: () => import("./commands/test-run.ts"),
    },
  },
  pack: {
    summary: "Create, install and publish packs",
    commands: {
      init: () => import("./commands/pack-init.ts"),
      install: () => import("./commands/pack-install.ts"),
      download: () => import("./commands/pack-download.ts"),
      create: () => import("./commands/pack-create.ts"),
      publish: () => import("./commands/pack-publish.ts"),
    },
  },
  resolve: {
    summary: "Show what Quern would use",
    commands: {
      queries: () => import("./commands/resolve-queries.ts"),
      packs: () => import("./commands/resolve-packs.ts"),
      languages: () => import("./commands/resolve-languages.ts"),
    },
  },
  generate: {
    summary: "Generate documents",
    commands: {
      "query-help": () => import("./commands/generate-query-help.ts"),
      "library-doc": () => import("./commands/generate-library-doc.ts"),
    },
  },
  execute: {
    summary: "Serve other programs",
    commands: { "language-server": () => import("./commands/execute-language-server.ts") },
  },
  dataset: {
    summary: "Import and check tables",
    commands: {
      import: () => import("./commands/dataset-import.ts"),
      check: () => import("./commands/dataset-check.ts"),
    },
  },
  bqrs: {
    summary: "Read saved query results",
    commands: {
      decode: () => import("./commands/bqrs-decode.ts"),
      info: () => import("./commands/bqrs-info.ts"),
    },
  },
};
