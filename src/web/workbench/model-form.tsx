import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Model } from "../../packs/model-rows.ts";
import { Select } from "../parts.tsx";

const SINK_KINDS =
  "sql-injection command-injection code-injection path-injection html-injection url-redirection request-forgery log-injection unsafe-deserialization".split(
    " ",
  );

/** The first kind is the default. */
const ROLES: Readonly<Record<string, { readonly path: string; readonly kinds: readonly string[] }>> = {
  sink: { path: "Argument[0]", kinds: SINK_KINDS },
  source: {
    path: "ReturnValue",
    kinds: ["remote", "file", "environment", "commandargs", "database", "stdin"],
  },
  summary: { path: "Argument[0]", kinds: ["taint", "value"] },
  barrier: { path: "ReturnValue", kinds: SINK_KINDS },
  neutral: { path: "", kinds: ["summary", "source", "sink"] },
};

export function ModelForm({
  columns,
  add,
}: {
  columns: Model["columns"];
  add: (model: Model) => void;
}): VNode {
  const draftOf = (role: string): Omit<Model, "columns"> => ({
    role,
    path: ROLES[role].path,
    output: role === "summary" ? "ReturnValue" : "",
    kind: ROLES[role].kinds[0],
  });
  const [draft, setDraft] = useState(draftOf("sink"));
  const field = (label: string, key: "path" | "output" | "kind"): VNode => (
    <label>
      {label}
      <input
        value={draft[key]}
        list={key === "kind" ? "kinds" : undefined}
        onInput={(event): void => setDraft({ ...draft, [key]: event.currentTarget.value })}
      />
    </label>
  );
  return (
    <div class="form">
      <div>
        Role
        <Select
          label="Role"
          value={draft.role}
          options={Object.keys(ROLES).map((role) => [role, role])}
          choose={(role): void => setDraft(draftOf(role))}
        />
      </div>
      {draft.role !== "neutral" && field(draft.role === "summary" ? "From" : "Where", "path")}
      {draft.role === "summary" && field("To", "output")}
      {field("Kind", "kind")}
      <datalist id="kinds">
        {ROLES[draft.role].kinds.map((kind) => (
          <option key={kind} value={kind} />
        ))}
      </datalist>
      <button type="button" onClick={(): void => add({ ...draft, columns })}>
        Add
      </button>
    </div>
  );
}
