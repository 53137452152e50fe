/** Reads a go.mod, of which only the path of the module is needed. */
import type { Fault } from "../../extract/facts.ts";
import type { SourceText } from "../../support/source.ts";

const DIRECTIVE = /^(module|go|toolchain|godebug|require|replace|exclude|retract|tool|ignore)$/;
const WORD = /\/\/.*|"[^"]*"|`[^`]*`|[()]|(?:[^\s()"`/]|\/(?!\/))+/g;

/** An empty go.mod is no fault: it keeps a folder out of the module around it. */
export function parseGoMod(source: SourceText): { modulePath?: string; fault?: Fault } {
  let modulePath: string | undefined;
  let fault: Fault | undefined;
  /** The directive whose `(` is open. */
  let block: { directive: string; line: number } | undefined;
  let isEmpty = true;

  function complain(line: number, cause: string): void {
    const position = { line, column: Math.max(0, source.line(line).search(/\S/)) + 1 };
    fault ??= { position, message: `invalid go.mod: ${cause}, so some imports may not be followed` };
  }

  for (let line = 1; line <= source.lineCount; line++) {
    const words = (source.line(line).match(WORD) ?? []).filter((word) => !word.startsWith("//"));
    if (words.length === 0) continue;
    isEmpty = false;
    const [directive, ...rest] = block === undefined ? words : [block.directive, ...words];
    if (block !== undefined && words[0] === ")") block = undefined;
    else if (!DIRECTIVE.test(directive)) complain(line, `\`${directive.slice(0, 30)}\` is not a directive`);
    else if (rest[0] === "(") block = rest[1] === ")" ? undefined : { directive, line };
    else if (directive === "module") {
      if (rest.length !== 1) complain(line, "expected one path after `module`");
      modulePath ??= rest[0]?.replace(/^["`]|["`]$/g, "");
    }
  }
  if (block !== undefined) complain(block.line, "this `(` is never closed");
  if (modulePath === undefined && !isEmpty) complain(1, "it has no `module` line");
  return { modulePath, fault };
}
