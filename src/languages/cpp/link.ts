/** Writes what the files of a tree say about each other's types and declarations. */
import { type CrowdedCall, limitsOf } from "../../extract/crowded-calls.ts";
import type { LinkedFile, LinkLimit } from "../../extract/language.ts";
import type { DatabaseBuilder } from "../../store/builder.ts";
import type { Mentions } from "./facts.ts";
import type { Linkage } from "./linkage.ts";
import { Rows } from "./rows.ts";
import { CPP_SYNTAX } from "./syntax.ts";
import type { Node } from "./tree.ts";

const MOST_TARGETS = 24;

/** Gives the share of calls whose function is declared. */
export function link(
  files: readonly LinkedFile[],
  builder: DatabaseBuilder,
  linkage: Linkage,
): { calls: number; resolved: number; limits: LinkLimit[] } {
  const written = files.flatMap((file) =>
    file.facts.unit ? { ...(file.facts.unit as Mentions), firstId: file.firstId, file } : [],
  );
  const declaring = new Map<Node | undefined, number>();
  for (const { ids, firstId } of written)
    for (const [node, id] of ids) if (node.symbol?.node === node) declaring.set(node, firstId + id);
  const rows = new Rows(builder, linkage, (node) => declaring.get(node));
  const add = (table: string, ...codes: number[]): void => void builder.table(table).add(codes);
  const crowded: CrowdedCall[] = [];
  let [calls, resolved] = [0, 0];
  for (const { ids, types, symbols, bodies, firstId, file } of written) {
    for (const [node, id] of ids) {
      const { type, ctype, converted = ctype, symbol } = node;
      if (CPP_SYNTAX.nodes[type].category === "Expr")
        add("syntax_types", firstId + id, rows.type(ctype), rows.type(converted));
      const referent = symbol
        ? rows.symbol(symbol)
        : type === "Sizeof" && node.measured
          ? rows.type(node.measured)
          : undefined;
      if (referent !== undefined) add("syntax_referents", firstId + id, referent);
      if (type !== "Call") continue;
      calls++;
      if (
        symbol ? !linkage.canonical(symbol).modifiers.has("guessed") : node.callee.symbol?.kind === "variable"
      )
        resolved++;
    }
    for (const [id, type] of types) add("ir_types", firstId + id, rows.type(type));
    for (const [id, symbol] of bodies) add("member_bodies", rows.symbol(symbol), firstId + id);
    for (const [id, symbol, isCall, isVirtual, syntax] of symbols) {
      add("ir_members", firstId + id, rows.symbol(symbol));
      if (!isCall) continue;
      const targets = new Set(
        [symbol, ...(isVirtual ? linkage.overridersOf(symbol) : [])].flatMap((each) =>
          linkage.definitionsOf(each),
        ),
      );
      if (targets.size <= MOST_TARGETS)
        for (const target of targets) add("ir_targets", firstId + id, rows.symbol(target), 0);
      // The library narrows a call with too many overrides, and reports it if that fails.
      else if (!isVirtual || linkage.overridersOf(symbol).length <= MOST_TARGETS)
        crowded.push({ file, syntax, method: symbol.name, targetCount: targets.size, limit: MOST_TARGETS });
    }
  }
  return { calls, resolved, limits: limitsOf(crowded) };
}
