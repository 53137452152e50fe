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

/** By the absolute path of a source file. `problem` says why a file of commands could not be used. */
export function readCommands({ root, files, readSettings }: Project): {
  flags: Map<string, Flags>;
  problem?: string;
} {
  const flags = new Map<string, Flags>();
  for (const place of PLACES) {
    const text = readSettings(posix.join(root, place));
    if (text === undefined) continue;
    try {
      const commands = JSON.parse(text) as Command[];
      const fileOf = ({ directory = "", file }: Command): string => posix.resolve(root, directory, file);
      const oldRoot = commands.reduce(
        (found: string | undefined, command) => found ?? rootIn(fileOf(command), root, files),
        undefined,
      );
      for (const command of commands) {
        const absolute = (path: string): string => {
          const old = posix.resolve(root, command.directory ?? "", path);
          return oldRoot !== undefined && `${old}/`.startsWith(`${oldRoot}/`)
            ? root + old.slice(oldRoot.length)
            : old;
        };
        flags.set(
          absolute(command.file),
          flagsOf(command.arguments ?? wordsOf(command.command ?? ""), absolute),
        );
      }
      return { flags };
    } catch (error) {
      return {
        flags: new Map(),
        problem: `${place} was not used, since it is no list of commands: ${(error as Error).message}`,
      };
    }
  }
  return { flags };
}

/** The commands may have been written where the tree lay in another place. */
function rootIn(path: string, root: string, files: ReadonlySet<string>): string | undefined {
  for (let slash = 0; slash >= 0; slash = path.indexOf("/", slash + 1))
    if (files.has(root + path.slice(slash))) return path.slice(0, slash);
  return undefined;
}
