import type { SourceText } from "../../support/source.ts";
import type { Comment } from "../syntax/ast.ts";
import { tokenise } from "../syntax/lexer.ts";
import type { TokenKind, Tokens } from "../syntax/tokens.ts";
import { blankLine, hardLine, type Layout, type Remark } from "./layout.ts";

/**
 * Hands out a file's tokens in order, each after the comments that precede it. The formatter has no other
 * source of text, so it can neither lose a comment nor change a token: it only chooses white space.
 */
export class TokenFeed {
  private readonly text: string;
  private readonly tokens: Tokens;
  private index = 0;
  private commentIndex = 0;
  /** Where the last token or comment that was handed out ends. */
  private offset = 0;

  constructor(source: SourceText) {
    this.text = source.text;
    this.tokens = tokenise(source);
  }

  at(kind: TokenKind): boolean {
    return this.tokens.kinds[this.index] === kind;
  }

  /** Takes the next token. Naming its kind lets the rules read like the grammar, and checks them. */
  take(kind?: TokenKind): Layout {
    const { kinds, starts, ends } = this.tokens;
    if (kind !== undefined && !this.at(kind))
      throw new Error(`the formatter expected ${kind}, not ${kinds[this.index]}`);
    const token = this.text.slice(starts[this.index], ends[this.index]);
    const layout = this.atComment() ? [this.comments(), this.inlineComments(), token] : token;
    this.offset = ends[this.index++];
    return layout;
  }

  /**
   * Takes the comments before the next token that end a line. A rule asks for them early to keep them
   * out of a group that they would break, or inside the indentation that a closing bracket ends.
   */
  comments(keepBlankLines = false): Layout {
    const layout: Layout[] = [];
    while (this.atComment()) {
      const run = this.commentsOnLine();
      const { end } = run[run.length - 1];
      const breaksAfter = this.lineBreaks(end, this.startAfter(run.length));
      if (breaksAfter === 0 && !this.at("end")) break;
      const trailing = this.offset > 0 && this.lineBreaks(this.offset, run[0].start) === 0;
      const remark = this.remark(run, trailing);
      const blankAfter = keepBlankLines && breaksAfter > 1 && (this.atComment() || !this.at("}"));
      layout.push(trailing ? remark : [hardLine, remark, blankAfter ? blankLine : hardLine]);
    }
    return layout;
  }

  /** Holds if the source has a blank line before the next thing that starts a line. */
  followsBlankLine(): boolean {
    if (!this.atComment() || this.lineBreaks(this.offset, this.startAfter(0)) > 0) {
      return this.lineBreaks(this.offset, this.startAfter(0)) > 1;
    }
    const run = this.commentsOnLine();
    return this.lineBreaks(run[run.length - 1].end, this.startAfter(run.length)) > 1;
  }

  /** Holds if the next token is on a later line of the source than the last. */
  startsLine(): boolean {
    return this.lineBreaks(this.offset, this.tokens.starts[this.index]) > 0;
  }

  /** Counts the line breaks in a stretch of the source, up to two. */
  lineBreaks(start: number, end: number): number {
    let count = 0;
    for (let at = start; at < end && count < 2; at++) {
      if (this.text[at] === "\n" || (this.text[at] === "\r" && this.text[at + 1] !== "\n")) count++;
    }
    return count;
  }

  private inlineComments(): Layout {
    if (!this.atComment()) return "";
    const closes = this.at(")") || this.at("]") || this.at(",") || this.at(";");
    return [this.remark(this.commentsOnLine(), false), closes ? "" : " "];
  }

  private atComment(skipped = 0): boolean {
    const comment = this.tokens.comments[this.commentIndex + skipped];
    return comment !== undefined && comment.start < this.tokens.starts[this.index];
  }

  /** Where the comment or token starts that follows so many comments. */
  private startAfter(skipped: number): number {
    return this.atComment(skipped)
      ? this.tokens.comments[this.commentIndex + skipped].start
      : this.tokens.starts[this.index];
  }

  /** The next comment, and those that follow it with no line break between them. */
  private commentsOnLine(): Comment[] {
    const { comments } = this.tokens;
    const run = [comments[this.commentIndex]];
    while (
      this.atComment(run.length) &&
      this.lineBreaks(run[run.length - 1].end, this.startAfter(run.length)) === 0
    ) {
      run.push(comments[this.commentIndex + run.length]);
    }
    return run;
  }

  private remark(run: readonly Comment[], trailing: boolean): Remark {
    this.commentIndex += run.length;
    this.offset = run[run.length - 1].end;
    const text = run.map(({ start, end }) => this.text.slice(start, end)).join(" ");
    return { kind: "remark", text: text.replace(/\r\n?/g, "\n").trimEnd(), trailing };
  }
}
