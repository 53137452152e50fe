import type { VNode } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Location } from "../ql/results.ts";
import { highlightedLines, type Piece, slice } from "./highlight.ts";
import { useLoaded } from "./hooks.ts";
import { Loaded } from "./parts.tsx";

export type Reader = (path: string) => Promise<string>;

interface Props {
  readonly path: string;
  readonly read: Reader;
  readonly focus?: Location;
  /** Places whose lines stand out. */
  readonly others?: readonly Location[];
  readonly chooseLine?: (line: number) => void;
}

/** How many lines are shown at first on each side of the focus. */
const REACH = 600;

export function Pieces({ line }: { line: readonly Piece[] }): VNode {
  return (
    <>
      {line.map(([kind, text], index) =>
        kind === "" ? (
          text
        ) : (
          <span key={index} class={kind}>
            {text}
          </span>
        ),
      )}
    </>
  );
}

function Code({ line, number, focus }: { line: readonly Piece[]; number: number; focus?: Location }): VNode {
  if (focus === undefined || number < focus.startLine || number > focus.endLine)
    return (
      <code>
        <Pieces line={line} />
      </code>
    );
  const [from, to] = [
    number === focus.startLine ? focus.startColumn - 1 : 0,
    number === focus.endLine ? focus.endColumn : Infinity,
  ];
  return (
    <code>
      <Pieces line={slice(line, 0, from)} />
      <mark>
        <Pieces line={slice(line, from, to)} />
      </mark>
      <Pieces line={slice(line, to, Infinity)} />
    </code>
  );
}

function Lines({ path, text, focus, others = [], chooseLine }: Props & { text: string }): VNode {
  const lines = useMemo(() => highlightedLines(path, text), [path, text]);
  const [reach, setReach] = useState(REACH);
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const [outer, line] = [box.current, box.current?.querySelector<HTMLElement>(".focus")];
    if (outer && line) outer.scrollTop = line.offsetTop - outer.clientHeight / 3;
  }, [focus, text]);
  const middle = focus?.startLine ?? 1;
  const first = Math.max(0, middle - reach);
  const marked = new Set(others.filter((other) => other.path === path).map(({ startLine }) => startLine));
  const more = (
    <button type="button" class="more" onClick={(): void => setReach(reach * 3)}>
      Show more lines
    </button>
  );
  return (
    <div class="code" ref={box}>
      {first > 0 && more}
      {lines.slice(first, middle + reach).map((line, index) => {
        const number = first + index + 1;
        return (
          <div
            key={number}
            class={number === focus?.startLine ? "line focus" : marked.has(number) ? "line marked" : "line"}
          >
            {chooseLine ? (
              <button type="button" class="number" onClick={(): void => chooseLine(number)}>
                {number}
              </button>
            ) : (
              <span class="number">{number}</span>
            )}
            <Code line={line} number={number} focus={focus} />
          </div>
        );
      })}
      {middle + reach < lines.length && more}
    </div>
  );
}

export function Source(props: Props): VNode {
  const { path, read } = props;
  const state = useLoaded(() => read(path), [path]);
  return (
    <section class="source pane" aria-label="Source">
      <div class="bar path">{path}</div>
      <Loaded state={state}>{(text): VNode => <Lines {...props} text={text} />}</Loaded>
    </section>
  );
}
