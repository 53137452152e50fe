/** Which annotations each kind of declaration may have. */
import { didYouMean } from "../../support/words.ts";
import type { Module } from "../names/module.ts";
import type { AnnotationName, Declaration } from "../syntax/ast.ts";

const ANYWHERE: readonly AnnotationName[] = ["deprecated", "overlay"];
const NAMED: readonly AnnotationName[] = ["private", "additional"];
const ON_BODIES: readonly AnnotationName[] = ["cached", "pragma", "language", "bindingset"];

const RULES: Readonly<
  Record<Declaration["kind"] | "member", [noun: string, allowed: readonly AnnotationName[]]>
> = {
  fileHeader: ["a file", ["cached", "language"]],
  import: ["an import", NAMED],
  module: ["a module", [...NAMED, "cached", "language", "signature"]],
  moduleAlias: ["a module alias", NAMED],
  class: [
    "a class",
    [...NAMED, "abstract", "final", "library", "cached", "language", "signature", "bindingset"],
  ],
  typeAlias: ["a type alias", [...NAMED, "final", "library", "cached"]],
  typeUnion: ["a type union", [...NAMED, "final", "library", "cached"]],
  newtype: ["a newtype", [...NAMED, "cached", "language", "library"]],
  branch: ["a newtype branch", [...NAMED, "cached", "language", "pragma"]],
  predicate: [
    "a predicate outside a class",
    [...NAMED, ...ON_BODIES, "query", "external", "extensible", "transient", "signature", "default"],
  ],
  predicateAlias: ["a predicate alias", [...NAMED, "query", "cached"]],
  member: ["a member predicate", [...ON_BODIES, "private", "abstract", "final", "override"]],
  characteristic: ["a characteristic predicate", [...ON_BODIES, "private"]],
  field: ["a field", ["private", "final", "override"]],
};

const ARGUMENTS: Partial<Record<AnnotationName, readonly string[]>> = {
  pragma: ["inline", "inline_late", "noinline", "nomagic", "noopt", "assume_small_delta"],
  language: ["monotonicAggregates"],
  overlay: ["local", "local?", "global", "caller", "caller?", "discard_entity"],
};

/** `variables` are the names that a binding set may list. */
export function checkAnnotations(
  module: Module,
  declaration: Declaration,
  variables: readonly string[] = [],
  isMember = false,
): void {
  const [noun, allowed] = RULES[isMember ? "member" : declaration.kind];
  for (const annotation of declaration.annotations) {
    const { name, args } = annotation;
    if (!ANYWHERE.includes(name) && !allowed.includes(name)) {
      module.error(annotation, `${noun} cannot be \`${name}\``);
      continue;
    }
    const known = ARGUMENTS[name] ?? variables;
    for (const argument of args.filter(({ text }) => text !== "" && !known.includes(text))) {
      const hint =
        didYouMean(argument.text, known) ?? (known.length > 0 ? `it takes ${known.join(", ")}` : undefined);
      module.error(argument, `\`${name}\` cannot take \`${argument.text}\` here`, hint);
    }
  }
}
