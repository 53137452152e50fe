import type { EditorView } from "codemirror";
import type { VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Location } from "../../ql/results.ts";
import type { Answer } from "../../workbench/tasks.ts";
import type { Loading } from "../hooks.ts";
import { Empty, Loaded, Select } from "../parts.tsx";
import { Source } from "../source.tsx";
import { ask, read } from "./api.ts";
import { editorIn } from "./editor.ts";
import { Results } from "./results.tsx";
import { startersFor } from "./starters.ts";

const HISTORY_LENGTH = 30;

export function Console({ language }: { language: string }): VNode {
  const key = `history ${language}`;
  const [history, setHistory] = useState<readonly string[]>(() =>
    JSON.parse(localStorage.getItem(key) ?? "[]"),
  );
  const [outcome, setOutcome] = useState<Loading<Answer> | undefined>(undefined);
  const [isProfiled, setProfiled] = useState(false);
  const [place, show] = useState<Location | undefined>(undefined);
  const [box, editor, latest] = [useRef<HTMLDivElement>(null), useRef<EditorView | null>(null), useRef(run)];
  const starters = startersFor(language);
  const isRunning = outcome !== undefined && outcome.value === undefined && outcome.error === undefined;

  function run(): void {
    if (isRunning) return;
    const text = editor.current?.state.doc.toString() ?? "";
    const recent = [text, ...history.filter((other) => other !== text)].slice(0, HISTORY_LENGTH);
    localStorage.setItem(key, JSON.stringify(recent));
    setHistory(recent);
    setOutcome({});
    ask("query", { language, text, isProfiled }).then(
      (value) => setOutcome({ value }),
      ({ message }: Error) => setOutcome({ error: message }),
    );
  }
  latest.current = run;

  function replace(insert: string): void {
    if (insert !== "")
      editor.current?.dispatch({ changes: { from: 0, to: editor.current.state.doc.length, insert } });
  }

  useEffect(() => {
    editor.current = editorIn(box.current as HTMLElement, language, history[0] ?? starters[0][1], () =>
      latest.current(),
    );
    return (): void => editor.current?.destroy();
  }, []);

  return (
    <div class="columns">
      <section class="pane">
        <div class="bar">
          <button type="button" class="primary" title="Ctrl-Enter" disabled={isRunning} onClick={run}>
            Run
          </button>
          <button type="button" disabled={!isRunning} onClick={(): void => void ask("cancel")}>
            Cancel
          </button>
          <label title="Runs the whole query again, without the cache">
            <input type="checkbox" checked={isProfiled} onChange={(): void => setProfiled(!isProfiled)} />{" "}
            Profile
          </label>
          <span class="end">
            <Select
              label="Starters"
              value=""
              options={[["", "Starters"], ...starters.map(([name, text]): [string, string] => [text, name])]}
              choose={replace}
            />
            <Select
              label="History"
              value=""
              options={[
                ["", "History"],
                ...history.map((text): [string, string] => [
                  text,
                  text
                    .replace(/^import .*/gm, "")
                    .trim()
                    .slice(0, 70),
                ]),
              ]}
              choose={replace}
            />
          </span>
        </div>
        <div class="editor" ref={box} />
      </section>
      <section class="pane right">
        <div class="pane">
          {outcome === undefined ? (
            <Empty>Run a query to see its results.</Empty>
          ) : (
            <Loaded state={outcome}>{(answer): VNode => <Results answer={answer} show={show} />}</Loaded>
          )}
        </div>
        {place && <Source path={place.path} read={read} focus={place} />}
      </section>
    </div>
  );
}
