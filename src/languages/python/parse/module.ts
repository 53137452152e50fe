/** Parses tokens as Python 3, or else as Python 2. */
import type { Program } from "../../../extract/program.ts";
import type { Node, Of } from "../tree.ts";
import { Cursor } from "./cursor.ts";
import { withOldNames } from "./python2.ts";
import { statements } from "./statements.ts";
import { PythonSyntaxError, type Token, type Tokeniser } from "./tokens.ts";

export interface Statements {
  readonly body: Node[];
  readonly isPython2: boolean;
}

export interface ParsedPython extends Pick<Program, "comments" | "faults"> {
  readonly root: Of<"Module">;
  /** The root's statements, in the groups that are run together: a notebook has one for each cell. */
  readonly parts: readonly Node[][];
  readonly isPython2: boolean;
}

/** Python runs no part of a file with a syntax error, so none of it is kept. */
export function parseModule(tokeniser: Tokeniser): ParsedPython {
  const empty: Of<"Module"> = { type: "Module", start: 0, end: tokeniser.text.length, body: [] };
  try {
    const { tokens, comments } = tokeniser.run();
    const { body, isPython2 } = parseStatements(tokens);
    return { root: { ...empty, body }, parts: [body], isPython2, comments, faults: [] };
  } catch (error) {
    if (!(error instanceof PythonSyntaxError)) throw error;
    const faults = [{ message: `invalid Python: ${error.message}`, offset: error.offset }];
    return { root: empty, parts: [], isPython2: false, comments: [], faults };
  }
}

/** If neither fits, it throws the error of the reading that got further. */
export function parseStatements(tokens: readonly Token[]): Statements {
  try {
    return { body: statements(new Cursor(tokens, false)), isPython2: false };
  } catch (asNew) {
    if (!(asNew instanceof PythonSyntaxError)) throw asNew;
    try {
      return { body: statements(new Cursor(withOldNames(tokens), true)), isPython2: true };
    } catch (asOld) {
      throw asOld instanceof PythonSyntaxError && asOld.offset < asNew.offset ? asNew : asOld;
    }
  }
}
