/** What a `compile_commands.json` says about preprocessing. No command is run. */
import { posix } from "node:path";
import type { Project } from "../../extract/language.ts";

export interface Flags {
  readonly folders: readonly string[];
  /** The definitions and forced includes, as directives. */
  readonly preamble: string;
}

interface Command {
  readonly directory?: string;
  readonly file: string;
  readonly command?: string;
  readonly arguments?: readonly string[];
}

const PLACES = ["compile_commands.json", "build/compile_commands.json"];
const CONSEQUENCE = "some macros and headers may be missed";

function wordsOf(command: string): string[] {
  return (command.match(/(?:\\.|"(?:\\.|[^"\\])*"|'[^']*'|[^\s"'\\])+/g) ?? []).map((word) =>
    word.replace(
      /\\(.)|"((?:\\.|[^"\\])*)"|'([^']*)'/g,
      (_, one, double, single) => one ?? single ?? double.replace(/\\(["\\])/g, "$1"),
    ),
  );
}

function flagsOf(words: readonly string[], absolute: (path: string) => string): Flags {
  const folders: string[] = [];
  let preamble = "";
  for (let at = 0; at < words.length; at++) {
    const [, flag, joined] = /^-(I|isystem|iquote|include|D|U)(.*)/s.exec(words[at]) ?? [];
    if (flag === undefined) continue;
    const value = joined || (words[++at] ?? "");
    if (flag === "D") preamble += `#define ${value.includes("=") ? value.replace("=", " ") : `${value} 1`}\n`;
    else if (flag === "U") preamble += `#undef ${value}\n`;
    else if (flag === "include") preamble += `#include "${absolute(value)}"\n`;
    else folders.push(absolute(value));
  }
  return { folders, preamble };
}

function isCommand(entry: unknown): entry is Command {
  const { directory = "", file, command = "", arguments: words = [] } = Object(entry);
  return (
    Array.isArray(words) && [directory, file, command, ...words].every((part) => typeof part === "string")
  );
}

/** By the absolute path of a source file. */
export function readCommands({ root, files, readJson, warn }: Project): Map<string, Flags> {
  const flags = new Map<string, Flags>();
  for (const path of PLACES.map((place) => posix.join(root, place))) {
    const entries = readJson(path, CONSEQUENCE);
    if (entries === undefined) continue;
    const commands = Array.isArray(entries) ? entries.filter(isCommand) : [];
    if (!Array.isArray(entries)) warn({ path, message: `it is not a list of commands, so ${CONSEQUENCE}` });
    else if (commands.length < entries.length) {
      const number = entries.findIndex((entry) => !isCommand(entry)) + 1;
      warn({ path, message: `entry ${number} is not a command with a \`file\`, so ${CONSEQUENCE}` });
    }
    const fileOf = ({ directory = "", file }: Command): string => posix.resolve(root, directory, file);
    const oldRoot = commands.reduce(
      (found: string | undefined, command) => found ?? rootIn(fileOf(command), root, files),
      undefined,
    );
    for (const command of commands) {
      const absolute = (written: string): string => {
        const old = posix.resolve(root, command.directory ?? "", written);
        return oldRoot !== undefined && `${old}/`.startsWith(`${oldRoot}/`)
          ? root + old.slice(oldRoot.length)
          : old;
      };
      flags.set(
        absolute(command.file),
        flagsOf(command.arguments ?? wordsOf(command.command ?? ""), absolute),
      );
    }
    break;
  }
  return flags;
}

/** The commands may have been written where the tree lay in another place. */
function rootIn(path: string, root: string, files: ReadonlySet<string>): string | undefined {
  for (let slash = 0; slash >= 0; slash = path.indexOf("/", slash + 1))
    if (files.has(root + path.slice(slash))) return path.slice(0, slash);
  return undefined;
}
