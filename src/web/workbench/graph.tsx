import { type Edge, graphlib, layout } from "@dagrejs/dagre";
import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { FlowGraph } from "../../workbench/views.ts";
import { useLoaded } from "../hooks.ts";
import { Empty, Loaded, Select } from "../parts.tsx";
import { ask } from "./api.ts";

const [LETTER, LINE, PADDING] = [7.3, 17, 8];
/** Laying out more than this takes seconds. */
const MOST_BLOCKS = 600;

interface Point {
  readonly x: number;
  readonly y: number;
}

/** Blocks that only lead on are left out. */
function laidOut({ blocks }: FlowGraph): graphlib.Graph {
  const graph = new graphlib.Graph({ multigraph: true }).setGraph({
    ranksep: 26,
    nodesep: 22,
    marginx: 16,
    marginy: 16,
  });
  const isPassed = (index: number): boolean =>
    index > 0 &&
    blocks[index].lines.length === 0 &&
    blocks[index].next.length === 1 &&
    blocks[index].next[0][0] > index;
  const endOf = (index: number): number => (isPassed(index) ? endOf(blocks[index].next[0][0]) : index);
  for (const [index, { lines, next }] of blocks.entries()) {
    if (isPassed(index)) continue;
    graph.setNode(String(index), {
      width: Math.max(2, ...lines.map(({ length }) => length)) * LETTER + 2 * PADDING,
      height: lines.length * LINE + 2 * PADDING,
    });
    for (const [target, kind] of next)
      graph.setEdge(
        String(index),
        String(endOf(target)),
        kind === "normal" ? {} : { label: kind, width: kind.length * LETTER, height: LINE, labeloffset: 4 },
        kind,
      );
  }
  layout(graph);
  return graph;
}

function Picture({ graph, showLine }: { graph: FlowGraph; showLine: (line: number) => void }): VNode {
  const laid = useMemo(() => laidOut(graph), [graph]);
  return (
    <svg
      class="graph"
      width={laid.graph().width}
      height={laid.graph().height}
      role="img"
      aria-label={`The control flow of ${graph.name}`}
    >
      <marker id="arrow" viewBox="0 0 8 8" refX="8" refY="4" markerWidth="7" markerHeight="7" orient="auto">
        <path d="M0 0L8 4L0 8z" />
      </marker>
      {laid.edges().map((edge: Edge) => {
        const { points, label, x, y } = laid.edge(edge);
        return (
          <g key={Object.values(edge).join()} class={label}>
            <polyline
              points={points.map((point: Point) => `${point.x},${point.y}`).join(" ")}
              marker-end="url(#arrow)"
            />
            {label && (
              <text class="label" x={x} y={y + 4}>
                {label}
              </text>
            )}
          </g>
        );
      })}
      {laid.nodes().map((name: string) => {
        const [{ x, y, width, height }, { lines, line }] = [laid.node(name), graph.blocks[Number(name)]];
        return (
          <g
            key={name}
            class="block"
            transform={`translate(${x - width / 2} ${y - height / 2})`}
            onPointerDown={(): void => showLine(line)}
          >
            <rect width={width} height={height} rx="5" />
            {lines.map((text, index) => (
              <text key={index} x={PADDING} y={PADDING + LINE * index + 12}>
                {text}
              </text>
            ))}
          </g>
        );
      })}
    </svg>
  );
}

export function Graphs({ path, showLine }: { path: string; showLine: (line: number) => void }): VNode {
  const state = useLoaded(() => ask("graphs", { path }), [path]);
  const [chosen, choose] = useState<number | undefined>(undefined);
  function view(graphs: readonly FlowGraph[]): VNode {
    const index =
      chosen ??
      Math.max(
        0,
        graphs.findIndex(({ blocks }) => blocks.length > 1),
      );
    if (graphs.length === 0) return <Empty>This kind of file has no control-flow graph.</Empty>;
    function pick(value: string): void {
      choose(Number(value));
      showLine(graphs[Number(value)].line);
    }
    return (
      <>
        <div class="bar">
          <Select
            label="Function"
            value={String(index)}
            options={graphs.map(({ name }, each) => [String(each), name])}
            choose={pick}
          />
        </div>
        <div class="scroll">
          {graphs[index].blocks.length > MOST_BLOCKS ? (
            <Empty>
              This is too large to draw. Use <code>quern inspect cfg</code>.
            </Empty>
          ) : (
            <Picture graph={graphs[index]} showLine={showLine} />
          )}
        </div>
      </>
    );
  }
  return <Loaded state={state}>{view}</Loaded>;
}
