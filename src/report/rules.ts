/** SARIF's levels, least first. A query's `recommendation` is a `note`. */
const SEVERITIES = ["note", "warning", "error"] as const;
export type Severity = (typeof SEVERITIES)[number];

/** The least `security-severity` score of each CVSS band, greatest first. */
const SECURITY_BANDS = { critical: 9, high: 7, medium: 4, low: 0 } as const;
export type SecurityBand = keyof typeof SECURITY_BANDS;

export type Threshold = Severity | "recommendation" | SecurityBand;
export const THRESHOLDS: readonly Threshold[] = [
  "error",
  "warning",
  "note",
  "recommendation",
  "critical",
  "high",
  "medium",
  "low",
];

/** A query that reports alerts, as its metadata and help describe it. */
export interface Rule {
  readonly id: string;
  readonly name: string;
  readonly description: string;
  readonly kind: "problem" | "path-problem";
  readonly severity: Severity;
  /** A score from 0 to 10, as it was written. */
  readonly securitySeverity?: string;
  readonly precision?: string;
  readonly tags: readonly string[];
  /** Markdown. */
  readonly help?: string;
  /** One line on how to mend an alert. */
  readonly advice?: string;
}

export type Metadata = Readonly<Record<string, string | undefined>>;

/** Tells whether a query of this `@kind` reports alerts, and of which sort. */
export function alertKind({ kind }: Metadata): Rule["kind"] | undefined {
  if (kind === "problem" || kind === "alert") return "problem";
  return kind === "path-problem" || kind === "path-alert" ? "path-problem" : undefined;
}

/** `fallbackId` names a query that has no `@id`. */
export function describeRule(metadata: Metadata, fallbackId: string, help?: string): Rule {
  const id = oneLine(metadata.id) ?? fallbackId;
  const name = oneLine(metadata.name) ?? id;
  const severity = oneLine(metadata["problem.severity"]);
  const score = oneLine(metadata["security-severity"]);
  return {
    id,
    name,
    description: oneLine(metadata.description) ?? name,
    kind: alertKind(metadata) ?? "problem",
    severity:
      severity === "error" ? "error" : /^(recommendation|note)$/.test(severity ?? "") ? "note" : "warning",
    securitySeverity: Number(score) >= 0 ? score : undefined,
    precision: oneLine(metadata.precision),
    tags: [...new Set(metadata.tags?.split(/[\s,]+/).filter(Boolean))],
    help,
    advice: oneLine(metadata.fix) ?? firstRecommendation(help),
  };
}

function oneLine(text: string | undefined): string | undefined {
  return text?.replace(/\s+/g, " ").trim() || undefined;
}

/** The first sentence under the help's "Recommendation" heading. */
function firstRecommendation(help = ""): string | undefined {
  const paragraph = /^#+ *Recommendations? *\r?\n\s*([^#`\s][^\n]*(?:\n[^#\r\n][^\n]*)*)/im.exec(help)?.[1];
  const text = oneLine(paragraph?.replace(/^[-*] +/, "").replace(/\[([^\]]*)\]\([^)]*\)/g, "$1"));
  return text?.replace(/(?<!\be\.g|\bi\.e)([.!?]) [A-Z`].*/, "$1");
}

export function securityBand({ securitySeverity }: Rule): SecurityBand | undefined {
  const bands = Object.keys(SECURITY_BANDS) as SecurityBand[];
  return bands.find((band) => Number(securitySeverity) >= SECURITY_BANDS[band]);
}

/** Greater for a rule whose alerts matter more. */
export function importance(rule: Rule): number {
  return SEVERITIES.indexOf(rule.severity) * 100 + Number(rule.securitySeverity ?? 0);
}

/** A security band is reached only by rules that have a `security-severity`. */
export function reaches(rule: Rule, threshold: Threshold): boolean {
  if (threshold in SECURITY_BANDS) {
    return Number(rule.securitySeverity) >= SECURITY_BANDS[threshold as SecurityBand];
  }
  return SEVERITIES.indexOf(rule.severity) >= SEVERITIES.indexOf(threshold as Severity);
}
