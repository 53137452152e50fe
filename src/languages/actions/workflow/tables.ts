/** Writes the elements of a workflow or action, and the expressions in them. */
import { type LocalId, THIS_FILE } from "../../../extract/facts.ts";
import { findExpressions, parseExpression, type Stretch } from "../expressions/parse.ts";
import { writeTerms } from "../expressions/tables.ts";
import { NODE_KINDS, type NodeKind, type Writer } from "../schema.ts";
import type { Embedding } from "../scripts/tables.ts";
import { type Origin, originOf } from "../yaml/offsets.ts";
import { labelOf, type YamlIds } from "../yaml/tables.ts";
import type { YamlNode, YamlScalar } from "../yaml/tree.ts";
import { type Element, member, textOf } from "./elements.ts";
import { languageOfShell, runnerLabels, runSettings } from "./settings.ts";

/** What a node is inside. */
interface Surroundings {
  readonly parent: LocalId;
  readonly root?: LocalId;
  readonly job?: { readonly id: LocalId; readonly element: Element };
  readonly step?: { readonly id: LocalId; readonly element: Element };
  /** The job or `runs` whose steps these are. */
  readonly container?: LocalId;
}

export class WorkflowWriter {
  /** The scripts that were met, for the caller to parse. */
  readonly scripts: Embedding[] = [];
  private readonly writer: Writer;
  private readonly yamlIds: ReadonlyMap<YamlNode, YamlIds>;

  constructor(writer: Writer, yamlIds: ReadonlyMap<YamlNode, YamlIds>) {
    this.writer = writer;
    this.yamlIds = yamlIds;
  }

  write(element: Element, outer: Surroundings = { parent: THIS_FILE }): LocalId {
    const { writer } = this;
    const { kind, yaml, key, children } = element;
    const id = writer.newId();
    const self = { id, element };
    const inner: Surroundings = {
      parent: id,
      root: outer.root ?? id,
      job: kind.endsWith("_job") ? self : outer.job,
      step: kind.endsWith("_step") ? self : outer.step,
      container: kind === "local_job" || kind === "runs" ? id : outer.container,
    };
    const name = nameOf(element);
    const placed = (kind === "event" || kind === "input") && key !== undefined ? key : yaml;
    this.node(
      id,
      kind,
      outer.parent,
      inner,
      this.idsOf(placed).location,
      labelFor(element, name) ?? labelOf(writer.source.text, yaml),
    );
    if (name !== undefined) writer.add("actions_names", [id, name]);
    if (element.isShared) writer.add("actions_shared", [id]);
    this.describe(element, id, inner);

    if (yaml.kind === "scalar") this.scalar(element, yaml, inner);
    else {
      const lastLine = writer.source.positionAt(
        writer.source.text.slice(0, yaml.end).trimEnd().length - 1,
      ).line;
      writer.add("actions_layout", [
        id,
        yaml.isFlow,
        writer.source.positionAt(yaml.contentStart).column,
        lastLine,
      ]);
    }
    // `on: push` is both the list of events and its only event.
    const items =
      kind === "on" && yaml.kind === "scalar"
        ? [{ ...element, kind: "event" as const, key: undefined }]
        : children;
    items.forEach((child, index) => {
      const childId = this.write(child, inner);
      if (child.key === undefined) writer.add("actions_items", [id, index, childId]);
      else writer.add("actions_members", [id, child.key.value, childId, this.idsOf(child.key).id]);
      if (child.kind.endsWith("_step"))
        writer.add("actions_steps", [inner.container as LocalId, index, childId]);
    });
    return id;
  }

  private idsOf(node: YamlNode): YamlIds {
    return this.yamlIds.get(node) as YamlIds;
  }

  private node(
    id: LocalId,
    kind: NodeKind,
    parent: LocalId,
    { root, job, step }: Surroundings,
    location: LocalId,
    label: string,
  ): void {
    this.writer.add("actions_nodes", [
      id,
      NODE_KINDS.indexOf(kind),
      parent,
      root as LocalId,
      location,
      label,
    ]);
    if (job !== undefined) this.writer.add("actions_enclosing_job", [id, job.id]);
    if (step !== undefined) this.writer.add("actions_enclosing_step", [id, step.id]);
  }

