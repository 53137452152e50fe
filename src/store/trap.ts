/** Reads TRAP, the text in which extractors write rows. */
import { memoised } from "../support/collections.ts";
import { inputError, type QuernError } from "../support/diagnostic.ts";
import type { SourceText } from "../support/source.ts";
import { didYouMean } from "../support/words.ts";
import type { DatabaseBuilder } from "./builder.ts";
import type { ColumnSchema } from "./schema.ts";
import type { Value } from "./values.ts";

const TOKEN = /(?:\s+|\/\/.*|\/\*[\s\S]*?\*\/)*([@D]?"[^"]*(?:""[^"]*)*"|#\w+|[-+.\w]+|\S|$)/y;
const EMBEDDED_LABEL = /\{(#\w+)\}/g;

/** Adds the rows of TRAP files to a database. A key names the same entity in all of them. */
export class TrapImporter {
  private readonly builder: DatabaseBuilder;
  private readonly keys = new Map<string, number>();
  /** The entities whose `.push` block has been read. Another copy would only repeat it under fresh ids. */
  private readonly written = new Set<number>();
  private source!: SourceText;
  private labels = new Map<string, number>();
  private token = "";
  private end = 0;

  constructor(builder: DatabaseBuilder) {
    this.builder = builder;
  }

  read(source: SourceText): void {
    this.source = source;
    this.labels = new Map();
    this.end = 0;
    const skipping: boolean[] = [];
    const opened = new Set<number>();
    for (this.advance(); this.token !== ""; ) {
      if (this.token.startsWith("#")) this.definition();
      else if (this.accept(".pop")) skipping.pop();
      else if (this.accept(".push")) {
        const id = this.entity();
        skipping.push(this.written.has(id));
        opened.add(id);
      } else if (this.accept(".implementation")) this.advance();
      else this.row(skipping.at(-1) ?? false);
    }
    for (const id of opened) this.written.add(id);
  }

  private definition(): number {
    const label = this.token;
    this.advance();
    this.expect("=");
    const id = this.entity();
    this.labels.set(label, id);
    return id;
  }

  private entity(): number {
    const { token } = this;
    if (this.accept("*")) return this.builder.newIds(1);
    if (token.startsWith('@"')) {
      const key = token.replace(EMBEDDED_LABEL, (_, label: string) => `{${this.labelled(label)}}`);
      this.advance();
      return memoised(this.keys, key, () => this.builder.newIds(1));
    }
    if (!token.startsWith("#")) throw this.expected('a label, `*` or @"key"');
    if (this.peek() === "=") return this.definition();
    const id = this.labelled(token);
    this.advance();
    return id;
  }

  private labelled(label: string): number {
    const id = this.labels.get(label);
    if (id === undefined)
      throw this.fault(
        `the label ${label} is not defined`,
        `write ${label}=* or ${label}=@"key" before it is used`,
      );
    return id;
  }

  private row(isSkipped: boolean): void {
    const { tables } = this.builder.schema;
    const table = tables.get(this.token);
    if (table === undefined)
      throw this.fault(`the dbscheme has no table \`${this.token}\``, didYouMean(this.token, tables.keys()));
    this.advance();
    const row = table.columns.map((column, index) => {
      this.expect(index === 0 ? "(" : ",", `${table.name} has ${table.columns.length} columns`);
      return column.type === "entity" ? this.entity() : this.primitive(column);
    });
    this.expect(")", `${table.name} has ${table.columns.length} columns`);
    if (!isSkipped) this.builder.add(table.name, row);
  }

  private primitive({ name, type }: ColumnSchema): Value {
    const value = literal(this.token, type);
    if (value === undefined) throw this.expected(`a value of type ${type} for the column ${name}`);
    this.advance();
    return value;
  }

  private peek(): string {
    TOKEN.lastIndex = this.end;
    return (TOKEN.exec(this.source.text) as RegExpExecArray)[1];
  }

  private advance(): void {
    this.token = this.peek();
    this.end = TOKEN.lastIndex;
  }

  private accept(token: string): boolean {
    const matches = this.token === token;
    if (matches) this.advance();
    return matches;
  }

  private expect(token: string, hint?: string): void {
    if (!this.accept(token)) throw this.expected(`\`${token}\``, hint);
  }

  private expected(what: string, hint?: string): QuernError {
    const found = this.token === "" ? "the end of the file" : `\`${this.token.slice(0, 40)}\``;
    return this.fault(`expected ${what}, but found ${found}`, hint);
  }

  private fault(message: string, hint?: string): QuernError {
    return inputError(message, {
      span: { source: this.source, start: this.end - this.token.length, end: this.end },
      hint,
    });
  }
}

function literal(token: string, type: ColumnSchema["type"]): Value | undefined {
  switch (type) {
    case "string":
      return token.length > 1 && token.startsWith('"') ? token.slice(1, -1).replaceAll('""', '"') : undefined;
    case "boolean":
      return token === "true" || token === "false" ? token === "true" : undefined;
    case "int":
      return /^-?\d+$/.test(token) && Number(token) === (Number(token) | 0) ? Number(token) | 0 : undefined;
    case "date": {
      const time = Date.parse(token.replace(/^D?"(.*?)Z?"$/, "$1Z"));
      return Number.isNaN(time) ? undefined : time;
    }
    default:
      return token === "NaN" || (token !== "" && !Number.isNaN(Number(token))) ? Number(token) : undefined;
  }
}
