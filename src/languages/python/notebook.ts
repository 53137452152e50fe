/** A notebook is one module, made of its cells in order. */
import type { Program } from "../../extract/program.ts";
import { type Cell, parseNotebook } from "../../support/notebook.ts";
import type { SourceText } from "../../support/source.ts";
import { IPythonTokeniser } from "./parse/ipython.ts";
import { type ParsedPython, parseStatements, type Statements } from "./parse/module.ts";
import { PythonSyntaxError } from "./parse/tokens.ts";

/** A notebook that names no language is nearly always Python. */
function isPython({ language = "python" }: Cell): boolean {
  return /python|pyspark/.test(language);
}

/** Each cell is run by itself, so a syntax error costs only its cell. */
export function parseCells(source: SourceText): ParsedPython {
  const { cells, fault } = parseNotebook(source);
  const faults = fault === undefined ? [] : [fault];
  const foreign = cells.filter((cell) => !isPython(cell));
  if (foreign.length > 0) {
    const [{ number, language }] = foreign;
    const which = foreign.length === cells.length ? "this notebook" : `cell ${number}`;
    faults.push({
      message: `${which} is in the language "${language}", and only Python is read in notebooks`,
      offset: foreign[0].startInFile(0),
    });
  }
  const parsed = cells.filter(isPython).flatMap((cell) => {
    const tokeniser = new IPythonTokeniser(cell.code.text);
    try {
      return parseCell(cell, tokeniser);
    } catch (error) {
      if (!(error instanceof PythonSyntaxError)) throw error;
      if (tokeniser.mayBeOtherLanguage) return [];
      const { line } = cell.code.positionAt(cell.offsetInCode(error.offset));
      faults.push({
        message: `invalid Python in cell ${cell.number}, line ${line}: ${error.message}`,
        offset: error.offset,
      });
      return [];
    }
  });
  return {
    root: { type: "Module", start: 0, end: source.text.length, body: parsed.flatMap(({ body }) => body) },
    parts: parsed.map(({ body }) => body),
    isPython2: parsed.some(({ isPython2 }) => isPython2),
    comments: parsed.flatMap(({ comments }) => comments),
    faults,
  };
}

/** Its tokens are moved to their places in the file, and so all that is made of them is there too. */
function parseCell(cell: Cell, tokeniser: IPythonTokeniser): Statements & Pick<Program, "comments"> {
  function placed<T extends { readonly start: number; readonly end: number }>(item: T): T {
    const start = cell.startInFile(item.start);
    return { ...item, start, end: item.end > item.start ? cell.endInFile(item.end) : start };
  }
  try {
    tokeniser.run();
  } catch (error) {
    throw error instanceof PythonSyntaxError
      ? new PythonSyntaxError(error.message, cell.startInFile(error.offset))
      : error;
  }
  return { ...parseStatements(tokeniser.tokens.map(placed)), comments: tokeniser.comments.map(placed) };
}
