/** A file's text, beside its alerts, its syntax tree or its control flow. */
import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Location } from "../../ql/results.ts";
import type { ReportedAlert } from "../../report/formats/findings.ts";
import { Badge } from "../alert.tsx";
import { Empty, Row, Search, Tabs, usePaged } from "../parts.tsx";
import { Source } from "../source.tsx";
import { read } from "./api.ts";
import { Graphs } from "./graph.tsx";
import { Tree } from "./tree.tsx";

const ASPECTS = ["Alerts", "Syntax tree", "Control flow"] as const;

export function wholeLine(path: string, line: number): Location {
  return { path, startLine: line, startColumn: 1, endLine: line, endColumn: 0 };
}

export function Files({
  paths,
  alerts,
}: {
  paths: readonly string[];
  alerts: readonly ReportedAlert[];
}): VNode {
  const [text, setText] = useState("");
  const [path, setPath] = useState(alerts[0]?.location.path ?? paths[0]);
  const [aspect, setAspect] = useState<(typeof ASPECTS)[number]>("Alerts");
  const [place, show] = useState<Location | undefined>(undefined);
  const [shown, more] = usePaged(paths.filter((each) => each.toLowerCase().includes(text.toLowerCase())));
  const counts = useMemo(
    () =>
      alerts.reduce(
        (all, { location }) => all.set(location.path, (all.get(location.path) ?? 0) + 1),
        new Map<string, number>(),
      ),
    [alerts],
  );
  const own = alerts.filter(({ location }) => location.path === path);
  const focus = place?.path === path ? place : undefined;
  return (
    <div class="columns">
      <nav class="pane side narrow" aria-label="Files">
        <div class="bar">
          <Search label="Find a file" value={text} change={setText} />
        </div>
        <div class="scroll">
          {shown.map((each) => (
            <Row key={each} isChosen={each === path} choose={(): void => setPath(each)}>
              <span class="title">
                {each.replace(/.*\//, "")}
                {counts.has(each) && <span class="badge error end">{counts.get(each)}</span>}
              </span>
              <span class="detail">{each.replace(/\/?[^/]*$/, "")}</span>
            </Row>
          ))}
          {more}
        </div>
      </nav>
      <Source
        path={path}
        read={read}
        focus={focus}
        others={own.map(({ location }) => location)}
        chooseLine={(line): void => show(wholeLine(path, line))}
      />
      <aside class="pane side right wide">
        <div class="bar">
          <Tabs names={ASPECTS} chosen={aspect} choose={setAspect} />
        </div>
        {aspect === "Syntax tree" && <Tree key={path} path={path} focus={focus} show={show} />}
        {aspect === "Control flow" && (
          <Graphs key={path} path={path} showLine={(line): void => show(wholeLine(path, line))} />
        )}
        {aspect === "Alerts" && (
          <div class="scroll">
            {own.length === 0 && <Empty>No alerts in this file.</Empty>}
            {own.map(({ location, severity, ruleId, message }, index) => (
              <Row key={index} isChosen={location === focus} choose={(): void => show(location)}>
                <span class="title">
                  <Badge severity={severity} />
                  {ruleId}
                  <span class="detail end">line {location.startLine}</span>
                </span>
                <span class="detail">{message}</span>
              </Row>
            ))}
          </div>
        )}
      </aside>
    </div>
  );
}
