import type { Program } from "../program.ts";
import { type Lexicon, SyntaxFault, type Token, tokenise } from "./tokens.ts";
import type { Node, NodeType, Of, Shape } from "./tree.ts";

/** A parser's place in the tokens. Words and marks are matched by their text. */
export class Cursor {
  readonly text: string;
  readonly faults: SyntaxFault[] = [];
  tokens: readonly Token[];
  index = 0;

  constructor(text: string, tokens: readonly Token[]) {
    this.text = text;
    this.tokens = tokens;
  }

  get token(): Token {
    return this.tokens[this.index];
  }

  get start(): number {
    return this.token.start;
  }

  get isName(): boolean {
    return this.token.kind === "word" || this.token.kind === "quoted";
  }

  /** No space comes before the current token. */
  get isJoined(): boolean {
    return this.index > 0 && this.tokens[this.index - 1].end === this.start;
  }

  peek(ahead = 1): Token {
    return this.tokens[Math.min(this.index + ahead, this.tokens.length - 1)];
  }

  next(): Token {
    if (this.token.kind === "end") this.fail("more");
    return this.tokens[this.index++];
  }

  at(text: string, ahead = 0): boolean {
    const token = ahead === 0 ? this.token : this.peek(ahead);
    return token.text === text && (token.kind === "word" || token.kind === "mark");
  }

  atAny(texts: ReadonlySet<string>): boolean {
    return texts.has(this.token.text) && this.at(this.token.text);
  }

  eat(text: string): boolean {
    if (!this.at(text)) return false;
    this.index++;
    return true;
  }

  expect(text: string): void {
    if (!this.eat(text)) this.fail(`\`${text}\``);
  }

  name(): string {
    return this.isName ? this.next().text : this.fail("a name");
  }

  dottedName(): string {
    let name = this.name();
    while (this.at(".") && this.peek().kind !== "mark") name += this.next().text + this.name();
    return name;
  }

  fail(wanted: string): never {
    const { kind, start, end } = this.token;
    throw new SyntaxFault(
      `expected ${wanted}, found ${kind === "end" ? "the end" : `\`${this.text.slice(start, Math.min(end, start + 20))}\``}`,
      start,
    );
  }

  /** A node from `start` to the last token taken. */
  make<Type extends NodeType>(type: Type, start: number, shape: Shape<Type>): Of<Type> {
    return {
      type,
      start,
      end: Math.max(start, this.tokens[this.index - 1]?.end ?? 0),
      ...(shape as object),
    } as unknown as Of<Type>;
  }

  /** Gives nothing, and takes nothing, unless `parse` gives something. */
  attempt<T>(parse: () => T | undefined | false): T | undefined {
    const [{ index }, known] = [this, this.faults.length];
    try {
      const result = parse();
      if (result !== undefined && result !== false) return result;
    } catch (fault) {
      if (!(fault instanceof SyntaxFault)) throw fault;
    }
    this.index = index;
    this.faults.length = known;
    return undefined;
  }

  /** Items with commas between them, and perhaps after, up to and including `close`. */
  list<T>(close: string, item: () => T): T[] {
    const items: T[] = [];
    while (!this.eat(close)) {
      items.push(item());
      if (!this.at(close)) this.expect(",");
    }
    return items;
  }

  separated<T>(separator: string, item: () => T): T[] {
    const items = [item()];
    while (this.eat(separator)) items.push(item());
    return items;
  }

  /** How far ahead the bracket is that closes the one at `ahead`. */
  closer(ahead = 0): number {
    for (let [index, depth] = [ahead, 0]; ; index++) {
      const { kind, text } = this.peek(index);
      if (kind === "mark") depth += "([{".includes(text) ? 1 : ")]}".includes(text) ? -1 : 0;
      if (depth === 0 || kind === "end") return index;
    }
  }

  /** Declarations up to a `}` or the end. One with an error is recorded and passed over. */
  members(parse: () => Node | Node[]): Node[] {
    const members: Node[] = [];
    while (!this.at("}") && this.token.kind !== "end") {
      const { index, tokens } = this;
      try {
        if (!this.eat(";")) members.push(...[parse()].flat());
      } catch (fault) {
        if (!(fault instanceof SyntaxFault)) throw fault;
        this.faults.push(fault);
        [this.index, this.tokens] = [index, tokens];
        do this.index = Math.min(this.index + this.closer() + 1, tokens.length - 1);
        while (
          !this.at("}") &&
          this.index < tokens.length - 1 &&
          !(this.token.afterBreak && this.start > fault.offset)
        );
      }
    }
    return members;
  }

  /** Parses the code inside a string. */
  inside<T>(lexicon: Lexicon, start: number, end: number, parse: () => T): T {
    const { tokens, index } = this;
    [this.tokens, this.index] = [tokenise(this.text, lexicon, start, end).tokens, 0];
    try {
      return parse();
    } finally {
      [this.tokens, this.index] = [tokens, index];
    }
  }
}

export type Parsed = Pick<Program, "comments" | "faults"> & { readonly root: Of<"Unit"> };

export function parseFile(
  text: string,
  language: string,
  lexicon: Lexicon,
  unit: (cursor: Cursor) => Shape<"Unit">,
): Parsed {
  const whole = { type: "Unit", start: 0, end: text.length } as const;
  const described = ({ message, offset }: SyntaxFault): Parsed["faults"][number] => ({
    message: `invalid ${language}: ${message}`,
    offset,
  });
  try {
    const { tokens, comments } = tokenise(text, lexicon, text.startsWith("#!") ? text.search(/\n|$/) : 0);
    const cursor = new Cursor(text, tokens);
    const root = { ...whole, ...unit(cursor) };
    if (cursor.at("}")) cursor.faults.push(new SyntaxFault("this `}` closes nothing", cursor.start));
    return { root, comments, faults: cursor.faults.map(described) };
  } catch (fault) {
    if (!(fault instanceof SyntaxFault)) throw fault;
    return { root: { ...whole, name: "", imports: [], body: [] }, comments: [], faults: [described(fault)] };
  }
}

/** By operator, from lists in rising order. */
export function precedences(...levels: readonly string[]): ReadonlyMap<string, number> {
  return new Map(
    levels.flatMap((level, index) => level.split(" ").map((operator) => [operator, index + 1] as const)),
  );
}

/** The operator at the cursor, with the tokens that make up one such as `>>=`. */
export function operatorAt(cursor: Cursor): { text: string; length: number } {
  let [text, length] = [
    cursor.token.kind === "mark" || cursor.token.kind === "word" ? cursor.token.text : "",
    1,
  ];
  while (
    /^>+$/.test(text) &&
    cursor.peek(length).start === cursor.peek(length - 1).end &&
    (cursor.at(">", length) || cursor.at("=", length))
  )
    text += cursor.peek(length++).text;
  return { text, length };
}

export function words(text: string): ReadonlySet<string> {
  return new Set(text.split(" "));
}
