// How SARIF says what was not analysed.
import { type Gap, isRequested, mayHideAlerts } from "../../support/gaps.ts";
import { gapMessage } from "../gaps.ts";
import { literal, type ResultWriter } from "./sarif-results.ts";

const DESCRIPTIONS = {
  "quern/file-not-analysed": "A file could not be read or parsed.",
  "quern/query-not-finished": "A query stopped before it had results.",
  "quern/results-left-out": "The log was cut to fit GitHub's limits.",
  "quern/source-left-out": "A folder, a file or a part of one was left out.",
  "quern/no-front-end": "A file is in a language that Quern cannot read.",
  "quern/limit-reached": "A limit of the analysis dropped something.",
};

type Id = keyof typeof DESCRIPTIONS;

const IDS: Readonly<Record<Gap["kind"], Id>> = {
  "failed-repository": "quern/file-not-analysed",
  unread: "quern/file-not-analysed",
  "partly-read": "quern/file-not-analysed",
  "faulty-settings": "quern/file-not-analysed",
  "stopped-query": "quern/query-not-finished",
  "left-out": "quern/source-left-out",
  "inactive-code": "quern/source-left-out",
  "no-front-end": "quern/no-front-end",
  limit: "quern/limit-reached",
};

export const NOTIFICATIONS = Object.entries(DESCRIPTIONS).map(([id, text]) => ({
  id,
  shortDescription: { text },
}));

export function gapNotification(gap: Gap, writer: ResultWriter): object {
  const isQuery = gap.kind === "stopped-query";
  const requested = isRequested(gap);
  const { line = 0, column = 0 } = ("position" in gap && gap.position) || {};
  const span = { startLine: line, startColumn: column, endLine: line, endColumn: column };
  const paths = isQuery ? gap.files : [gap.path];
  return {
    ...notification(
      IDS[gap.kind],
      isQuery ? "error" : mayHideAlerts(gap) ? "warning" : "note",
      isQuery ? `${gap.query}: ${gap.message}` : gapMessage(gap),
    ),
    locations: paths?.map((path) => writer.location({ path, ...span })),
    properties: { kind: gap.kind, reason: "reason" in gap ? gap.reason : undefined, requested },
  };
}

export function cutNotification(message: string): object {
  return notification("quern/results-left-out", "warning", message);
}

function notification(id: Id, level: string, message: string): object {
  return { descriptor: { id }, level, message: { text: literal(message) } };
}
