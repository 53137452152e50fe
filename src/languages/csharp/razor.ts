/** A Razor view, as far as it writes markup without escaping: a function of its model, that has each `Html.Raw(...)`. */
import { SyntaxFault } from "../../extract/cursor.ts";
import { Cursor, type Parsed } from "../../extract/typed/cursor.ts";
import { plainly } from "../../extract/typed/grammar.ts";
import { tokenise } from "../../extract/typed/tokens.ts";
import type { Node, Of } from "../../extract/typed/tree.ts";
import { expression } from "./expressions.ts";
import { LEXICON } from "./lexicon.ts";

export function parseRazor(text: string): Parsed {
  const code = text.replace(/@\*[\s\S]*?\*@/g, (comment) => " ".repeat(comment.length));
  const faults: Parsed["faults"][number][] = [];
  const body = [...code.matchAll(/\bHtml\.Raw\(/g)].flatMap(({ index, 0: opening }): Node[] => {
    try {
      const close = tokenise(code, LEXICON, index + opening.length, code.length, true).tokens.at(-1)
        ?.start as number;
      return [expression(new Cursor(code, tokenise(code, LEXICON, index, close + 1).tokens))];
    } catch (fault) {
      if (!(fault instanceof SyntaxFault)) throw fault;
      faults.push({ message: `invalid C#: ${fault.message}`, offset: fault.offset });
      return [];
    }
  });
  const whole = { start: 0, end: text.length };
  const model = /^@model\b/m.exec(code)?.index ?? 0;
  const params: Of<"Parameter">[] = [
    {
      type: "Parameter",
      start: model,
      end: Math.min(text.length, model + "@model".length),
      ...plainly(),
      name: "Model",
      varargs: false,
    },
  ];
  const render: Node = {
    type: "Method",
    ...whole,
    ...plainly("static"),
    name: "(view)",
    kind: "method",
    typeParameters: [],
    params,
    body: { type: "Block", ...whole, body },
  };
  return { root: { type: "Unit", ...whole, name: "", imports: [], body: [render] }, comments: [], faults };
}