  private describe(element: Element, id: LocalId, { job }: Surroundings): void {
    const { writer } = this;
    if (element.kind === "local_job")
      for (const label of runnerLabels(element)) writer.add("actions_runner_labels", [id, label]);
    if (element.kind === "run_step") {
      const { shell, directory } = runSettings(element, job?.element);
      writer.add("actions_run_settings", [id, shell, directory]);
    }
    const uses =
      element.kind === "uses_step" || element.kind === "external_job"
        ? textOf(member(element, "uses"))?.trim()
        : undefined;
    if (uses === undefined) return;
    const [callee, version = ""] = uses.split(/@(.*)/s);
    writer.add("actions_uses", [id, callee, version]);
    writer.refer(id, `uses:${callee}`);
  }

  private scalar(element: Element, yaml: YamlScalar, within: Surroundings): void {
    const { value: text, style } = yaml;
    const { parent: owner, job, step } = within;
    this.writer.add("actions_scalars", [owner, text, style.charCodeAt(0) || 0]);
    const braced = findExpressions(text);
    const isBareCondition = element.kind === "if" && braced.length === 0 && text.trim() !== "";
    const settings = element.kind === "script" && step ? runSettings(step.element, job?.element) : undefined;
    const language = settings
      ? languageOfShell(settings.shell)
      : isGithubScript(element, step?.element)
        ? "javascript"
        : undefined;
    if (braced.length === 0 && !isBareCondition && language === undefined) return;

    const origin = originOf(this.writer.source.text, yaml);
    const stretches = isBareCondition ? [{ start: text.search(/\S/), end: text.trimEnd().length }] : braced;
    const expressions = stretches.map((stretch) => ({
      ...stretch,
      id: this.expression(text, stretch, !isBareCondition, origin, within),
    }));
    if (language !== undefined)
      this.scripts.push({
        owner,
        language,
        text,
        origin,
        expressions,
        workingDirectory: settings?.directory ?? "",
      });
  }

  private expression(
    text: string,
    { start, end }: Stretch,
    isBraced: boolean,
    origin: Origin,
    within: Surroundings,
  ): LocalId {
    const { writer } = this;
    const id = writer.newId();
    const body = isBraced ? { start: start + "${{".length, end: end - "}}".length } : { start, end };
    const content = text.slice(body.start, body.end).trim();
    const normalized = content.replace(/\[\s*'([\w-]+)'\s*\]/g, ".$1").replace(/\s*\.\s*/g, ".");
    this.node(id, "expression", within.parent, within, writer.locate(...origin(start, end)), content);
    writer.add("actions_expressions", [id, content, text.slice(start, end), normalized]);
    const { terms, faultAt } = parseExpression(text, body);
    if (faultAt !== undefined) writer.fault("invalid expression", origin(faultAt, faultAt)[0]);
    writeTerms(writer, id, terms, text, origin);
    return id;
  }
}

function isGithubScript(element: Element, step: Element | undefined): boolean {
  return (
    element === member(step, "with", "script") &&
    /^actions\/github-script@/i.test(textOf(member(step, "uses")) ?? "")
  );
}

function nameOf(element: Element): string | undefined {
  const { kind, key } = element;
  if (kind === "event") return key?.value ?? textOf(element);
  if (kind.endsWith("_step")) return textOf(member(element, "id"));
  return kind === "input" || kind.endsWith("_job") ? key?.value : undefined;
}

function labelFor(element: Element, name: string | undefined): string | undefined {
  const suffix = name === undefined ? "" : `: ${name}`;
  switch (element.kind) {
    case "local_job":
    case "external_job":
      return `Job${suffix}`;
    case "run_step":
      return `Run Step${suffix}`;
    case "uses_step":
      return `Uses Step${suffix}`;
    case "event":
      return name;
    case "input":
      return `input ${name}`;
    default:
      return textOf(element);
  }
}
