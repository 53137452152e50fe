/**
 * Jupyter notebooks, formats 3 and 4. A database's locations are places in the JSON, where the file's other readers
 * look for them. This turns them into places in cells, where people do, and back.
 */
import { createScanner, findNodeAtLocation, type Node, type ParseError, parseTree } from "jsonc-parser";
import { firstFault, type JsonFault, LENIENT_JSON } from "./json.ts";
import { SourceText } from "./source.ts";

export function isNotebook(path: string): boolean {
  return /\.ipynb$/i.test(path);
}

/** A cell of code. */
export class Cell {
  /** From 1, among all the notebook's cells, as editors count. */
  readonly number: number;
  readonly code: SourceText;
  /** In lower case, if the notebook says. */
  readonly language: string | undefined;
  /** For each unit of the code, where its spelling starts and ends in the file. `\n` takes two characters there. */
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];

  /** The code is `strings` of `file`, with `separator` after each. */
  constructor(
    file: SourceText,
    number: number,
    strings: readonly Node[],
    separator: string,
    language?: string,
  ) {
    this.number = number;
    this.language = language;
    this.code = new SourceText(file.path, strings.map(({ value }) => value + separator).join(""));
    for (const { offset, length } of strings) {
      const quote = offset + length - 1;
      for (let at = offset + 1; at < quote + separator.length; ) {
        this.starts.push(at);
        at += file.text[at] !== "\\" ? 1 : file.text[at + 1] === "u" ? 6 : 2;
        this.ends.push(at);
      }
    }
  }

  /** The offset in the file of what starts at `offset` in the code. */
  startInFile(offset: number): number {
    return this.starts[offset] ?? this.endInFile(this.ends.length);
  }

  /** The offset in the file of what ends before `offset` in the code. */
  endInFile(offset: number): number {
    return this.ends[Math.min(offset, this.ends.length) - 1] ?? this.starts[0];
  }

  holds(offsetInFile: number): boolean {
    return this.starts[0] <= offsetInFile && offsetInFile <= this.ends[this.ends.length - 1];
  }

  /** The offset in the code of the unit that is spelt at `offsetInFile`, or else of the nearest before it. */
  offsetInCode(offsetInFile: number): number {
    return Math.max(
      0,
      this.starts.findLastIndex((start) => start <= offsetInFile),
    );
  }
}

export interface Notebook {
  /** Those that hold code. */
  readonly cells: readonly Cell[];
  /** Why the file is no notebook. */
  readonly fault?: JsonFault;
}

/** Where a notebook may name its language, surest first. The name of a kernel, such as `ir`, is the user's choice. */
const LANGUAGE_PLACES = [
  ["kernelspec", "language"],
  ["language_info", "name"],
  ["application/vnd.databricks.v1+notebook", "language"],
  ["language"],
];
/** As for any file of source. */
const MAX_CODE_MEGABYTES = 16;
/** A cell of any other type, or of none, is taken for code, so that it is not passed over without a word. */
const PROSE = /^(markdown|raw|heading|html|plaintext)$/;
const WELL_KNOWN_KERNEL = /^(ir|julia|scala|bash|rust|java|kotlin|deno|octave|matlab)\b/;

function textAt(node: Node, ...path: string[]): string | undefined {
  const found = findNodeAtLocation(node, path);
  return (found?.type === "string" && found.value.toLowerCase()) || undefined;
}

function listAt(node: Node, name: string): Node[] | undefined {
  const found = findNodeAtLocation(node, [name]);
  return found?.type === "array" ? found.children : undefined;
}

function languageOf(root: Node): string | undefined {
  const named = LANGUAGE_PLACES.map((path) => textAt(root, "metadata", ...path)).find(Boolean);
  const kernel = WELL_KNOWN_KERNEL.exec(textAt(root, "metadata", "kernelspec", "name") ?? "")?.[0];
  return named ?? (kernel === "ir" ? "r" : kernel);
}

