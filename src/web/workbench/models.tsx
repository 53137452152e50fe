/** The model editor. */

import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Model, ModelRow } from "../../packs/model-rows.ts";
import type { ReportedAlert } from "../../report/formats/findings.ts";
import type { AlertsView } from "../../report/formats/html.ts";
import { counted } from "../../support/words.ts";
import { type Loading, useLoaded } from "../hooks.ts";
import { Empty, Loaded, placeText, Row, Search, Select, usePaged } from "../parts.tsx";
import { ask } from "./api.ts";
import { ModelForm } from "./model-form.tsx";

type Change = readonly [word: "new" | "gone", alert: ReportedAlert];

function changesBetween(before: readonly ReportedAlert[], after: readonly ReportedAlert[]): Change[] {
  const keyOf = ({ ruleId, location }: ReportedAlert): string => `${ruleId} ${Object.values(location)}`;
  const [old, now] = [before, after].map((alerts) => new Set(alerts.map(keyOf)));
  return [
    ...after.filter((alert) => !old.has(keyOf(alert))).map((alert): Change => ["new", alert]),
    ...before.filter((alert) => !now.has(keyOf(alert))).map((alert): Change => ["gone", alert]),
  ];
}

function Entry({ role, cells, action, act }: ModelRow & { action: string; act: () => void }): VNode {
  return (
    <div class="entry">
      <span class="badge">{role}</span>
      <code>{cells.filter((cell) => typeof cell === "string" && cell !== "").join("  ")}</code>
      <button type="button" class="end" onClick={act}>
        {action}
      </button>
    </div>
  );
}

function Changes({ changes }: { changes: readonly Change[] }): VNode {
  return (
    <section aria-label="Changed alerts">
      <h3>Saved. {changes.length === 0 ? "No alert" : counted(changes.length, "alert")} changed.</h3>
      {changes.map(([word, { ruleId, location }], index) => (
        <div key={index} class="entry">
          <span class={word === "new" ? "badge error" : "badge"}>{word}</span>
          {ruleId}
          <span class="detail">{placeText(location)}</span>
        </div>
      ))}
    </section>
  );
}

export function Models({
  language,
  alerts,
  changed,
}: {
  language: string;
  alerts?: AlertsView;
  changed: (alerts: AlertsView) => void;
}): VNode {
  const [[side, setSide], [text, setText], [filter, setFilter], [name, choose]] = [
    useState("called"),
    useState(""),
    useState(""),
    useState(""),
  ];
  const [[added, setAdded], [removed, setRemoved]] = [
    useState<readonly Model[]>([]),
    useState<readonly string[]>([]),
  ];
  const [saving, setSaving] = useState<Loading<Change[]> | undefined>(undefined);
  const state = useLoaded(() => ask("modelling", { language, isLibrary: side === "own" }), [side, alerts]);
  const { endpoints = [], suggestions = [], rows = [] } = state.value ?? {};
  const [shown, more] = usePaged(
    endpoints.filter(
      (each) =>
        each.name.toLowerCase().includes(text.toLowerCase()) &&
        (filter === "" || (filter === "modelled") === each.roles.length > 0),
    ),
  );
  const endpoint = endpoints.find((each) => each.name === name) ?? shown[0];
  const kept = rows.filter((row) => !removed.includes(JSON.stringify(row)));
  const offered = suggestions.filter(
    (model) => model.columns.join() === endpoint?.columns.join() && !added.includes(model),
  );
  const cellsOf = ({ columns, path, output, kind }: Model): ModelRow["cells"] => [
    ...columns,
    path,
    output,
    kind,
  ];

  async function save(): Promise<void> {
    setSaving({});
    try {
      const after = await ask("save", { language, kept, added });
      setSaving({ value: changesBetween(alerts?.alerts ?? [], after.alerts) });
      setAdded([]);
      setRemoved([]);
      changed(after);
    } catch (fault) {
      setSaving({ error: (fault as Error).message });
    }
  }

  return (
    <div class="columns">
      <nav class="pane side wide" aria-label="Endpoints">
        <div class="bar">
          <Search label="Find a function" value={text} change={setText} />
        </div>
        <div class="bar">
          <Select
            label="Functions"
            value={side}
            options={[
              ["called", "Dependencies that it calls"],
              ["own", "Its own public functions"],
            ]}
            choose={setSide}
          />
          <Select
            label="Modelled"
            value={filter}
            options={[
              ["", "Modelled or not"],
              ["modelled", "Modelled"],
              ["not", "Not modelled"],
            ]}
            choose={setFilter}
          />
        </div>
        <Loaded state={state}>
          {(): VNode => (
            <div class="scroll">
              {shown.length === 0 && <Empty>No function matches.</Empty>}
              {shown.map((each) => (
                <Row key={each.name} isChosen={each === endpoint} choose={(): void => choose(each.name)}>
                  <span class="title">
                    <code>{each.name}</code>
                    <span class="end">
                      {each.roles.map((role) => (
                        <span key={role} class="badge note">
                          {role}
                        </span>
                      ))}
                    </span>
                  </span>
                  <span class="detail">
                    {counted(each.uses, "call")}
                    {each.roles.length === 0 && ", not modelled"}
                  </span>
                </Row>
              ))}
              {more}
            </div>
          )}
        </Loaded>
      </nav>
      <main class="scroll prose">
        {endpoint && (
          <>
            <h1>{endpoint.name}</h1>
            <p class="detail">
              {endpoint.roles.length === 0
                ? "It has no model."
                : `It is modelled as a ${endpoint.roles.join(" and a ")}, and can have more roles.`}
            </p>
            <ModelForm columns={endpoint.columns} add={(model): void => setAdded([...added, model])} />
          </>
        )}
        {offered.length > 0 && <h3>Suggested from its source</h3>}
        {offered.map((model, index) => (
          <Entry
            key={index}
            role={model.role}
            cells={[model.path, model.output, model.kind]}
            action="Accept"
            act={(): void => setAdded([...added, model])}
          />
        ))}
        <h3>Your models</h3>
        <p class="detail">
          They are saved in <code>.github/codeql/extensions/workbench-{language}</code>, where{" "}
          <code>quern scan</code> finds them.
        </p>
        {kept.map((row, index) => (
          <Entry
            key={index}
            {...row}
            action="Remove"
            act={(): void => setRemoved([...removed, JSON.stringify(row)])}
          />
        ))}
        {added.map((model, index) => (
          <Entry
            key={index}
            role={model.role}
            cells={cellsOf(model)}
            action="Undo"
            act={(): void => setAdded(added.filter((other) => other !== model))}
          />
        ))}
        <p>
          <button
            type="button"
            class="primary"
            disabled={
              added.length + removed.length === 0 ||
              !state.value ||
              !alerts ||
              (saving && !saving.value && !saving.error)
            }
            onClick={save}
          >
            Save and scan
          </button>
        </p>
        {saving && <Loaded state={saving}>{(changes): VNode => <Changes changes={changes} />}</Loaded>}
      </main>
    </div>
  );
}
