import { type ErrorCode, isAlias, isMap, isNode, isScalar, isSeq, type Node, parseDocument } from "yaml";
import { withoutLoneReturns } from "../support/decode.ts";
import { inputError, type QuernError } from "../support/diagnostic.ts";
import { readSource } from "../support/files.ts";
import type { SourceText, Span } from "../support/source.ts";
import { resolveAliases, type Targets } from "./yaml-aliases.ts";

const MOST_MEGABYTES = 8;
const CAUSES: Readonly<Partial<Record<ErrorCode, string>>> = {
  MULTIPLE_DOCS: "the file has more than one document",
  RESOURCE_EXHAUSTION: "it is nested too deeply",
};

/** A value in a YAML file that knows its place, so that each check of its shape can name the line. */
export class Field {
  /** What errors call it. */
  readonly label: string;
  readonly span: Span;
  /** Where its key is written, if it is in a mapping. */
  readonly keySpan: Span;
  private readonly targets: Targets;
  private readonly node: Node | undefined;

  private constructor(targets: Targets, node: unknown, label: string, near: Span) {
    const range = isNode(node) ? node.range : undefined;
    this.label = label;
    this.span = range && range[1] > range[0] ? { source: near.source, start: range[0], end: range[1] } : near;
    this.keySpan = near;
    this.targets = targets;
    this.node = isAlias(node) ? targets.get(node) : isNode(node) ? node : undefined;
  }

  static read(path: string): Field {
    return Field.parse(readSource(path));
  }

  static parse(source: SourceText): Field {
    if (source.text.length > MOST_MEGABYTES * 2 ** 20)
      throw inputError(`${source.path} is larger than the limit of ${MOST_MEGABYTES} MB`, {
        hint: "split it into several files",
      });
    const document = parseDocument(withoutLoneReturns(source.text), { prettyErrors: false });
    const [error] = document.errors;
    if (error !== undefined) {
      const [start, end] = error.pos;
      const hint = source.text[start] === "*" ? 'put a value that starts with * in quotes: "*"' : undefined;
      const cause = CAUSES[error.code] ?? error.message;
      throw inputError(`invalid YAML: ${cause}`, { span: { source, start, end }, hint });
    }
    return new Field(resolveAliases(document.contents, source), document.contents, "this file", {
      source,
      start: 0,
      end: 0,
    });
  }

  get isEmpty(): boolean {
    return this.node === undefined || (isScalar(this.node) && this.node.value === null);
  }

  get isMapping(): boolean {
    return isMap(this.node);
  }

  get isList(): boolean {
    return isSeq(this.node);
  }

  /** The value of a scalar, with the type that YAML gives it. */
  get scalar(): unknown {
    return isScalar(this.node) ? this.node.value : undefined;
  }

  /** A scalar as it is written, so that `1.10` stays `1.10`. */
  text(): string {
    if (!isScalar(this.node) || this.isEmpty) throw this.fault(`${this.label} must be a string`);
    return typeof this.node.value === "string" ? this.node.value : String(this.node.source);
  }

  boolean(): boolean {
    const text = isScalar(this.node) ? String(this.node.value).toLowerCase() : "";
    if (["true", "yes", "on"].includes(text)) return true;
    if (["false", "no", "off"].includes(text)) return false;
    throw this.fault(`${this.label} must be true or false`);
  }

  list(itemLabel = `each item of ${this.label}`): Field[] {
    if (this.isEmpty) return [];
    if (!isSeq(this.node)) throw this.fault(`${this.label} must be a list`);
    return this.node.items.map((item) => new Field(this.targets, item, itemLabel, this.span));
  }

  oneOrMore(): Field[] {
    return this.isList || this.isEmpty ? this.list() : [this];
  }

  texts(): string[] {
    return this.oneOrMore().map((item) => item.text());
  }

  entries(): [key: string, value: Field][] {
    if (this.isEmpty) return [];
    if (!isMap(this.node)) throw this.fault(`${this.label} must be a mapping of keys to values`);
    return this.node.items.map((pair) => {
      const key = new Field(this.targets, pair.key, "a key", this.span);
      return [key.text(), new Field(this.targets, pair.value, `\`${key.text()}\``, key.span)];
    });
  }

  /** The value under any of the spellings of a key, unless it is empty. */
  get(...keys: string[]): Field | undefined {
    return this.entries().find(([key, value]) => keys.includes(key) && !value.isEmpty)?.[1];
  }

  require(key: string): Field {
    const value = this.get(key);
    if (value === undefined) throw this.fault(`${this.label} needs \`${key}\``);
    return value;
  }

  /** Rejects any other key: a misspelt one would otherwise be ignored. */
  allowOnly(keys: readonly string[]): void {
    const [key, value] = this.entries().find(([key]) => !keys.includes(key)) ?? [];
    if (value === undefined) return;
    throw inputError(`unknown key \`${key}\``, {
      span: value.keySpan,
      hint: `use one of: ${keys.join(", ")}`,
    });
  }

  fault(message: string, hint?: string): QuernError {
    return inputError(message, { span: this.span, hint });
  }
}
