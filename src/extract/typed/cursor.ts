import { SyntaxFault, TokenCursor } from "../cursor.ts";
import type { Program } from "../program.ts";
import { type Lexicon, type Token, tokenise } from "./tokens.ts";
import type { Node, NodeType, Of, Shape } from "./tree.ts";

/** A cursor that makes the nodes of `tree.ts`. */
export class Cursor extends TokenCursor<Token> {
  get isName(): boolean {
    return this.token.kind === "word" || this.token.kind === "quoted";
  }

  /** No space comes before the current token. */
  get isJoined(): boolean {
    return this.index > 0 && this.tokens[this.index - 1].end === this.start;
  }

  name(): string {
    return this.isName ? this.next().text : this.fail("a name");
  }

  dottedName(): string {
    let name = this.name();
    while (this.at(".") && this.peek().kind !== "mark") name += this.next().text + this.name();
    return name;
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

export type Parsed = Pick<Program, "comments" | "faults" | "inactive"> & { readonly root: Of<"Unit"> };

/** At each `(` a parser may look ahead for its `)`, to tell a lambda from a cast, so the time is quadratic in the depth. */
const DEEPEST_BRACKETS = 4000;

function bracketDepth(tokens: Cursor["tokens"]): number {
  let [depth, deepest] = [0, 0];
  for (const { kind, text } of tokens) {
    if (kind !== "mark") continue;
    if ("([{".includes(text)) deepest = Math.max(deepest, ++depth);
    else if (")]}".includes(text)) depth--;
  }
  return deepest;
}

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
    if (bracketDepth(tokens) > DEEPEST_BRACKETS) throw new RangeError("the brackets are too deep");
    const cursor = new Cursor(text, tokens);
    const root = { ...whole, ...unit(cursor) };
    if (cursor.at("}")) cursor.faults.push(new SyntaxFault("this `}` closes nothing", cursor.start));
    return { root, comments, faults: cursor.faults.map(described) };
  } catch (fault) {
    if (!(fault instanceof SyntaxFault)) throw fault;
    return { root: { ...whole, name: "", imports: [], body: [] }, comments: [], faults: [described(fault)] };
  }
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
