import { formatCsv } from "./csv.ts";
import type { Formatter } from "./format.ts";
import { formatGithub } from "./github.ts";
import { formatHtml } from "./html.ts";
import { formatJson } from "./json.ts";
import { formatSarif } from "./sarif.ts";
import { formatText } from "./text.ts";

export const FORMATS = {
  text: formatText,
  sarif: formatSarif,
  json: formatJson,
  csv: formatCsv,
  github: formatGithub,
  html: formatHtml,
  "sarif-latest": formatSarif,
  "sarifv2.1.0": formatSarif,
} as const satisfies Record<string, Formatter>;

export type FormatName = keyof typeof FORMATS;
