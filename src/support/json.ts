/** JSON as people write it in settings: with comments and trailing commas, and sometimes with mistakes. */
import { type ParseError, parse, printParseErrorCode } from "jsonc-parser";

export interface JsonFault {
  readonly message: string;
  readonly offset: number;
}

export const LENIENT_JSON = { allowTrailingComma: true, allowEmptyContent: true };

const CAUSES: Readonly<Record<string, string>> = {
  InvalidSymbol: "this is neither a value nor a string in double quotes",
  InvalidNumberFormat: "this is not a number",
  PropertyNameExpected: "expected a name in double quotes",
  ValueExpected: "expected a value",
  ColonExpected: "expected `:`",
  CommaExpected: "expected `,`",
  CloseBraceExpected: "expected `}`",
  CloseBracketExpected: "expected `]`",
  EndOfFileExpected: "expected the end of the file",
  UnexpectedEndOfComment: "this comment is never closed",
  UnexpectedEndOfString: "this string is never closed",
  UnexpectedEndOfNumber: "this number is cut short",
  InvalidUnicode: "this string has a `\\u` without four digits",
  InvalidEscapeCharacter: "this string has a `\\` that escapes nothing",
  InvalidCharacter: "this string has a control character",
};

/** The later errors mostly follow from the first. */
export function firstFault([first]: readonly ParseError[]): JsonFault | undefined {
  if (first === undefined) return undefined;
  const code = printParseErrorCode(first.error);
  return { message: `invalid JSON: ${CAUSES[code] ?? code}`, offset: first.offset };
}

/** With a fault, the value holds what could be made out around it. */
export function parseJson(text: string): { value: unknown; fault?: JsonFault } {
  const errors: ParseError[] = [];
  try {
    return { value: parse(text, errors, LENIENT_JSON), fault: firstFault(errors) };
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return { value: undefined, fault: { message: "it is nested too deeply", offset: 0 } };
  }
}
