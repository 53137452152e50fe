import { posix } from "node:path";
import { type ParserOptions, type ParserPlugin, parse } from "@babel/parser";
import type { Program } from "../../extract/program.ts";
import { interpreterIn } from "../../extract/shebang.ts";
import type { SourceText } from "../../support/source.ts";
import { scriptsIn } from "./markup.ts";
import type { Of } from "./tree.ts";

type Parsed = Pick<Program, "comments" | "faults"> & { root: Of<"Program"> };

/** What the parser recovers from, such as a name declared twice, does not change what the code does. */
const LENIENT: ParserOptions = {
  errorRecovery: true,
  attachComment: false,
  allowReturnOutsideFunction: true,
  allowAwaitOutsideFunction: true,
  allowImportExportEverywhere: true,
  allowSuperOutsideMethod: true,
  allowUndeclaredExports: true,
};
const PROPOSALS: ParserPlugin[] = [
  "decorators-legacy",
  "decoratorAutoAccessors",
  "exportDefaultFrom",
  "deprecatedImportAssert",
];

/** The ways to read a file, likeliest first. */
function dialectsOf(extension: string): ParserOptions[] {
  const dialect = (sourceType: "module" | "script", ...plugins: ParserPlugin[]): ParserOptions => ({
    ...LENIENT,
    sourceType,
    plugins: [...plugins, ...PROPOSALS],
  });
  if (/ts$/.test(extension)) return [dialect("module", "typescript"), dialect("module", "typescript", "jsx")];
  if (extension === ".tsx") return [dialect("module", "typescript", "jsx")];
  return [
    dialect("module", "jsx"),
    dialect("script", "jsx", "flow"),
    dialect("module", "typescript"),
    dialect("module", "typescript", "jsx"),
  ];
}

/** The extension that a script would have, given the program that runs it. */
function extensionFor(interpreter = ""): string {
  return /^(deno|bun|tsx|ts-node|vite-node|esno|jiti)/.test(interpreter) ? ".ts" : ".js";
}

export function parseJavaScript({ path, text }: SourceText): Parsed {
  const extension = posix.extname(path).toLowerCase();
  const scripts = scriptsIn(text, extension);
  if (scripts === undefined)
    return parseCode(
      text,
      /^\.[cm]?[jt]sx?$/.test(extension) ? extension : extensionFor(interpreterIn(text)),
    );
  // Each is parsed by itself, as a browser does, so that a syntax error costs only its script.
  const parsed = scripts.map(({ code, isTypeScript, start }) =>
    parseCode(code, isTypeScript ? ".ts" : ".js", start),
  );
  const body = parsed.flatMap(({ root }, index) =>
    scripts[index].isApart && root.body.length > 0
      ? [{ ...root, type: "BlockStatement" } as Of<"BlockStatement">]
      : root.body,
  );
  return {
    root: { ...emptyProgram(), end: text.length, body },
    comments: parsed.flatMap(({ comments }) => comments),
    faults: parsed.flatMap(({ faults }) => faults),
  };
}

function emptyProgram(): Of<"Program"> {
  return parse("").program as Of<"Program">;
}

/** `startIndex` is the offset of the code in its file. */
function parseCode(code: string, extension: string, startIndex = 0): Parsed {
  let fault = { message: "", offset: -1 };
  for (const options of dialectsOf(extension)) {
    try {
      const { program, comments } = parse(code, { ...options, startIndex });
      return {
        root: program as Of<"Program">,
        comments: (comments ?? []) as Program["comments"],
        faults: [],
      };
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      const offset = (error as SyntaxError & { pos: number }).pos;
      // The reading that got furthest was the right one.
      if (offset > fault.offset)
        fault = { message: `invalid JavaScript: ${error.message.replace(/\.? \(\d+:\d+\)$/, "")}`, offset };
    }
  }
  return { root: emptyProgram(), comments: [], faults: [fault] };
}
