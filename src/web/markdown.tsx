/** Markdown as elements. Any markup in it stays text, and no link leads anywhere. */
import { lexer, type MarkedToken, type Token } from "marked";
import type { ComponentChildren, VNode } from "preact";
import { highlightedLines } from "./highlight.ts";
import { Pieces } from "./source.tsx";

function elementOf(token: MarkedToken): ComponentChildren {
  const inner =
    "tokens" in token && token.tokens ? elementsOf(token.tokens) : "text" in token ? token.text : token.raw;
  switch (token.type) {
    case "heading":
      return token.depth > 1 && <h3>{inner}</h3>;
    case "paragraph":
      return <p>{inner}</p>;
    case "code":
      return (
        <pre>
          {highlightedLines(token.lang ?? "", token.text).map((line, index) => (
            <div key={index}>
              <Pieces line={line} />
              {"\n"}
            </div>
          ))}
        </pre>
      );
    case "codespan":
      return <code>{inner}</code>;
    case "list":
      return (
        <ul>
          {token.items.map(({ tokens }, index) => (
            <li key={index}>{elementsOf(tokens)}</li>
          ))}
        </ul>
      );
    case "strong":
    case "em":
      return <em>{inner}</em>;
    default:
      return inner;
  }
}

function elementsOf(tokens: readonly Token[]): ComponentChildren[] {
  return tokens.map((token) => elementOf(token as MarkedToken));
}

export function Markdown({ text }: { text: string }): VNode {
  return <div class="prose">{elementsOf(lexer(text))}</div>;
}
