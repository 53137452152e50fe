/** How far data gets from a source, under the steps and barriers of one query. */

import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { ExplainedNode } from "../../analysis/authoring/explain.ts";
import type { Location } from "../../ql/results.ts";
import { counted } from "../../support/words.ts";
import type { Overview } from "../../workbench/lookups.ts";
import { useLoaded } from "../hooks.ts";
import { Empty, Loaded, placeText, Row, Search, Select, usePaged } from "../parts.tsx";
import { Source } from "../source.tsx";
import { ask, read } from "./api.ts";
import { wholeLine } from "./files.tsx";

function verdictOn(nodes: readonly ExplainedNode[]): string {
  const count = (role: string): number => nodes.filter(({ roles }) => roles.includes(role)).length;
  if (nodes.length === 0) return "Nothing on this line takes part in the flow.";
  return `It reaches ${count("sink") === 0 ? "no sink" : counted(count("sink"), "sink")}${count("barrier") === 0 ? "" : `, meets ${counted(count("barrier"), "barrier")}`}, and stops at ${counted(count("end"), "place")}.`;
}

export function Reach({
  language: { name: language, flowRules },
}: {
  language: Overview["languages"][number];
}): VNode {
  const sources = useLoaded(() => ask("sources", { language }), []);
  const [[rule, setRule], [text, setText]] = [
    useState(flowRules.find((id) => id.includes("/sql")) ?? flowRules[0]),
    useState(""),
  ];
  const [[start, setStart], [place, show]] = [
    useState<Location | undefined>(undefined),
    useState<Location | undefined>(undefined),
  ];
  const state = useLoaded(
    async () =>
      start &&
      (await ask("reach", { rule, path: start.path, line: start.startLine })).flatMap(({ nodes }) => nodes),
    [rule, start],
  );
  const [listed, moreSources] = usePaged(
    (sources.value ?? []).filter(({ label, location }) =>
      `${label} ${location?.path}`.toLowerCase().includes(text.toLowerCase()),
    ),
  );
  const [steps, moreSteps] = usePaged(state.value ?? []);
  function begin(location: Location | undefined): void {
    setStart(location);
    show(location);
  }
  return (
    <div class="columns">
      <nav class="pane side narrow" aria-label="Sources">
        <div class="bar">
          <Select label="Query" value={rule} options={flowRules.map((id) => [id, id])} choose={setRule} />
        </div>
        <div class="bar">
          <Search label="Find a source" value={text} change={setText} />
        </div>
        <Loaded state={sources}>
          {(all): VNode => (
            <div class="scroll">
              {all.length === 0 && <Empty>No model names a source in this code.</Empty>}
              {listed.map(({ id, label, location }) => (
                <Row key={id} isChosen={location === start} choose={(): void => begin(location)}>
                  <span class="title">
                    <code>{label}</code>
                  </span>
                  <span class="detail">{location && placeText(location)}</span>
                </Row>
              ))}
              {moreSources}
            </div>
          )}
        </Loaded>
      </nav>
      {place === undefined ? (
        <Empty>Pick a source to see how far it gets. Then a line's number starts from that line.</Empty>
      ) : (
        <>
          <Source
            path={place.path}
            read={read}
            focus={place}
            others={state.value?.map(({ location }) => location)}
            chooseLine={(line): void => begin(wholeLine(place.path, line))}
          />
          <aside class="pane side right">
            <Loaded state={state}>
              {(nodes): VNode => (
                <>
                  <div class="bar" role="status">
                    {verdictOn(nodes)}
                  </div>
                  <div class="scroll">
                    {steps.map(({ label, location, roles, steps: distance }, index) => (
                      <Row key={index} isChosen={location === place} choose={(): void => show(location)}>
                        <span class="title">
                          <span class="count">{distance}</span>
                          <code>{label}</code>
                          <span class="end">
                            {roles.map((role) => (
                              <span
                                key={role}
                                class={`badge ${role === "sink" ? "error" : role === "source" ? "" : "warning"}`}
                              >
                                {role === "end" ? "stops here" : role}
                              </span>
                            ))}
                          </span>
                        </span>
                        <span class="detail indented">{placeText(location)}</span>
                      </Row>
                    ))}
                    {moreSteps}
                  </div>
                </>
              )}
            </Loaded>
          </aside>
        </>
      )}
    </div>
  );
}
