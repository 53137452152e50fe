/**
 * One tree for scripts in any language. It has the shape of Bash, in which most are written.
 *
 * | kind          | value              | children                                              |
 * |---------------|--------------------|-------------------------------------------------------|
 * | block         |                    | statements                                            |
 * | subshell      |                    | statements                                            |
 * | pipeline      |                    | stages                                                |
 * | logical       | `&&` or `||`       | left, right                                           |
 * | if            |                    | condition, block, then perhaps the `else` part        |
 * | while         |                    | condition, block                                      |
 * | for           | variable           | words, block                                          |
 * | case          |                    | word, a block for each arm                            |
 * | function      | name               | body                                                  |
 * | test          |                    | words                                                 |
 * | command       | name               | words, from the name on; assignments, as for `export` |
 * | assignment    | variable           | words                                                 |
 * | redirect      | operator           | the word, which for a here-document is its body       |
 * | word          | text, without quotes | literal, variable, substitution, arithmetic and interpolation parts |
 * | variable      | name               | words, as in `${name:-word}`                          |
 * | substitution  | `$`, `<` or `>`    | statements                                            |
 */
import type { ScriptKind } from "../schema.ts";

export interface ScriptNode {
  readonly kind: ScriptKind;
  /** Offsets into the script's text. */
  readonly start: number;
  readonly end: number;
  readonly value: string;
  readonly children: ScriptNode[];
  /** Redirections, and the assignments that lead a command. */
  readonly modifiers: ScriptNode[];
  /** The quote that a part of a word is inside. */
  quoting?: string;
  /** Of a variable, as in `${name:-word}`, or of an assignment, if it is not `=`. */
  operator?: string;
}

export type ScriptLanguage = "bash" | "powershell" | "javascript";

export interface Script {
  readonly root: ScriptNode;
  /** The first syntax error. The tree holds what could be read around it. */
  readonly fault?: { readonly message: string; readonly offset: number };
}

export function node(
  kind: ScriptKind,
  start: number,
  end: number,
  value = "",
  children: ScriptNode[] = [],
): ScriptNode {
  return { kind, start, end, value, children, modifiers: [] };
}

export function descendants(root: ScriptNode): ScriptNode[] {
  const found = [root];
  for (const { children, modifiers } of found)
    for (const inner of [...children, ...modifiers]) found.push(inner);
  return found;
}
