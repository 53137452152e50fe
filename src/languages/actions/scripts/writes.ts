/**
 * Finds what a script writes to the runner's command files, and under which name. The text is followed across
 * commands, since `name<<END`, the value and `END` are usually written by three.
 */
import { memoised } from "../../../support/collections.ts";
import type { ScriptNode } from "./tree.ts";

export type CommandFile = "GITHUB_ENV" | "GITHUB_OUTPUT" | "GITHUB_PATH" | "GITHUB_STATE";

export interface Write {
  /** A part of a word, or a command whose output is written. */
  readonly value: ScriptNode;
  readonly file: CommandFile;
  /** Empty if the value supplies its own. */
  readonly name: string;
  /** What ends a value of several lines: empty if it has one line, and `*` if the text is computed. */
  readonly delimiter: string;
  /** The statement that writes. */
  readonly writer: ScriptNode;
}

/** Fixed text, or a node that stands for text which is not known. */
type Piece = string | ScriptNode;

const COMMAND_FILE = /^(?:env:)?(GITHUB_(?:ENV|OUTPUT|PATH|STATE))$/;
const PRINTERS = new Set(["echo", "write-output", "write-host"]);
const FILE_WRITERS = new Set(["tee", "out-file", "add-content", "set-content", "tee-object"]);
const WORKFLOW_COMMAND = /^::(set-output|set-env|add-path)(?: name=([^:]*))?::/;

/** By workflow command, and by the function of `github-script` that does the same. */
const FILES_BY_VERB: Readonly<Record<string, CommandFile>> = {
  "set-output": "GITHUB_OUTPUT",
  "set-env": "GITHUB_ENV",
  "add-path": "GITHUB_PATH",
  "core.setOutput": "GITHUB_OUTPUT",
  "core.exportVariable": "GITHUB_ENV",
  "core.addPath": "GITHUB_PATH",
};

export function findWrites(root: ScriptNode, isJavaScript: boolean): Write[] {
  const writes: Write[] = [];
  const streams = new Map<CommandFile, Lines>();

  function emit(file: CommandFile, pieces: readonly Piece[], writer: ScriptNode): void {
    const lines = memoised(streams, file, () => new Lines(file === "GITHUB_PATH"));
    for (const piece of pieces) {
      if (typeof piece === "string") lines.add(piece);
      else writes.push({ value: piece, file, ...lines.addUnknown(), writer });
    }
  }

  function visit(statement: ScriptNode): void {
    const file = destinationOf(statement);
    if (file !== undefined) emit(file, outputOf(statement), statement);
    else if (statement.kind === "command")
      writes.push(...(isJavaScript ? calledWrites(statement) : printedWrites(statement)));
    for (const child of statement.children) visit(child);
  }

  visit(root);
  return writes;
}

/** Follows `name=value` and `name<<END` through the text of one command file. */
class Lines {
  private readonly isUnnamed: boolean;
  private line = "";
  private open: { name: string; delimiter: string } | undefined;

  constructor(isUnnamed: boolean) {
    this.isUnnamed = isUnnamed;
  }

  add(text: string): void {
    const [first, ...rest] = text.split("\n");
    this.line += first;
    for (const next of rest) {
      const [, name, delimiter] = /^\s*([^=]*?)<<(.+)/.exec(this.line) ?? [];
      if (this.open === undefined)
        this.open = name === undefined ? undefined : { name, delimiter: delimiter.trim() };
      else if (this.line.trim() === this.open.delimiter && !(this.line.trim() === "*" && this.isFirstLine))
        this.open = undefined;
      this.isFirstLine = name !== undefined;
      this.line = next;
    }
  }

  /** Whether the next line is the first of a value. A computed line there is the value, and not its end. */
  private isFirstLine = false;

  addUnknown(): { name: string; delimiter: string } {
    const name = this.isUnnamed ? "" : (/^\s*([^=*]*)=/.exec(this.line)?.[1] ?? "");
    const delimiter =
      this.open?.delimiter.includes("*") ||
      (this.open === undefined && this.line.includes("<<") && name === "")
        ? "*"
        : (this.open?.delimiter ?? "");
    this.line += "*";
    return { name: this.open?.name ?? name.trim(), delimiter };
  }
}

function commandFileIn({ children }: ScriptNode): CommandFile | undefined {
  const [only, other] = children;
  const name =
    only?.kind === "interpolation" ? /github\.(env|output|path)\b/i.exec(only.value)?.[1] : undefined;
  if (name !== undefined) return `GITHUB_${name.toUpperCase()}` as CommandFile;
  return only?.kind === "variable" && other === undefined
    ? (COMMAND_FILE.exec(only.value)?.[1] as CommandFile | undefined)
    : undefined;
}

function destinationOf(statement: ScriptNode): CommandFile | undefined {
  const last = statement.kind === "pipeline" ? statement.children[statement.children.length - 1] : statement;
  const targets = statement.modifiers.flatMap(({ value, children }) =>
    /^&?>[>|]?$/.test(value) ? children : [],
  );
  // Alone, `tee` has only its own input to write. At the end of a pipeline, the pipeline speaks for it.
  const isWriter =
    last.kind === "command" &&
    FILE_WRITERS.has(last.value) &&
    (last !== statement || fileWriterInput(last).length > 0);
  return [...targets, ...(isWriter ? last.children : [])]
    .map(commandFileIn)
    .find((file) => file !== undefined);
}

