import type { NodeType, Of, Shape } from "../tree.ts";
import { PythonSyntaxError, type Token, type TokenKind } from "./tokens.ts";

const KEYWORDS: ReadonlySet<string> = new Set(
  "False None True and as assert async await break class continue def del elif else except finally for from global if import in is lambda nonlocal not or pass raise return try while with yield".split(
    " ",
  ),
);

const LAYOUT: ReadonlySet<TokenKind> = new Set(["newline", "indent", "dedent", "end"]);

export function isKeyword(word: string): boolean {
  return KEYWORDS.has(word);
}

export class Cursor {
  /** Whether the forms of Python 2 are read too. */
  readonly isPython2: boolean;
  private readonly tokens: readonly Token[];
  private position = 0;
  /** The end of the last token that has text. */
  private reached = 0;

  constructor(tokens: readonly Token[], isPython2: boolean) {
    this.tokens = tokens;
    this.isPython2 = isPython2;
  }

  get token(): Token {
    return this.tokens[this.position];
  }

  get start(): number {
    return this.token.start;
  }

  peek(ahead = 1): Token {
    return this.tokens[Math.min(this.position + ahead, this.tokens.length - 1)];
  }

  /** Holds if the next token is this keyword or operator. */
  at(text: string): boolean {
    const { token } = this;
    return token.text === text && token.kind !== "ftext" && token.kind !== "identifier";
  }

  get atName(): boolean {
    const { kind, text } = this.token;
    return kind === "name" ? !KEYWORDS.has(text) : kind === "identifier";
  }

  get atEndOfStatement(): boolean {
    return this.token.kind === "newline" || this.at(";");
  }

  advance(): Token {
    const { token } = this;
    if (!LAYOUT.has(token.kind)) this.reached = token.end;
    if (token.kind !== "end") this.position++;
    return token;
  }

  accept(text: string): boolean {
    return this.at(text) && this.advance() !== undefined;
  }

  acceptKind(kind: TokenKind): boolean {
    return this.token.kind === kind && this.advance() !== undefined;
  }

  expect(text: string): void {
    if (!this.accept(text)) this.fail(`\`${text}\``);
  }

  identifier(): string {
    if (!this.atName) this.fail("a name");
    const { text } = this.advance();
    return /^\w*$/.test(text) ? text : text.normalize("NFKC");
  }

  name(): Of<"Name"> {
    return this.node("Name", this.start, { id: this.identifier() });
  }

  /** A node from `start` to the last token that was taken. */
  node<Type extends NodeType>(type: Type, start: number, shape: Shape<Type>): Of<Type> {
    return { type, start, end: this.reached, ...(shape as object) } as Of<Type>;
  }

  /** Items with commas between them, and perhaps after them, up to and including `closer`. */
  list<T>(closer: string, item: () => T): T[] {
    const items: T[] = [];
    while (!this.accept(closer)) {
      items.push(item());
      if (!this.accept(",") && !this.at(closer)) this.fail(`\`,\` or \`${closer}\``);
    }
    return items;
  }

  /** Gives nothing, and takes nothing, if the rule does not fit here. */
  attempt<T>(rule: () => T): T | undefined {
    const { position, reached } = this;
    try {
      return rule();
    } catch (error) {
      if (!(error instanceof PythonSyntaxError)) throw error;
      [this.position, this.reached] = [position, reached];
      return undefined;
    }
  }

  fail(expected: string): never {
    const { kind, text, start } = this.token;
    const found = LAYOUT.has(kind)
      ? ({ newline: "the end of the line", end: "the end of the file" }[kind as string] ??
        "a change of indentation")
      : `\`${text.slice(0, 30)}\``;
    throw new PythonSyntaxError(`expected ${expected}, but found ${found}`, start);
  }
}
