// The shape of `--format json` and of the API's results. Fields may be added; none may change.
import type { Location } from "../../ql/results.ts";
import type { Gap } from "../../support/gaps.ts";
import type { Confidence } from "../confidence.ts";
import type { Fix, PathStep, QueryProblem } from "../model.ts";
import type { Severity } from "../rules.ts";

/** Paths are relative to the source root, where they lie under it. */
export interface Findings {
  readonly version: 1;
  readonly languages: readonly string[];
  readonly alerts: readonly ReportedAlert[];
  /** Every rule that ran. */
  readonly rules: readonly ReportedRule[];
  readonly fileCount: number;
  /** Files that could not be read or parsed, and so may hide alerts. */
  readonly fileProblems: readonly {
    readonly path: string;
    readonly line?: number;
    readonly column?: number;
    readonly message: string;
  }[];
  /** Queries that stopped, and so may hide alerts. */
  readonly queryProblems: readonly QueryProblem[];
  /** All that was not analysed: those files and queries, what was left out, and the limits that were reached. */
  readonly gaps: readonly ReportedGap[];
  readonly suppressedCount: number;
  /** With a baseline, how many alerts it already had. */
  readonly baselineCount?: number;
}

/** Later versions may add kinds and reasons. */
export type ReportedGap = Gap & {
  readonly message: string;
  /** Whether a flag or the configuration asked for it. */
  readonly requested: boolean;
};

export interface ReportedAlert {
  readonly ruleId: string;
  readonly severity: Severity;
  /** How likely it is to be right, from the rule's precision and from what its first path assumes. */
  readonly confidence: Confidence;
  readonly message: string;
  readonly location: Location;
  /** The places that the message mentions. */
  readonly related: readonly PathStep[];
  /** Each leads from a source to a sink. */
  readonly paths: readonly (readonly PathStep[])[];
  readonly fix?: Fix;
  /** The reason given by the comment that suppresses the alert. */
  readonly suppression?: string;
}

export interface ReportedRule {
  readonly id: string;
  readonly name: string;
  readonly description: string;
  readonly severity: Severity;
  /** From 0 to 10. */
  readonly securitySeverity?: number;
  readonly precision?: string;
  readonly tags: readonly string[];
  /** One line on how to mend an alert. */
  readonly advice?: string;
}