function fileWriterInput(command: ScriptNode): Piece[] {
  if (command.value === "tee") return hereText(command);
  const words = command.children.slice(1);
  const flag = words.findIndex(({ value }) => /^-(?:value|inputobject)$/i.test(value));
  const positional = command.value.endsWith("content")
    ? words.find((word) => !word.value.startsWith("-") && !commandFileIn(word))
    : undefined;
  const word = flag < 0 ? positional : words[flag + 1];
  return word === undefined || (flag < 0 && /^utf/i.test(word.value)) ? [] : [...piecesOf(word), "\n"];
}

function hereText({ modifiers }: ScriptNode): Piece[] {
  return modifiers.flatMap(({ value, children }) =>
    value.startsWith("<<") ? [...children.flatMap(piecesOf), value === "<<<" ? "\n" : ""] : [],
  );
}

function piecesOf(word: ScriptNode): Piece[] {
  return word.children.map((part) => (part.kind === "literal" ? part.value : part));
}

function unescaped(piece: Piece): Piece {
  return typeof piece === "string" ? piece.replaceAll("\\n", "\n") : piece;
}

function outputOf(statement: ScriptNode): Piece[] {
  const { kind, children } = statement;
  if (kind === "command") return commandOutput(statement);
  if (kind === "pipeline") {
    const stages = children.filter(({ value }) => !FILE_WRITERS.has(value));
    return stages.length === 1 ? outputOf(stages[0]) : [stages.at(-1) ?? statement, "\n"];
  }
  if (kind === "assignment" || kind === "test" || kind === "word" || kind === "function") return [];
  const isElsewhere = ({ modifiers }: ScriptNode): boolean =>
    modifiers.some(({ value }) => /^&?>/.test(value));
  return children
    .slice(kind === "if" || kind === "while" ? 1 : 0)
    .flatMap((child) => (isElsewhere(child) ? [] : outputOf(child)));
}

function commandOutput(command: ScriptNode): Piece[] {
  const { value: name } = command;
  const words = command.children.slice(1);
  if (FILE_WRITERS.has(name)) return fileWriterInput(command);
  if (name === "cat" && words.length === 0 && hereText(command).length > 0) return hereText(command);
  if (name === "printf" && words.length > 0) return formatted(words);
  if (!PRINTERS.has(name)) return [command, "\n"];
  const textStart = words.findIndex(({ value }) => !/^-[neE]+$/.test(value));
  const flags = words
    .slice(0, textStart < 0 ? undefined : textStart)
    .map(({ value }) => value)
    .join("");
  const pieces = words
    .slice(textStart < 0 ? words.length : textStart)
    .flatMap((word, index) => [index === 0 ? "" : " ", ...piecesOf(word)]);
  return [...(flags.includes("e") ? pieces.map(unescaped) : pieces), flags.includes("n") ? "" : "\n"];
}

function formatted([format, ...args]: readonly ScriptNode[]): Piece[] {
  const pieces = piecesOf(format).flatMap((piece) =>
    typeof piece !== "string"
      ? piece
      : piece
          .split(/(%[-\d.]*[a-z])/)
          .flatMap((text, index) =>
            index % 2 === 0 ? unescaped(text) : args.splice(0, 1).flatMap(piecesOf),
          ),
  );
  return [...pieces, ...args.flatMap((word) => [...piecesOf(word), "\n"])];
}

/** The older way: `echo "::set-output name=x::value"`. */
function printedWrites(writer: ScriptNode): Write[] {
  const pieces = PRINTERS.has(writer.value) ? commandOutput(writer) : [];
  const [, verb, name = ""] =
    WORKFLOW_COMMAND.exec(pieces.map((piece) => (typeof piece === "string" ? piece : "*")).join("")) ?? [];
  if (verb === undefined) return [];
  return pieces.flatMap((value) =>
    typeof value === "string" ? [] : { value, file: FILES_BY_VERB[verb], name, delimiter: "", writer },
  );
}

/** The toolkit picks a random delimiter. What the script returns is its output `result`. */
function calledWrites(writer: ScriptNode): Write[] {
  const isReturn = writer.value === "return";
  const file = isReturn
    ? "GITHUB_OUTPUT"
    : Object.hasOwn(FILES_BY_VERB, writer.value)
      ? FILES_BY_VERB[writer.value]
      : undefined;
  const words = writer.children.slice(1);
  if (file === undefined || words.length === 0) return [];
  const name = isReturn
    ? "result"
    : words.length > 1 && words[0].children[0]?.kind === "literal"
      ? words[0].value
      : "";
  const values = words[words.length - 1].children.filter(({ kind }) => kind !== "literal");
  return values.map((value) => ({ value, file, name, delimiter: file === "GITHUB_PATH" ? "" : "*", writer }));
}
