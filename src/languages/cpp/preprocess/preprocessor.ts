/**
 * Turns one translation unit into tokens. A header that some earlier unit has taken gives none: only its directives
 * are obeyed again. So each header is parsed once, in the first setting in which it is met.
 */
import { SyntaxFault } from "../../../extract/cursor.ts";
import { isNeverTrue, type Stretch } from "../../../extract/inactive.ts";
import { memoised } from "../../../support/collections.ts";
import type { SourceText } from "../../../support/source.ts";
import { holds } from "./conditions.ts";
import { type Directive, type LexedText, lex, type Token, token } from "./lexer.ts";
import { expand, type Macro, macroOf, type Surroundings, spelling } from "./macros.ts";

const DEEPEST_INCLUDE = 200;

export class SourceFile {
  readonly source: SourceText;
  readonly lexed: LexedText;
  /** The macro that wraps all of it. */
  readonly guard: string | undefined;
  readonly macros = new Map<Directive, Macro>();
  readonly invocations: { readonly name: string; readonly site: Token }[] = [];
  readonly missing = new Map<Directive, string>();
  readonly conditionals: Directive[] = [];
  readonly faults: SyntaxFault[] = [];
  /** Of each run of tokens that has been met: whether its conditions have ever held. */
  readonly runs = new Map<readonly Token[], boolean>();
  /** Its tokens have been given to the parser. */
  isTaken = false;

  constructor(source: SourceText) {
    this.source = source;
    this.lexed = lex(source.text);
    this.guard = guardOf(this.lexed);
  }

  inactiveStretches(): Stretch[] {
    return [...this.runs]
      .flatMap(([run, wasActive]) =>
        wasActive || run.length === 0 ? [] : { start: run[0].start, end: run[run.length - 1].end },
      )
      .sort((a, b) => a.start - b.start);
  }
}

/** Stands, among the tokens of a file, for those of one that it includes. */
export interface Inclusion extends Token {
  readonly file: SourceFile;
  readonly tokens: Token[];
}

export interface Setting {
  /** Directives to obey first. */
  readonly preamble: readonly SourceFile[];
  find(name: string, isQuoted: boolean, from: SourceFile, isNext: boolean): SourceFile | undefined;
}

export class Preprocessor {
  /** All the files of the unit. */
  readonly included = new Set<SourceFile>();
  private readonly setting: Setting;
  private readonly macros = new Map<string, Macro>();
  private readonly once = new Set<SourceFile>();
  private readonly pushed = new Map<string, (Macro | undefined)[]>();
  private depth = 0;
  private counter = 0;

  constructor(setting: Setting) {
    this.setting = setting;
  }

  run(file: SourceFile): Inclusion[] {
    return [...this.setting.preamble, file].flatMap(
      (each) => this.include(each, { start: 0, end: 0 }, false) as Inclusion[],
    );
  }

  /** Inside a declaration, or when a file is meant to be read again, its tokens are put in the place of the directive. */
  private include(file: SourceFile, site: Pick<Token, "start" | "end">, isInside: boolean): Token[] {
    if (
      this.once.has(file) ||
      (file.guard !== undefined && this.macros.has(file.guard) && this.included.has(file))
    )
      return [];
    if (this.depth === DEEPEST_INCLUDE)
      throw new SyntaxFault(`its includes nest more than ${DEEPEST_INCLUDE} deep`, site.start);
    const isInline = isInside || this.included.has(file);
    const isNew = !isInline && !file.isTaken;
    this.included.add(file);
    file.isTaken = true;
    this.depth++;
    const tokens = this.read(file, isInline || isNew, isNew);
    this.depth--;
    if (isInline) return tokens.map((each) => ({ ...each, ...site, isExpanded: true }));
    return isNew ? [{ ...token("include", "", site), file, tokens } as Inclusion] : tokens;
  }

  private read(file: SourceFile, givesTokens: boolean, isRecorded: boolean): Token[] {
    const around = this.surroundings(file, isRecorded);
    const nesting = new Nesting();
    const tokens: Token[] = [];
    /** Of each open conditional: whether a branch has been taken, whether it is this one, and whether it is `#if 0`. */
    const open: { isDecided: boolean; isActive: boolean; isComment: boolean }[] = [];
    // The arguments of a macro may have conditionals among them.
    let pending: Token[][] = [];
    const flush = (): void => {
      for (const each of pending.length === 0 ? [] : expand(pending.flat(), around)) tokens.push(each);
      pending = [];
    };

    for (const part of file.lexed.parts) {
      const top = open.at(-1);
      const isActive = top?.isActive ?? true;
      if (Array.isArray(part)) {
        if (isActive && givesTokens) pending.push(part);
        if (givesTokens && !open.some(({ isComment }) => isComment))
          file.runs.set(part, isActive || file.runs.get(part) === true);
      } else if (part.name.startsWith("if")) {
        if (isRecorded && isActive) file.conditionals.push(part);
        const isTrue = isActive && this.test(part, file, around);
        open.push({
          isDecided: isTrue || !isActive,
          isActive: isTrue,
          isComment: isNeverTrue(spelling(part.tokens)),
        });
      } else if (part.name.startsWith("el") && top !== undefined) {
        top.isActive = !top.isDecided && (part.name === "else" || this.test(part, file, around));
        top.isDecided ||= top.isActive;
        top.isComment = isNeverTrue(spelling(part.tokens));
      } else if (part.name === "endif") open.pop();
      else if (isActive) {
        flush();
        if (/^(include|import)/.test(part.name)) {
          const found = this.find(part, part.tokens, file, around);
          const site = { start: part.start, end: part.end };
          for (const each of found ? this.include(found, site, nesting.isInside(tokens)) : [])
            tokens.push(each);
        } else this.obey(part, file);
      }
    }
    flush();
    return tokens;
  }

