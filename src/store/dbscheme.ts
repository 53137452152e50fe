/** Reads `.dbscheme` files. */
import { memoised } from "../support/collections.ts";
import { inputError, type QuernError } from "../support/diagnostic.ts";
import type { SourceText } from "../support/source.ts";
import type { ColumnSchema, EntityType, Schema, TableSchema } from "./schema.ts";
import type { ValueType } from "./values.ts";

interface Token {
  readonly text: string;
  readonly start: number;
}

interface Split {
  readonly type: Token;
  readonly column: Token;
  readonly cases: { readonly value: number; readonly type: string }[];
}

const TOKEN = /\s+|\/\/.*|\/\*[\s\S]*?\*\/|([@#]?\w+|-\d+|\S)/g;
const PRIMITIVES = new Set(["int", "string", "float", "boolean", "date"]);

/** Throws a `QuernError` at the first fault. */
export function parseDbscheme(source: SourceText): Schema {
  return new SchemaReader(source).read();
}

class SchemaReader {
  private readonly source: SourceText;
  private readonly tokens: Token[] = [];
  private position = 0;
  private readonly tables = new Map<string, TableSchema>();
  private readonly types = new Map<string, EntityType>();
  private readonly splits: Split[] = [];
  private readonly mentions: Token[] = [];

  constructor(source: SourceText) {
    this.source = source;
    for (const match of source.text.matchAll(TOKEN)) {
      if (match[1] !== undefined) this.tokens.push({ text: match[1], start: match.index });
    }
    this.tokens.push({ text: "", start: source.text.length });
  }

  read(): Schema {
    while (this.next.text !== "") {
      if (this.next.text.startsWith("@")) this.union();
      else if (this.next.text === "case" && this.tokens[this.position + 1].text !== "(") this.split();
      else this.table();
      this.accept(";");
    }
    for (const split of this.splits) this.applySplit(split);
    for (const mention of this.mentions) {
      const { sources, subtypes } = this.type(mention.text);
      if (sources.length + subtypes.length === 0)
        throw this.fault(`nothing defines ${mention.text}`, mention);
    }
    return { text: this.source.text, tables: this.tables, types: this.types };
  }

  private union(): void {
    const name = this.typeName().text;
    this.expect("=");
    do this.relate(this.typeName().text, name);
    while (this.accept("|"));
  }

  private split(): void {
    this.expect("case");
    const type = this.typeName();
    this.expect(".");
    const split: Split = { type, column: this.take(/^\w+$/, "a column's name"), cases: [] };
    this.expect("of");
    do {
      const value = Number(this.take(/^-?\d+$/, "a number").text);
      this.expect("=");
      split.cases.push({ value, type: this.typeName().text });
    } while (this.accept("|"));
    this.splits.push(split);
  }

  private table(): void {
    const keysets: Token[][] = [];
    while (this.next.text.startsWith("#")) {
      const isKey = this.take(/^#/, "an annotation").text === "#keyset";
      const names = this.accept("[") ? this.list(() => this.take(/^\w+$/, "a column's name"), "]") : [];
      if (isKey) keysets.push(names);
    }
    const name = this.take(/^[a-zA-Z]\w*$/, "a table, a union or `case`");
    if (this.tables.has(name.text)) throw this.fault(`the table ${name.text} is declared twice`, name);
    this.expect("(");
    const declared = this.list(() => this.column(), ")");
    const columns = declared.map(({ column }) => column);
    const keys = declared.flatMap(({ unique }, index) => (unique ? [[index]] : []));
    const table = { name: name.text, columns, keys };
    for (const keyset of keysets) keys.push(keyset.map((key) => this.columnNamed(table, key)));
    columns.forEach(({ defines, entityType }, column) => {
      if (defines && entityType !== undefined) this.type(entityType).sources.push({ table, column });
    });
    this.tables.set(table.name, table);
  }

  private column(): { column: ColumnSchema; unique: boolean } {
    const unique = this.accept("unique");
    this.representation();
    const name = this.take(/^\w+$/, "a column's name").text;
    this.expect(":");
    const entityType = this.next.text.startsWith("@") ? this.typeName().text : undefined;
    const type = entityType === undefined ? this.representation() : "entity";
    const defines = !this.accept("ref") && entityType !== undefined;
    return { column: { name, type, entityType, defines }, unique };
  }

  private representation(): ValueType {
    if (this.accept("varchar")) {
      this.expect("(");
      this.list(() => this.take(/^\d+$/, "a length"), ")");
      return "string";
    }
    if (!PRIMITIVES.has(this.next.text)) throw this.expected("int, float, string, boolean or date");
    return this.tokens[this.position++].text as ValueType;
  }

  private applySplit({ type, column, cases }: Split): void {
    const { sources } = this.type(type.text);
    if (sources.length === 0) throw this.fault(`no table defines ${type.text}, so it cannot be split`, type);
    for (const { value, type: subtype } of cases) {
      this.relate(subtype, type.text);
      for (const source of sources) {
        const only = { column: this.columnNamed(source.table, column), value };
        this.type(subtype).sources.push({ ...source, only });
      }
    }
  }

  private columnNamed({ name, columns }: TableSchema, token: Token): number {
    const index = columns.findIndex((column) => column.name === token.text);
    if (index < 0) throw this.fault(`the table ${name} has no column ${token.text}`, token);
    return index;
  }

  private type(name: string): EntityType {
    return memoised(this.types, name, () => ({ name, subtypes: [], supertypes: [], sources: [] }));
  }

  private relate(subtype: string, supertype: string): void {
    this.type(subtype).supertypes.push(supertype);
    this.type(supertype).subtypes.push(subtype);
  }

  private typeName(): Token {
    const token = this.take(/^@\w+$/, "a type such as @file");
    this.mentions.push(token);
    return token;
  }

  private list<T>(item: () => T, closer: string): T[] {
    const items = [item()];
    while (this.accept(",")) items.push(item());
    this.expect(closer);
    return items;
  }

  private get next(): Token {
    return this.tokens[this.position];
  }

  private accept(text: string): boolean {
    const matches = this.next.text === text;
    if (matches) this.position++;
    return matches;
  }

  private expect(text: string): void {
    if (!this.accept(text)) throw this.expected(`\`${text}\``);
  }

  private take(shape: RegExp, description: string): Token {
    if (!shape.test(this.next.text)) throw this.expected(description);
    return this.tokens[this.position++];
  }

  private expected(description: string): QuernError {
    const found = this.next.text === "" ? "the end of the file" : `\`${this.next.text}\``;
    return this.fault(`expected ${description}, but found ${found}`, this.next);
  }

  private fault(message: string, { text, start }: Token): QuernError {
    return inputError(message, { span: { source: this.source, start, end: start + text.length } });
  }
}
