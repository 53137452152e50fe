import type { Command } from "commander";

/** What each file in `commands/` exports, as `definition`. */
export interface CommandDefinition {
  /** One line, for the list of commands and the top of `--help`. */
  readonly summary: string;
  /** Whole command lines, for the end of `--help`. */
  readonly examples: readonly [string, ...string[]];
  /** Adds the arguments, the options and the action. An action reports bad input by throwing `QuernError`. */
  configure(command: Command): void;
}

/** Values for `process.exitCode`. */
export const ExitStatus = {
  done: 0,
  /** Alerts at or above `--fail-on`, a failed test or a failed check. */
  failed: 1,
  error: 2,
} as const;