/** Python writes `NaN` and `Infinity`, which JSON lacks. Numbers of the same width stand in for them. */
function treeOf(text: string, isMended = false): { root?: Node; errors: ParseError[] } {
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, LENIENT_JSON);
  if (errors.length === 0 || isMended) return { root, errors };
  const offsets = new Set(errors.map(({ offset }) => offset));
  const mended = text.replace(/NaN|Infinity/g, (word, at) =>
    offsets.has(at) ? "1".repeat(word.length) : word,
  );
  return treeOf(mended, true);
}

export function parseNotebook(file: SourceText): Notebook {
  if (file.text.startsWith("version https://git-lfs"))
    return { cells: [], fault: { message: "it is a pointer of Git LFS, and not the notebook", offset: 0 } };
  const { root, errors } = treeOf(file.text);
  // An editor leaves a new notebook empty.
  if (root === undefined || errors.length > 0) return { cells: [], fault: firstFault(errors) };
  const sheets = listAt(root, "worksheets");
  const all = sheets?.flatMap((sheet) => listAt(sheet, "cells") ?? []) ?? listAt(root, "cells");
  if (all === undefined)
    return {
      cells: [],
      fault: { message: "it is not a notebook, since it has no list of cells", offset: 0 },
    };
  const kernel = languageOf(root);
  const codes = all.map((cell) =>
    !PROSE.test(textAt(cell, "cell_type") ?? "")
      ? (findNodeAtLocation(cell, ["source"]) ?? findNodeAtLocation(cell, ["input"]))
      : undefined,
  );
  if (codes.reduce((sum, code) => sum + (code?.length ?? 0), 0) > MAX_CODE_MEGABYTES << 20)
    return {
      cells: [],
      fault: { message: `its code is larger than the limit of ${MAX_CODE_MEGABYTES} MB`, offset: 0 },
    };
  const cells = all.flatMap((cell, index) => {
    const code = codes[index];
    if (code === undefined) return [];
    const strings = (code.children ?? [code]).filter(({ type }) => type === "string");
    // The oldest notebooks list their lines without the line breaks.
    const separator = sheets !== undefined && !/[\r\n]$/.test(strings[0]?.value) ? "\n" : "";
    // In format 3 each cell says `python`, whatever the kernel.
    const language = textAt(cell, "metadata", "vscode", "languageId") ?? kernel ?? textAt(cell, "language");
    return new Cell(file, index + 1, strings, separator, language);
  });
  return { cells: cells.filter(({ code }) => code.text.trim() !== "") };
}

/** What running a notebook leaves in it, which can be a thousand times its code. */
const RESULTS = /^(outputs|attachments|widgets)$/;

/** Empties the lists of outputs and the like. What is left keeps its lines and columns, and is still JSON. */
export function withoutOutputs(text: string): string {
  const scanner = createScanner(text, true);
  // The first character of the next token, or nothing at the end.
  const next = (): string | undefined => scanner.scan() && text[scanner.getTokenOffset()];
  const kept: string[] = [];
  let copied = 0;
  for (let mark = next(); mark !== undefined; mark = next()) {
    if (mark !== '"' || !RESULTS.test(scanner.getTokenValue())) continue;
    if (next() !== ":" || !"[{".includes(next() ?? " ")) continue;
    const start = scanner.getPosition();
    for (let depth = 1; depth > 0 && mark !== undefined; ) {
      mark = next();
      if (mark === "[" || mark === "{") depth++;
      else if (mark === "]" || mark === "}") depth--;
    }
    if (mark === undefined) break;
    const end = scanner.getTokenOffset();
    kept.push(text.slice(copied, start), emptied(text.slice(start, end)));
    copied = end;
  }
  return [...kept, text.slice(copied)].join("");
}

/** Only the last line needs its width, since only that has something after it. */
function emptied(text: string): string {
  const lastLine = Math.max(text.lastIndexOf("\n"), text.lastIndexOf("\r")) + 1;
  return text.slice(0, lastLine).replace(/[^\r\n]+/g, "") + " ".repeat(text.length - lastLine);
}
