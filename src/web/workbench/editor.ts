/** CodeMirror, for QL. */
import { autocompletion, type CompletionContext, type CompletionResult } from "@codemirror/autocomplete";
import { HighlightStyle, StreamLanguage, type StringStream, syntaxHighlighting } from "@codemirror/language";
import { linter } from "@codemirror/lint";
import { Prec } from "@codemirror/state";
import { keymap } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { basicSetup, EditorView } from "codemirror";
import { keywordNamed } from "../../ql/syntax/tokens.ts";
import { ask } from "./api.ts";

const ICONS: Readonly<Record<string, string>> = { predicate: "function", type: "class", module: "namespace" };

const QL = StreamLanguage.define({
  startState: (): { isInComment: boolean } => ({ isInComment: false }),
  languageData: { commentTokens: { line: "//" } },
  token(stream: StringStream, state): string | null {
    if (state.isInComment || stream.match("/*")) {
      state.isInComment = !stream.match(/.*?\*\//);
      if (state.isInComment) stream.skipToEnd();
      return "comment";
    }
    if (stream.match(/\/\/.*/)) return "comment";
    if (stream.match(/"(?:[^"\\]|\\.)*"?/)) return "string";
    if (stream.match(/\d[\d.]*/)) return "number";
    if (!stream.match(/\w+|./)) return null;
    return keywordNamed(stream.current()) ? "keyword" : /^[A-Z]/.test(stream.current()) ? "typeName" : null;
  },
});

const COLOURS = HighlightStyle.define([
  { tag: tags.comment, class: "comment" },
  { tag: tags.string, class: "string" },
  { tag: tags.number, class: "number" },
  { tag: tags.keyword, class: "keyword" },
  { tag: tags.typeName, class: "type" },
]);

export function editorIn(parent: HTMLElement, language: string, doc: string, run: () => void): EditorView {
  async function complete(context: CompletionContext): Promise<CompletionResult | null> {
    const word = context.matchBefore(/\w*/);
    if (word === null || !(context.explicit || context.matchBefore(/[A-Za-z]\w*|\.|::/))) return null;
    const found = await ask("completions", {
      language,
      text: context.state.doc.toString(),
      offset: context.pos,
    });
    return {
      from: word.from,
      validFor: /^\w*$/,
      options: found.map(({ label, kind, detail = "", documentation }) => ({
        label,
        type: ICONS[kind] ?? kind,
        detail: /\(.*/.exec(detail)?.[0],
        info: documentation || undefined,
      })),
    };
  }
  function runNow(): boolean {
    run();
    return true;
  }
  const faults = linter(({ state }) => ask("faults", { language, text: state.doc.toString() }), {
    delay: 250,
  });
  return new EditorView({
    parent,
    doc,
    extensions: [
      Prec.highest(keymap.of([{ key: "Mod-Enter", run: runNow }])),
      basicSetup,
      EditorView.lineWrapping,
      QL,
      syntaxHighlighting(COLOURS),
      autocompletion({ override: [complete] }),
      faults,
      EditorView.contentAttributes.of({ "aria-label": "Query" }),
    ],
  });
}
