import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { assumptionsText } from "../report/confidence.ts";
import type { ReportedAlert, ReportedRule } from "../report/formats/findings.ts";
import { Markdown } from "./markdown.tsx";
import { placeText, Row, Select, Tabs } from "./parts.tsx";
import { type Reader, Source } from "./source.tsx";

export function Badge({ severity }: Pick<ReportedAlert, "severity">): VNode {
  return <span class={`badge ${severity}`}>{severity}</span>;
}

/** One alert, with a path to walk. */
export function Alert({
  alert,
  rule,
  help,
  read,
}: {
  alert: ReportedAlert;
  rule?: ReportedRule;
  help: string;
  read: Reader;
}): VNode {
  const [route, setRoute] = useState(0);
  const steps: ReportedAlert["related"] = alert.paths[route] ?? [
    { label: "The alert", location: alert.location },
    ...alert.related,
  ];
  const [chosen, choose] = useState(alert.paths.length > 0 ? steps.length - 1 : 0);
  const names = [alert.paths.length > 0 ? "Path" : "Places", "Help"];
  const [tab, setTab] = useState(names[0]);
  const at = Math.min(chosen, steps.length - 1);
  const { location } = steps[at];
  const roleOf = (index: number): string =>
    alert.paths.length === 0 ? "" : index === 0 ? "source" : index === steps.length - 1 ? "sink" : "";
  return (
    <main class="pane">
      <div class="summary">
        <h1>{rule?.name ?? alert.ruleId}</h1>
        <p class="message">{alert.message}</p>
        <p class="facts">
          <Badge severity={alert.severity} />
          <code>{alert.ruleId}</code>
          <span>Confidence {alert.confidence}</span>
          {rule?.securitySeverity !== undefined && <span>Security severity {rule.securitySeverity}</span>}
          <span>{rule?.tags.flatMap((tag) => /cwe-\d+/.exec(tag)?.[0].toUpperCase() ?? []).join(", ")}</span>
        </p>
      </div>
      <div class="columns">
        <Source
          path={location.path}
          read={read}
          focus={location}
          others={steps.map((step) => step.location)}
        />
        <aside class="pane side right">
          <div class="bar">
            <Tabs names={names} chosen={tab} choose={setTab} />
            {tab !== "Help" && steps.length > 1 && (
              <span class="end">
                <button type="button" disabled={at === 0} onClick={(): void => choose(at - 1)}>
                  Previous
                </button>
                <button type="button" disabled={at === steps.length - 1} onClick={(): void => choose(at + 1)}>
                  Next
                </button>
              </span>
            )}
          </div>
          {tab !== "Help" && alert.paths.length > 1 && (
            <div class="bar">
              <Select
                label="Path"
                value={String(route)}
                options={alert.paths.map((path, index) => [
                  String(index),
                  `Path ${index + 1}, from ${placeText(path[0].location)}`,
                ])}
                choose={(value): void => setRoute(Number(value))}
              />
            </div>
          )}
          <div class="scroll">
            {tab === "Help" ? (
              <Markdown text={help} />
            ) : (
              steps.map(({ label, location: place, assumptions }, index) => (
                <Row key={index} isChosen={index === at} choose={(): void => choose(index)}>
                  <span class="title">
                    <span class="count">{index + 1}</span>
                    <code>{label}</code>
                    {roleOf(index) && <span class="badge end">{roleOf(index)}</span>}
                  </span>
                  <span class="detail indented">{placeText(place) + assumptionsText(assumptions)}</span>
                </Row>
              ))
            )}
          </div>
        </aside>
      </div>
    </main>
  );
}
