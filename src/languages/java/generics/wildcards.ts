/** Turns Kotlin's variance into the wildcards that Java sees. */
import type { Bound } from "../../../extract/typed/link/marks.ts";
import { qualifiedName, UNKNOWN } from "../../../extract/typed/link/model.ts";
import type { Usage } from "./usage.ts";

export const [SUPPRESSED, UNSUPPRESSED, FORCED] = [
  "@JvmSuppressWildcards",
  "@JvmSuppressWildcards(false)",
  "@JvmWildcard",
];

export interface Position {
  /** A parameter takes wildcards, so that Java can pass what Kotlin can. A result does not, to spare its callers. */
  readonly isParameter: boolean;
  /** The innermost of `SUPPRESSED` and `UNSUPPRESSED`. */
  readonly setting?: string;
  /** The same place in a Java method that is overridden. Its wildcards are kept. */
  readonly prototype?: Usage;
}

export function withWildcards(usage: Usage, position: Position): Usage {
  const setting = settingOf(usage, position.setting);
  const parts = usage.parts.map((part, index): Usage => {
    const variance = usage.variances[index];
    const prototype = position.prototype?.parts[index];
    const inner = settingOf(part, setting);
    const isWanted =
      part.annotation === FORCED ||
      (inner === undefined ? position.isParameter && widens(variance, part) : inner === UNSUPPRESSED);
    const direction = part.bound ?? variance;
    // What a result consumes is passed to it, and what an invariant type holds must match exactly.
    const isParameter = direction === "super" || (position.isParameter && direction !== undefined);
    return {
      ...withWildcards(part, { isParameter, setting, prototype }),
      bound:
        part.type === UNKNOWN
          ? undefined
          : (part.bound ?? prototype?.bound ?? (isWanted ? variance : undefined)),
    };
  });
  return { ...usage, parts };
}

function settingOf({ annotation }: Usage, outer: string | undefined): string | undefined {
  return annotation === SUPPRESSED || annotation === UNSUPPRESSED ? annotation : outer;
}

/** Whether the wildcard would admit any type but `usage` itself. */
function widens(bound: Bound | undefined, usage: Usage): boolean {
  const { definition } = usage.type;
  if (bound === "super") return definition === undefined || qualifiedName(definition) !== "java.lang.Object";
  return bound === "extends" && hasSubtypes(usage);
}

function hasSubtypes({ type: { definition }, parts, variances }: Usage): boolean {
  if (definition === undefined) return true;
  const { kind, modifiers } = definition.declaration;
  const isFinal =
    ["primitive", "array", "record", "object"].includes(kind) ||
    (kind === "class" &&
      (definition.source?.dialect === "kotlin"
        ? !modifiers.some((modifier) => ["open", "abstract", "sealed"].includes(modifier))
        : modifiers.includes("final")));
  return (
    !isFinal ||
    parts.some((part, index) => part.type === UNKNOWN || widens(part.bound ?? variances[index], part))
  );
}
