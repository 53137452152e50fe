// Runs git's plumbing alone, which runs no hook, filter or other configured command.
import { spawnSync } from "node:child_process";
import { dirname } from "node:path";
import { inputError } from "../../support/diagnostic.ts";
import { workTreeOf } from "../../support/repository.ts";

const SAFE_ARGUMENTS = ["--no-pager", "-c", "core.fsmonitor=false", "-c", "protocol.allow=never"];
/** A partial clone would fetch a missing object through whatever transport its configuration names. */
const SAFE_ENVIRONMENT = { GIT_NO_LAZY_FETCH: "1", GIT_ALLOW_PROTOCOL: "", GIT_TERMINAL_PROMPT: "0" };
/** Git sets these for a hook. They are about the folder in which it starts, and wrong in a subfolder or a submodule. */
const WITHOUT_HOOK_ENVIRONMENT = {
  GIT_DIR: undefined,
  GIT_COMMON_DIR: undefined,
  GIT_INDEX_FILE: undefined,
  GIT_WORK_TREE: undefined,
};

/** Git, as it is in one folder. */
export class Git {
  readonly folder: string;
  /** It starts each error. */
  readonly purpose: string;
  private readonly environment: NodeJS.ProcessEnv;

  constructor(folder: string, purpose: string) {
    this.folder = folder;
    this.purpose = purpose;
    const local = workTreeOf(folder) === undefined ? {} : WITHOUT_HOOK_ENVIRONMENT;
    this.environment = { ...process.env, ...local, ...SAFE_ENVIRONMENT };
  }

  /** Gives the output without the white space around it, or nothing if the command fails. */
  ask(...words: string[]): string | undefined {
    const { status, stdout } = this.spawn(words);
    return status === 0 ? stdout.toString().trim() : undefined;
  }

  /** Gives the output, or throws `fault`. */
  run(words: readonly string[], fault: string, hint?: string, input?: string): Buffer {
    const { status, stdout, stderr } = this.spawn(words, input);
    const said = stderr.toString().trim().split("\n")[0];
    if (status !== 0) throw inputError(`${this.purpose}: ${fault}${said && ` (${said})`}`, { hint });
    return stdout;
  }

  private spawn(
    words: readonly string[],
    input?: string,
  ): { status: number; stdout: Buffer; stderr: Buffer } {
    const { error, status, stdout, stderr } = spawnSync(
      "git",
      [...SAFE_ARGUMENTS, "-C", this.folder, ...words],
      {
        // Windows looks for programs in the working folder, which may be the scanned one.
        cwd: dirname(process.execPath),
        env: this.environment,
        input,
        maxBuffer: Infinity,
      },
    );
    if (status !== null) return { status, stdout, stderr };
    throw inputError(`${this.purpose}: cannot run git: ${error?.message}`, {
      hint: "install git and put it on PATH",
    });
  }
}
