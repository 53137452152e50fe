import { basename } from "node:path";
import type { Value, ValueType } from "../store/values.ts";
import type { Span } from "../support/source.ts";
import type { Body } from "./goals.ts";
import type { AlgorithmName, Input } from "./program.ts";

/** An optimised predicate, linked to those that it reads. */
export interface CompiledPredicate {
  /** Of the definition and of all that it depends on: predicates with one hash hold the same rows. */
  readonly hash: string;
  readonly name: string;
  /** It is not stored. */
  readonly span: Span | undefined;
  /** What is stored of it. */
  readonly place?: string;
  readonly types: readonly ValueType[];
  readonly inputs: readonly CompiledPredicate[];
  /** The predicates that are recursive with this one, itself included, in the order in which to run them. */
  readonly component?: readonly CompiledPredicate[];
  /** A `Code`, as text: most predicates of a loaded pack never run, and so are never decoded. */
  readonly code: string;
}

export type Code =
  | RuleCode
  | Input
  | { readonly kind: "rows"; readonly rows: readonly (readonly Value[])[] }
  | { readonly kind: "closure" }
  | { readonly kind: "algorithm"; readonly name: AlgorithmName };

export interface RuleCode {
  readonly kind: "rule";
  /** How many variables the rule uses. */
  readonly variables: number;
  readonly body: Body;
}

/** A predicate whose links are still being made. */
export type Unlinked = { -readonly [Key in keyof CompiledPredicate]: CompiledPredicate[Key] };

const EXACT_MARK = "!";

/** Pass `exact` if the code holds floats or big integers, which plain JSON may lose. */
export function encodeCode(code: Code, exact: boolean): string {
  if (!exact) return JSON.stringify(code);
  return `${EXACT_MARK}${JSON.stringify(code, (_, value: unknown) => {
    if (typeof value === "bigint") return { $bigint: String(value) };
    if (Object.is(value, -0)) return { $number: "-0" };
    return typeof value === "number" && !Number.isFinite(value) ? { $number: String(value) } : value;
  })}`;
}

export function decodeCode(text: string): Code {
  if (!text.startsWith(EXACT_MARK)) return JSON.parse(text);
  return JSON.parse(text.slice(1), (_, value: { $bigint?: string; $number?: string } | null) => {
    if (value?.$bigint !== undefined) return BigInt(value.$bigint);
    return value?.$number === undefined ? value : Number(value.$number);
  });
}

/** Such as `Lib.qll:7`, whether the predicate was just compiled or was loaded. */
export function placeOf({ span, place }: CompiledPredicate): string | undefined {
  if (span === undefined) return place;
  return `${basename(span.source.path)}:${span.source.positionAt(span.start).line}`;
}

interface Header {
  readonly roots: number[];
  readonly predicates: [hash: string, name: string, types: ValueType[], inputs: number[], place?: string][];
  readonly components: number[][];
}

/**
 * Writes predicates and all that they read as a header line, then one line of code for each.
 *
 * Queries are compiled one by one, so several objects may have one hash, and the first that is met stands for all.
 * Their components need not agree in order: a query that calls `even` has `[odd, even]` where one that calls `odd` has
 * `[even, odd]`. So a component is written when any of its members is first met, in the order that this one knows.
 */
export function serialise(roots: readonly CompiledPredicate[]): string {
  const numbers = new Map<string, number>();
  const listed: CompiledPredicate[] = [];
  function numberOf(predicate: CompiledPredicate): number {
    if (!numbers.has(predicate.hash)) numbers.set(predicate.hash, listed.push(predicate) - 1);
    return numbers.get(predicate.hash) as number;
  }

  const header: Header = { roots: roots.map(numberOf), predicates: [], components: [] };
  const inComponents = new Set<string>();
  // The list grows as inputs are numbered.
  for (const predicate of listed) {
    const { hash, name, types, inputs, component } = predicate;
    header.predicates.push([hash, name, [...types], inputs.map(numberOf), placeOf(predicate)]);
    if (component === undefined || inComponents.has(hash)) continue;
    for (const member of component) inComponents.add(member.hash);
    header.components.push(component.map(numberOf));
  }
  return [JSON.stringify(header), ...listed.map((predicate) => predicate.code)].join("\n");
}

export function deserialise(text: string): CompiledPredicate[] {
  const lines = text.split("\n");
  const header: Header = JSON.parse(lines[0]);
  const predicates = header.predicates.map(
    (row, index): Unlinked => ({
      hash: row[0],
      name: row[1],
      span: undefined,
      place: row[4] ?? undefined,
      types: row[2],
      inputs: [],
      component: undefined,
      code: lines[index + 1],
    }),
  );
  const resolve = (numbers: number[]): Unlinked[] => numbers.map((number) => predicates[number]);
  predicates.forEach((predicate, index) => {
    predicate.inputs = resolve(header.predicates[index][3]);
  });
  for (const component of header.components.map(resolve)) {
    for (const member of component) member.component = component;
  }
  return resolve(header.roots);
}
