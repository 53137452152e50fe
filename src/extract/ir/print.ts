/** The forms that `quern inspect` shows. */
import type { SourceText } from "../../support/source.ts";
import type { SyntaxDefinition, SyntaxNode } from "../syntax/definition.ts";
import { childrenOf } from "../syntax/write.ts";
import type { Block, Instruction, IrFunction } from "./model.ts";

const EXCERPT_LENGTH = 40;

function placeOf(source: SourceText, { start }: SyntaxNode): string {
  const { line, column } = source.positionAt(start);
  return `${line}:${column}`;
}

function excerptOf(source: SourceText, { start, end }: SyntaxNode): string {
  const line = source.text.slice(start, Math.min(end, start + EXCERPT_LENGTH)).split(/[\r\n]/)[0];
  return start + line.length < end ? `${line}...` : line;
}

export function printSyntax(
  source: SourceText,
  definition: SyntaxDefinition,
  node: SyntaxNode,
  indent = "",
): string[] {
  const { as, text } = definition.nodes[node.type];
  const value = text && (node as unknown as Record<string, unknown>)[text.split(">")[0]];
  const head = `${indent}${as ?? node.type}${value === undefined || value === null ? "" : ` ${JSON.stringify(String(value))}`}  ${placeOf(source, node)}`;
  return [
    head,
    ...childrenOf(definition, node).flatMap((child) => printSyntax(source, definition, child, `${indent}  `)),
  ];
}

export function heading(source: SourceText, { name, syntax }: IrFunction): string {
  return `function ${name || "(anonymous)"}  ${placeOf(source, syntax)}`;
}

function blockHeading({ number, successors, dominator }: Block): string {
  const edges = successors
    .map(({ block, kind }) => `b${block.number}${kind === "normal" ? "" : ` (${kind})`}`)
    .join(", ");
  return `  b${number}${edges && ` -> ${edges}`}${dominator === undefined ? "" : `  [dominated by b${dominator.number}]`}`;
}

export function printIr(source: SourceText, target: IrFunction): string[] {
  const numbers = new Map(
    target.blocks
      .flatMap(({ instructions }) => instructions)
      .map((instruction, number) => [instruction, number]),
  );
  function line(instruction: Instruction): string {
    const { op, tag, name, variable, target: inner, operands, labels } = instruction;
    const values = operands.map(
      (operand, index) =>
        `${labels?.[index] === undefined ? "" : `${labels[index]}=`}%${numbers.get(operand) ?? "?"}`,
    );
    const words = [
      op,
      tag,
      name === undefined ? undefined : JSON.stringify(name),
      variable && (variable.name || "(temporary)"),
      inner?.name,
      values.join(", "),
    ];
    return `    %${numbers.get(instruction)} = ${words.filter(Boolean).join(" ")}  ${placeOf(source, instruction.syntax)}`;
  }
  return [
    heading(source, target),
    ...target.blocks.flatMap((block) => [blockHeading(block), ...block.instructions.map(line)]),
  ];
}

/** What a block does, as the calls, assignments, tests and exits in it. */
export function effectsOf(source: SourceText, { instructions }: Block): string[] {
  const isShown = ({ op, variable, operands }: Instruction): boolean =>
    ["call", "branch", "throw"].includes(op) ||
    (op === "write" && variable?.name !== "") ||
    (op === "return" && operands.length > 0);
  return instructions
    .filter(isShown)
    .map(({ op, syntax }) => `${op} ${excerptOf(source, syntax)}  ${placeOf(source, syntax)}`);
}

export function printCfg(source: SourceText, target: IrFunction): string[] {
  return [
    heading(source, target),
    ...target.blocks.flatMap((block) => [
      blockHeading(block),
      ...effectsOf(source, block).map((text) => `    ${text}`),
    ]),
  ];
}

export function printDot(source: SourceText, functions: readonly IrFunction[]): string[] {
  const clusters = functions.flatMap((target, index) => {
    const name = ({ number }: Block): string => `f${index}b${number}`;
    const nodes = target.blocks.flatMap((block) => [
      `    ${name(block)} [label=${JSON.stringify([`b${block.number}`, ...effectsOf(source, block)].join("\n"))}];`,
      ...block.successors.map(
        ({ block: next, kind }) =>
          `    ${name(block)} -> ${name(next)}${kind === "normal" ? "" : ` [label=${kind}]`};`,
      ),
    ]);
    return [
      `  subgraph cluster${index} {`,
      `    label=${JSON.stringify(heading(source, target))};`,
      ...nodes,
      "  }",
    ];
  });
  return ["digraph cfg {", "  node [shape=box];", ...clusters, "}"];
}
