/** What was not analysed, under a heading for each cause. */

import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { groupBy } from "../report/collections.ts";
import type { ReportedGap } from "../report/formats/findings.ts";
import { gapHeading, leftOutDetail } from "../report/gaps.ts";
import { counted } from "../support/words.ts";
import { usePaged } from "./parts.tsx";

function nameOf(gap: ReportedGap): string {
  if (gap.kind === "stopped-query") return gap.query;
  if (gap.kind === "left-out" && gap.folder !== undefined) return `${gap.path}/`;
  return "position" in gap && gap.position !== undefined ? `${gap.path}:${gap.position.line}` : gap.path;
}

/** What the heading does not say already. */
function detailOf(gap: ReportedGap): string | undefined {
  if (gap.kind === "left-out") return leftOutDetail(gap);
  if (gap.kind === "stopped-query" && gap.files?.length)
    return `${gap.message} (fed by ${gap.files.join(", ")})`;
  return gap.kind === "no-front-end" ? undefined : gap.message;
}

function Group({ heading, gaps }: { heading: string; gaps: readonly ReportedGap[] }): VNode {
  const [shown, more] = usePaged(gaps);
  return (
    <section>
      <h3>
        {heading} ({gaps.length})
      </h3>
      {shown.map((gap, index) => (
        <p key={index}>
          <code>{nameOf(gap)}</code>
          <span class="detail">{detailOf(gap)}</span>
        </p>
      ))}
      {more}
    </section>
  );
}

export function Gaps({ gaps, isOpen }: { gaps: readonly ReportedGap[]; isOpen: boolean }): VNode | null {
  const groups = useMemo(() => [...groupBy(gaps, gapHeading)], [gaps]);
  return gaps.length === 0 ? null : (
    <details class="problems" open={isOpen}>
      <summary>{counted(gaps.length, "thing")} not analysed</summary>
      {groups.map(([heading, group]) => (
        <Group key={heading} heading={heading} gaps={group} />
      ))}
    </details>
  );
}
