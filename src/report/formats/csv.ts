import { gapsOfKind } from "../../support/gaps.ts";
import { csvText, inertInSpreadsheets } from "../cells.ts";
import { locationKey, type Message, type Report } from "../model.ts";
import { pathUnder } from "../places.ts";

/**
 * CodeQL's columns, with no header: name, description, severity, message, path and four coordinates. The confidence
 * ends the description, as a tenth column would break the programs that read nine.
 */
export function formatCsv({ root, alerts, gaps }: Report): string {
  const rows = alerts.map(({ rule, confidence, messages, location }) => {
    const relative = pathUnder(root, location.path);
    return [
      rule.name,
      `${rule.description} (${confidence} confidence)`,
      rule.severity === "note" ? "recommendation" : rule.severity,
      messages.map((message) => messageWithLinks(message, root)).join("\n"),
      relative === undefined ? location.path : `/${relative}`,
      location.startLine,
      location.startColumn,
      location.endLine,
      location.endColumn,
    ];
  });
  const failed = gapsOfKind(gaps, "failed-repository").map(({ path, message }) => [
    "Not analysed",
    "",
    "error",
    message,
    `/${pathUnder(root, path)}`,
    0,
    0,
    0,
    0,
  ]);
  return [...rows, ...failed]
    .map((fields) => `${fields.map((field) => csvText(inertInSpreadsheets(String(field)))).join(",")}\n`)
    .join("");
}

function messageWithLinks(message: Message, root: string): string {
  const parts = message.map((part) => {
    if (typeof part === "string") return part;
    const relative = pathUnder(root, part.location.path);
    const path = relative === undefined ? `file://${part.location.path}` : `relative:///${relative}`;
    return `[["${part.text}"|"${locationKey({ ...part.location, path })}"]]`;
  });
  return parts.join("");
}
