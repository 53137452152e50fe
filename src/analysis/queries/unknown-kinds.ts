/**
 * Warns of the kinds in models, and the threat models, that mean nothing to any query. A sink of the kind
 * `sql_injection` is no error to QL: it only never has an alert.
 */
import { isAbsolute } from "node:path";
import { decodeCode } from "../../engine/compiled.ts";
import { builtInRoot } from "../../packs/built-in.ts";
import { type Kind, type KindRole, kindsIn, replacementFor, standardKinds } from "../../packs/model-kinds.ts";
import { aboutRow, THREAT_MODEL_FLAG } from "../../packs/model-table.ts";
import type { Extension } from "../../packs/types.ts";
import { type CompiledQuery, reachablePredicates } from "../../ql/query.ts";
import { addTo, distinct } from "../../support/collections.ts";
import type { Diagnostic } from "../../support/diagnostic.ts";
import { isWithin } from "../../support/paths.ts";
import { counted, didYouMean } from "../../support/words.ts";

interface ModelledQueries {
  readonly queries: readonly { readonly compiled: CompiledQuery }[];
  readonly extensions: readonly Extension[];
}

/** For each role, the others whose rows give a name its meaning: a threat model means something if a source has it. */
const MEANT_BY: Readonly<Partial<Record<KindRole, readonly KindRole[]>>> = {
  source: ["threat model", "group"],
  "threat model": ["source", "group"],
};
const FEW_ENOUGH_TO_LIST = 4;

/** Give it all that one run has: a model for one language, or one query, may explain a name that another never reads. */
export function warnOfUnknownKinds(
  batches: readonly ModelledQueries[],
  warn: ((warning: Diagnostic) => void) | undefined,
): void {
  const extensions = batches.flatMap((batch) => batch.extensions);
  if (warn === undefined || extensions.every(({ file }) => isBuiltIn(file))) return;
  const builtIn = extensions.filter(({ file }) => isBuiltIn(file)).flatMap(kindsIn);
  const own = extensions.filter(({ file }) => !isBuiltIn(file)).flatMap(kindsIn);
  const uses = new Map<string, Kind[]>();
  for (const kind of own) if (kind.role !== "group") addTo(uses, `${kind.role} ${kind.name}`, kind);

  let isRead: ((name: string) => boolean) | undefined;
  for (const same of uses.values()) {
    const [{ role, name, extension, index }] = same;
    const standard = standardKinds(role);
    if (standard.has(name)) continue;
    const known = distinct([
      ...standard.names,
      ...builtIn.filter((kind) => standardKinds(kind.role) === standard).map((kind) => kind.name),
      ...own.filter((kind) => MEANT_BY[role]?.includes(kind.role)).map((kind) => kind.name),
    ]);
    if (known.includes(name)) continue;
    isRead ??= namesIn(batches.flatMap(({ queries }) => queries.map(({ compiled }) => compiled)));
    if (standard.isOpen && isRead(name)) continue;
    const replacement = replacementFor(role, name);
    const rows = distinct(same.map((kind) => `${kind.extension.file} ${kind.extension.offsets[kind.index]}`));
    const more = rows.length > 1 ? `, here and in ${counted(rows.length - 1, "other row")}` : "";
    const message = `unknown ${role === "threat model" ? role : `${role} kind`} \`${name}\`${more}`;
    const hint =
      didYouMean(name, known) ??
      (replacement && `did you mean \`${replacement}\`?`) ??
      adviceFor(role, known);
    warn(aboutRow(extension, index, { severity: "warning", message, hint }));
  }
}

function adviceFor(role: KindRole, known: readonly string[]): string {
  if (known.length <= FEW_ENOUGH_TO_LIST) return `the kinds are: ${known.join(", ")}`;
  if (role === "threat model") return "no source has it; the usual ones are remote, local and all";
  if (role === "source")
    return "its sources count only with --threat-model and that name; the usual kind is remote";
  return "no query of this run reads it, so the row has no effect";
}

/** The paths in a precompiled pack are relative. */
function isBuiltIn(file: string): boolean {
  return isAbsolute(file) ? isWithin(builtInRoot(), file) : file !== THREAT_MODEL_FLAG;
}

/**
 * Tells whether the queries have a name as a string, as in `sinkNode(node, "refund")`, or its start in a pattern, as in
 * `kind.matches("acme-%")`.
 */
function namesIn(queries: readonly CompiledQuery[]): (name: string) => boolean {
  const strings = new Set<string>();
  const [usersOwn, builtIn] = [false, true].map((is) => queries.filter(({ path }) => isBuiltIn(path) === is));
  for (const text of stringsIn(usersOwn)) strings.add(text);
  // The built-in queries have plain words such as `sql` for other reasons, and their own kinds all have a hyphen.
  for (const text of stringsIn(builtIn)) if (text.includes("-")) strings.add(text);
  const starts = [...strings].flatMap((text) => /^([\w-]{2,}[-_[])(?:%\]?|\.[*+])$/.exec(text)?.[1] ?? []);
  return (name) => strings.has(name) || starts.some((start) => name.startsWith(start));
}

function stringsIn(queries: readonly CompiledQuery[]): string[] {
  const strings: string[] = [];
  function collect(part: unknown): void {
    if (typeof part !== "object" || part === null) return;
    if ("value" in part && typeof part.value === "string") strings.push(part.value);
    else for (const inner of Object.values(part)) collect(inner);
  }
  for (const predicate of reachablePredicates(queries)) {
    const code = decodeCode(predicate.code);
    if (code.kind === "rows") strings.push(...code.rows.flat().filter((value) => typeof value === "string"));
    else collect(code);
  }
  return strings;
}