  private obey(directive: Directive, file: SourceFile): void {
    const [first, , argument] = directive.tokens.map(({ text }) => text);
    if (directive.name === "define")
      this.macros.set(
        first,
        memoised(file.macros, directive, () => macroOf(directive)),
      );
    else if (directive.name === "undef") this.macros.delete(first);
    else if (directive.name !== "pragma") return;
    else if (first === "once") this.once.add(file);
    else if (argument !== undefined && (first === "push_macro" || first === "pop_macro")) {
      const name = argument.slice(1, -1);
      const stack = memoised(this.pushed, name, () => []);
      if (first === "push_macro") stack.push(this.macros.get(name));
      else if (stack.at(-1) !== undefined) this.macros.set(name, stack.pop() as Macro);
      else if (stack.splice(-1).length > 0) this.macros.delete(name);
    }
  }

  private find(
    directive: Directive,
    written: readonly Token[],
    file: SourceFile,
    around: Surroundings,
  ): SourceFile | undefined {
    const name = spelling(written[0]?.kind === "word" ? expand(written, around) : written).replace(
      /(?<=.[">]).*/,
      "",
    );
    const found = this.setting.find(
      name.slice(1, -1),
      name[0] === '"',
      file,
      directive.name === "include_next",
    );
    if (found === undefined && written === directive.tokens) file.missing.set(directive, name.slice(1, -1));
    return found;
  }

  private test(directive: Directive, file: SourceFile, around: Surroundings): boolean {
    const { name, tokens } = directive;
    const isDefined = (word: string | undefined): boolean =>
      this.macros.has(word ?? "") || word === "__has_include";
    if (name.endsWith("def")) return isDefined(tokens[0]?.text) !== name.endsWith("ndef");
    const answered = (given: readonly Token[]): Token[] => {
      const result: Token[] = [];
      for (let at = 0; at < given.length; at++) {
        const { text } = given[at];
        if (text !== "defined" && text !== "__has_include") result.push(given[at]);
        else {
          const close =
            given[at + 1]?.text === "("
              ? given.findIndex((each, index) => index > at && each.text === ")")
              : -1;
          const operand = close < 0 ? given.slice(at + 1, at + 2) : given.slice(at + 2, close);
          const isTrue =
            text === "defined"
              ? isDefined(operand[0]?.text)
              : this.find(directive, operand, file, around) !== undefined;
          result.push(token("number", isTrue ? "1" : "0", given[at]));
          at = Math.max(close, at + 1);
        }
      }
      return result;
    };
    return holds(answered(expand(answered(tokens), around)));
  }

  private surroundings({ source, invocations }: SourceFile, isRecorded: boolean): Surroundings {
    return {
      macros: this.macros,
      invoked: ({ name }, site): void => {
        if (isRecorded) invocations.push({ name, site });
      },
      builtIn: (name): ReturnType<Surroundings["builtIn"]> => {
        if (name.text === "__FILE__")
          return token("string", JSON.stringify(source.path.slice(source.path.lastIndexOf("/") + 1)), name);
        const number =
          name.text === "__LINE__"
            ? source.positionAt(name.start).line
            : name.text === "__COUNTER__"
              ? this.counter++
              : undefined;
        return number === undefined
          ? undefined
          : { ...token("number", String(number), name), isExpanded: true };
      },
    };
  }
}

/** Follows the brackets of a growing list of tokens. Those of namespaces and of `extern "C"` do not count. */
class Nesting {
  private readonly open: boolean[] = [];
  private seen = 0;
  private isNamespace = false;

  isInside(tokens: readonly Token[]): boolean {
    for (; this.seen < tokens.length; this.seen++) {
      const { text } = tokens[this.seen];
      if (text === "{" || text === "(")
        this.open.push(text === "(" || !(this.isNamespace || tokens[this.seen - 2]?.text === "extern"));
      else if (text === "}" || text === ")") this.open.pop();
      this.isNamespace = text === "namespace" || (this.isNamespace && text !== "{" && text !== ";");
    }
    return this.open.includes(true) || tokens.at(-1)?.text === "=";
  }
}

function guardOf({ parts }: LexedText): string | undefined {
  const [first] = parts;
  if (first === undefined || Array.isArray(first) || first.name !== "ifndef") return undefined;
  let depth = 0;
  const end = parts.findIndex((part) => {
    const name = Array.isArray(part) ? "" : part.name;
    depth += name.startsWith("if") ? 1 : name === "endif" ? -1 : 0;
    return depth === 0 || (depth === 1 && name.startsWith("el"));
  });
  return end === parts.length - 1 ? first.tokens[0]?.text : undefined;
}
