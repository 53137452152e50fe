/** The list of alerts, beside the one that is chosen. */

import { Fragment, type VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { CONFIDENCES } from "../report/confidence.ts";
import type { ReportedAlert } from "../report/formats/findings.ts";
import type { AlertsView } from "../report/formats/html.ts";
import { counted } from "../support/words.ts";
import { Alert, Badge } from "./alert.tsx";
import { Gaps } from "./gaps.tsx";
import { Empty, placeText, Row, Search, Select, usePaged } from "./parts.tsx";
import type { Reader } from "./source.tsx";

const SEVERITIES = ["error", "warning", "note"];

function tally(alerts: readonly ReportedAlert[], key: "ruleId" | "severity"): Map<string, number> {
  const counts = new Map<string, number>();
  for (const alert of alerts) counts.set(alert[key], (counts.get(alert[key]) ?? 0) + 1);
  return counts;
}

function verdictOf({ fileCount, gaps }: AlertsView): string {
  const caveat = gaps.every(({ requested }) => requested) ? "" : " Some of the code was not analysed.";
  return `No alerts in ${counted(fileCount, "file")}.${caveat}`;
}

export function Alerts({ view, read }: { view: AlertsView; read: Reader }): VNode {
  const [[text, setText], [severity, setSeverity], [ruleId, setRuleId]] = [
    useState(""),
    useState(""),
    useState(""),
  ];
  const [chosen, choose] = useState<ReportedAlert | undefined>(undefined);
  const rules = useMemo(() => new Map(view.rules.map((rule) => [rule.id, rule])), [view]);
  const sorted = useMemo(() => {
    const weight = ({ ruleId: id }: ReportedAlert): number => rules.get(id)?.securitySeverity ?? 0;
    return view.alerts.toSorted(
      (a, b) =>
        SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) ||
        weight(b) - weight(a) ||
        Number(a.ruleId > b.ruleId) - Number(a.ruleId < b.ruleId) ||
        CONFIDENCES.indexOf(a.confidence) - CONFIDENCES.indexOf(b.confidence),
    );
  }, [view]);
  const matching = useMemo(
    () =>
      sorted.filter(
        (alert) =>
          [severity || alert.severity, ruleId || alert.ruleId].join() ===
            [alert.severity, alert.ruleId].join() &&
          `${alert.location.path} ${alert.message}`.toLowerCase().includes(text.toLowerCase()),
      ),
    [sorted, text, severity, ruleId],
  );
  const [shown, more] = usePaged(matching);
  const current = chosen && matching.includes(chosen) ? chosen : matching[0];
  const perRule = tally(matching, "ruleId");
  const optionsOf = (key: "ruleId" | "severity", all: string): [string, string][] => [
    ["", all],
    ...[...tally(sorted, key)].map(([value, count]): [string, string] => [value, `${value} (${count})`]),
  ];
  return (
    <div class="columns">
      <nav class="pane side" aria-label="Alerts">
        <div class="bar">
          <Search label="Filter by file or message" value={text} change={setText} />
        </div>
        <div class="bar">
          <Select
            label="Severity"
            value={severity}
            options={optionsOf("severity", "Any severity")}
            choose={setSeverity}
          />
          <Select label="Rule" value={ruleId} options={optionsOf("ruleId", "Any rule")} choose={setRuleId} />
        </div>
        <div class="scroll">
          {shown.map((alert, index) => (
            <Fragment key={index}>
              {alert.ruleId !== shown[index - 1]?.ruleId && (
                <h2>
                  <Badge severity={alert.severity} />
                  <span>{rules.get(alert.ruleId)?.name}</span>
                  <span class="count end">{perRule.get(alert.ruleId)}</span>
                </h2>
              )}
              <Row isChosen={alert === current} choose={(): void => choose(alert)}>
                <span class="title">{placeText(alert.location)}</span>
                <span class="detail">{alert.message}</span>
              </Row>
            </Fragment>
          ))}
          {more}
        </div>
        <Gaps gaps={view.gaps} isOpen={sorted.length === 0} />
      </nav>
      {current === undefined ? (
        <Empty>{sorted.length === 0 ? verdictOf(view) : "No alert matches."}</Empty>
      ) : (
        <Alert
          key={sorted.indexOf(current)}
          alert={current}
          rule={rules.get(current.ruleId)}
          help={view.help[current.ruleId] ?? ""}
          read={read}
        />
      )}
    </div>
  );
}
