// How likely an alert is to be right, which is another matter than how much harm it would do.
import type { Rule } from "./rules.ts";

/** Greatest first. */
export const CONFIDENCES = ["high", "medium", "low"] as const;
export type Confidence = (typeof CONFIDENCES)[number];

/** What a step of a path takes for granted, and how that is put to a reader. */
const ASSUMPTIONS = {
  "passes-data": "assumed to pass the data on",
  "check-fails": "named like a check, but not known to make the data safe",
  "fields-merged": "assumed to be the field that holds the data",
} as const;
export type Assumption = keyof typeof ASSUMPTIONS;

/**
 * Starts from the query's precision, and goes down a level for each assumption. The steps that are named like a check
 * count as one, since a single `validate(x)` marks every later use of `x`.
 */
export function confidenceOf({ precision }: Rule, assumptions: readonly Assumption[]): Confidence {
  const start = precision === "very-high" || precision === "high" ? 0 : precision === "low" ? 2 : 1;
  const others = assumptions.filter((assumption) => assumption !== "check-fails");
  const level = start + others.length + Number(others.length < assumptions.length);
  return CONFIDENCES[Math.min(level, CONFIDENCES.length - 1)];
}

/** Such as ` (assumed to pass the data on)`, to follow the label of a step. Empty if it assumes nothing. */
export function assumptionsText(assumptions: readonly Assumption[] = []): string {
  return assumptions.length === 0 ? "" : ` (${assumptions.map((it) => ASSUMPTIONS[it]).join("; ")})`;
}
