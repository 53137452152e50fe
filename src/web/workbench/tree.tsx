import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Location } from "../../ql/results.ts";
import type { TreeNode } from "../../workbench/views.ts";
import { useLoaded } from "../hooks.ts";
import { Loaded } from "../parts.tsx";
import { ask } from "./api.ts";

interface Props {
  readonly focus?: Location;
  readonly show: (place: Location) => void;
}

type Parts = ReadonlyMap<number | undefined, readonly TreeNode[]>;

function leadsTo({ id, location }: TreeNode, line: number, partsOf: Parts): boolean {
  return location.startLine === line || (partsOf.get(id) ?? []).some((part) => leadsTo(part, line, partsOf));
}

/** A node is open if it has been clicked, or leads to the line that has. */
function Branch({ node, partsOf, focus, show }: Props & { node: TreeNode; partsOf: Parts }): VNode {
  const [isToggled, toggle] = useState(false);
  const { label, classes, location } = node;
  const parts = partsOf.get(node.id) ?? [];
  const isAround = focus?.endColumn === 0 && leadsTo(node, focus.startLine, partsOf);
  const [wasAround, remember] = useState(node.parent === undefined);
  if (isAround && !wasAround) remember(true);
  const isOpen = wasAround !== isToggled;
  return (
    <li>
      <div class="node" aria-current={focus === location}>
        <button
          type="button"
          class="twist"
          aria-label={isOpen ? "Fold" : "Unfold"}
          disabled={parts.length === 0}
          onClick={(): void => toggle(!isToggled)}
        >
          {parts.length === 0 ? "" : isOpen ? "▾" : "▸"}
        </button>
        <button type="button" onClick={(): void => show(location)}>
          <span class="keyword">{classes[0]}</span>{" "}
          {!classes.includes(label) && <code>{label.slice(0, 40)}</code>}{" "}
          <span class="detail">{classes.slice(1).join(" ")}</span>
        </button>
      </div>
      {isOpen && (
        <ul>
          {parts.map((part) => (
            <Branch key={part.id} node={part} partsOf={partsOf} focus={focus} show={show} />
          ))}
        </ul>
      )}
    </li>
  );
}

export function Tree({ path, ...props }: Props & { path: string }): VNode {
  const state = useLoaded(() => ask("tree", { path }), [path]);
  const partsOf = useMemo(() => {
    const all = new Map<number | undefined, TreeNode[]>();
    for (const node of state.value ?? [])
      (all.get(node.parent) ?? all.set(node.parent, []).get(node.parent))?.push(node);
    return all;
  }, [state.value]);
  return (
    <Loaded state={state}>
      {(): VNode => (
        <ul class="scroll tree">
          {partsOf.get(undefined)?.map((node) => (
            <Branch key={node.id} node={node} partsOf={partsOf} {...props} />
          ))}
        </ul>
      )}
    </Loaded>
  );
}
