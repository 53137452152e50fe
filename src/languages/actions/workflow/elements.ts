/** A workflow or action as GitHub reads it: aliases and merge keys are expanded, and each value has a role. */
import type { NodeKind } from "../schema.ts";
import { pairsOf, type YamlCollection, type YamlNode, type YamlScalar } from "../yaml/tree.ts";

export const MAX_ELEMENTS = 200_000;

export interface Element {
  readonly kind: NodeKind;
  readonly yaml: YamlScalar | YamlCollection;
  readonly parent: Element | undefined;
  /** Under which it stands in a mapping. */
  readonly key: YamlScalar | undefined;
  /** It is written under an anchor, so that an edit there may change several places. */
  readonly isShared: boolean;
  readonly children: Element[];
}

export class TooManyElements extends Error {}

export function member(element: Element | undefined, ...path: string[]): Element | undefined {
  return path.reduce((holder, name) => holder?.children.find(({ key }) => key?.value === name), element);
}

export function textOf(element: Element | undefined): string | undefined {
  return element?.yaml.kind === "scalar" ? element.yaml.value : undefined;
}

function resolved(node: YamlNode | undefined): YamlScalar | YamlCollection | undefined {
  return node?.kind === "alias" ? resolved(node.target) : node;
}

type Entry = [key: YamlScalar, value: YamlNode, isMerged: boolean];

/** Gives nothing for a document that is neither a workflow nor an action. */
export function readElements(document: YamlNode): Element | undefined {
  let count = 0;

  function entriesOf(yaml: YamlNode | undefined): Entry[] {
    if (yaml?.kind !== "mapping") return [];
    count += yaml.children.length;
    if (count > MAX_ELEMENTS) throw new TooManyElements();
    const entries = new Map<string, Entry>();
    for (const [written, value] of pairsOf(yaml)) {
      const key = resolved(written);
      if (key?.kind !== "scalar") continue;
      const merged = key.value === "<<" && key.style === "" ? resolved(value) : undefined;
      if (merged === undefined) entries.set(key.value, [key, value, false]);
      for (const source of merged?.kind === "sequence" ? merged.children : merged ? [merged] : []) {
        for (const [other, inherited] of entriesOf(resolved(source)))
          if (!entries.has(other.value)) entries.set(other.value, [other, inherited, true]);
      }
    }
    return [...entries.values()];
  }

  function read(
    node: YamlNode,
    parent: Element | undefined,
    key: YamlScalar | undefined,
    isMerged: boolean,
  ): Element[] {
    const yaml = resolved(node);
    if (yaml === undefined) return [];
    if (++count > MAX_ELEMENTS) throw new TooManyElements();
    const entries = entriesOf(yaml);
    const has = (name: string): boolean => entries.some(([{ value }]) => value === name);
    const kind = roleOf(parent, key?.value, yaml, has) ?? yaml.kind;
    const element: Element = {
      kind,
      yaml,
      parent,
      key,
      isShared: isMerged || yaml.anchor !== undefined || parent?.isShared === true,
      children: [],
    };
    for (const [name, value, merged] of entries) element.children.push(...read(value, element, name, merged));
    if (yaml.kind === "sequence")
      for (const item of yaml.children) element.children.push(...read(item, element, undefined, false));
    return [element];
  }

  const [root] = read(document, undefined, undefined, false);
  return root?.kind === "workflow" || root?.kind === "action" ? root : undefined;
}

const ROLES: Partial<Record<NodeKind, readonly NodeKind[]>> = {
  workflow: ["on", "env", "permissions", "defaults"],
  action: ["runs", "outputs"],
  local_job: ["env", "permissions", "defaults", "strategy", "needs", "if", "environment", "outputs"],
  external_job: ["permissions", "strategy", "needs", "if"],
  run_step: ["env", "if"],
  uses_step: ["env", "if"],
  other_step: ["env", "if"],
  event: ["outputs"],
};

function roleOf(
  parent: Element | undefined,
  key: string | undefined,
  yaml: YamlNode,
  has: (key: string) => boolean,
): NodeKind | undefined {
  if (parent === undefined) return has("jobs") ? "workflow" : has("runs") ? "action" : undefined;
  if (parent.kind === "on") return "event";
  if (parent.kind === "run_step" && key === "run" && yaml.kind === "scalar") return "script";
  const owner = parent.parent?.kind;
  switch (parent.kind === "mapping" || parent.kind === "sequence" ? parent.key?.value : undefined) {
    case "jobs":
      if (owner === "workflow" && yaml.kind === "mapping") return has("uses") ? "external_job" : "local_job";
      break;
    case "steps":
      if ((owner === "local_job" || owner === "runs") && yaml.kind === "mapping")
        return has("run") ? "run_step" : has("uses") ? "uses_step" : "other_step";
      break;
    case "inputs":
      if (owner === "action" || owner === "event") return "input";
  }
  return ROLES[parent.kind]?.find((role) => role === key);
}
