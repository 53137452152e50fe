import { SyntaxFault, TokenCursor } from "../../../extract/cursor.ts";
import { memoised } from "../../../support/collections.ts";
import { type Token, token } from "../preprocess/lexer.ts";
import type { SourceFile } from "../preprocess/preprocessor.ts";
import { Scope, type Sym } from "../scope.ts";
import type { Node, NodeType, Of, Shape } from "../tree.ts";
import { type Type, UNKNOWN } from "../types/model.ts";

/** What the translation units of a tree have declared between them. */
export class Declarations {
  readonly global = new Scope("namespace");
  readonly roots = new Map<SourceFile, Of<"Unit">>();
  /** The declarations of each function and global variable. */
  readonly byKey = new Map<string, Sym[]>();
  readonly guesses = new Map<Scope, Map<string, Sym>>();
  functions = 0;
  spoiltFunctions = 0;
}

export interface TranslationUnit {
  readonly declarations: Declarations;
  readonly isCpp: boolean;
  readonly visible: ReadonlySet<SourceFile>;
}

/** The functions that a name may mean, until the arguments are known. */
export interface Overloads {
  readonly symbols: readonly Sym[];
  readonly bindings: ReadonlyMap<Type, Type>;
  readonly explicit?: readonly Type[];
}

/** Marks the second half of a `>>`, which is split since it may close two lists of arguments. */
export const SECOND_HALF: readonly string[] = [];

function withShiftsSplit(tokens: readonly Token[]): Token[] {
  const split: Token[] = [];
  for (const each of tokens) {
    if (each.text === ">>") split.push({ ...each, text: ">" }, { ...each, text: ">", hidden: SECOND_HALF });
    else split.push(each);
  }
  return split;
}

export class Parser extends TokenCursor<Token> {
  readonly unit: TranslationUnit;
  readonly file: SourceFile;
  readonly overloads = new Map<Node, Overloads>();
  /** By the place of its `<`. One that could not be read has no `args`. */
  readonly argumentLists = new Map<number, { readonly args?: Type[]; readonly end: number }>();
  scope: Scope;
  /** The function whose body is being read. */
  function: Sym | undefined;
  thisType: Type | undefined;
  cases: Of<"Case">[] = [];
  /** The bodies of members, which wait for the end of the outermost class. */
  deferred: (() => void)[] | undefined;
  /** A `>` ends the expression. */
  isInAngles = false;
  isExternC = false;

  constructor(unit: TranslationUnit, file: SourceFile, tokens: readonly Token[], scope: Scope) {
    const { text } = file.source;
    super(text, [...withShiftsSplit(tokens), token("end", "", { start: text.length, end: text.length })]);
    this.unit = unit;
    this.file = file;
    this.scope = scope;
  }

  /** Whether it is at a word that only C++ reserves. */
  atCpp(text: string): boolean {
    return this.unit.isCpp && this.at(text);
  }

  eatCpp(text: string): boolean {
    return this.unit.isCpp && this.eat(text);
  }

  /** A node from the token at `from` to the last one taken. */
  make<Kind extends NodeType>(type: Kind, from: number, shape: Shape<Kind>): Of<Kind> {
    const [first, last] = [this.tokens[from], this.tokens[Math.max(from, this.index - 1)]];
    return {
      type,
      start: first.start,
      end: last.end,
      ctype: UNKNOWN,
      expanded: first.isExpanded && first.start === last.start,
      ...(shape as object),
    } as unknown as Of<Kind>;
  }

  /** Passes over the brackets that open here. */
  skipGroup(): void {
    this.index = Math.min(this.index + this.closer() + 1, this.tokens.length - 1);
  }

  with<T>(
    state: Partial<
      Pick<
        Parser,
        "scope" | "function" | "thisType" | "cases" | "deferred" | "isInAngles" | "isExternC" | "index"
      >
    >,
    parse: () => T,
  ): T {
    const before = Object.fromEntries(
      Object.keys(state).map((key) => [key, this[key as keyof typeof state]]),
    );
    Object.assign(this, state);
    try {
      return parse();
    } finally {
      Object.assign(this, before);
    }
  }

  inBlock<T>(parse: () => T): T {
    return this.with({ scope: new Scope("block", this.scope) }, parse);
  }

  find(name: string): Sym[] {
    return this.scope.find(name, this.unit.visible);
  }

  newSymbol(
    kind: Sym["kind"],
    name: string,
    type: Type,
    modifiers: Iterable<string> = [],
    scope = this.scope.declaring,
  ): Sym {
    return { kind, name, type, scope, file: this.file, modifiers: new Set(modifiers) };
  }

  /** Stands for a function or variable that nothing declares. */
  guess(kind: "function" | "variable", name: string, scope: Scope): Sym {
    return memoised(
      memoised(this.unit.declarations.guesses, scope, () => new Map()),
      `${kind} ${name}`,
      () => this.newSymbol(kind, name, UNKNOWN, ["guessed"], scope),
    );
  }

  /** Records an error instead of failing. */
  guarded(parse: () => void): boolean {
    try {
      parse();
      return true;
    } catch (fault) {
      if (!(fault instanceof SyntaxFault)) throw fault;
      this.faults.push(fault);
      return false;
    }
  }

  /** Items up to a `}` or the end. One with an error is recorded and passed over. */
  items(parse: () => Node | Node[]): Node[] {
    const items: Node[] = [];
    while (!this.at("}") && this.token.kind !== "end") {
      const { index } = this;
      const { functions } = this.unit.declarations;
      if (this.guarded(() => items.push(...[parse()].flat()))) continue;
      const failed = this.index;
      this.index = index;
      do this.skipGroup();
      while (
        !this.at("}") &&
        !/^(end|include)$/.test(this.token.kind) &&
        !(this.index > failed && /^[;}]$/.test(this.tokens[this.index - 1].text))
      );
      if (
        this.function === undefined &&
        functions === this.unit.declarations.functions &&
        this.tokens[this.index - 1].text === "}"
      ) {
        this.unit.declarations.functions++;
        this.unit.declarations.spoiltFunctions++;
      }
    }
    return items;
  }
}

/** A node that is not written, in the place of one that is. */
export function implied<Kind extends NodeType>(
  type: Kind,
  { start, end, expanded }: Node,
  shape: Shape<Kind>,
): Of<Kind> {
  return { type, start, end, expanded, ctype: UNKNOWN, ...(shape as object) } as unknown as Of<Kind>;
}
