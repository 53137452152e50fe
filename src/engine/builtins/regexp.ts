import type { Builtin } from "./builtin.ts";
import { method, multivaluedMethod, predicateMethod } from "./define.ts";
import { compileRegex } from "./regex/regex.ts";

/** The methods of strings that take a regular expression in Java's syntax. */
export function regexpBuiltins(): Builtin[] {
  return [
    predicateMethod("regexpMatch", ["string", "string"], (v) => compileRegex(v[1]).matches(v[0])).costly(),
    method("regexpCapture", ["string", "string", "int"], "string", (v) =>
      v[2] > 0 ? compileRegex(v[1]).capture(v[0])?.[v[2]] : undefined,
    )
      .enumerate([0, 1], 2, ([text, pattern], emit) => {
        const groups = compileRegex(pattern).capture(text) ?? [];
        for (let i = 1; i < groups.length; i++) {
          const group = groups[i];
          if (group !== undefined) emit(i, group);
        }
      })
      .costly(),
    multivaluedMethod("regexpFind", ["string", "string", "int", "int", "string"])
      .enumerate([0, 1], 2, ([text, pattern], emit) => {
        let occurrence = 0;
        for (const match of compileRegex(pattern).findAll(text)) emit(occurrence++, match.start, match.text);
      })
      .costly(),
    method("regexpReplaceAll", ["string", "string", "string"], "string", ([text, pattern, replacement]) =>
      compileRegex(pattern).replaceAll(text, replacement),
    ).costly(),
  ];
}
