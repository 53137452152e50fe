import type { Column, Definition, Predicate } from "../../engine/program.ts";
import type { Diagnostic } from "../../support/diagnostic.ts";
import type { Span } from "../../support/source.ts";
import type { InputSignature } from "../query.ts";
import type { Annotated } from "../syntax/ast.ts";
import type { Hierarchy } from "../types/hierarchy.ts";

/** Alternatives, each the columns that a caller must bind. A finite relation has one, which is empty. */
export type BindingSets = readonly (readonly number[])[];

export const FINITE: BindingSets = [[]];

interface Description {
  readonly name: string;
  readonly span?: Span;
  readonly columns: readonly Column[];
  readonly includes?: () => readonly Predicate[];
  readonly bindingSets?: BindingSets;
  /** A characteristic predicate gives subclasses the fields that no binding set lists, whatever it is given. */
  readonly bindsFields?: boolean;
  /** Given for a predicate whose definition depends on the whole program. */
  readonly hierarchy?: Hierarchy;
  readonly input?: InputSignature;
  /** Why a program that needs this predicate, though valid, cannot run. */
  readonly obstacle?: Diagnostic;
}

/** A predicate of the engine, whose definition is worked out only if a query reaches it. */
export class Lowered implements Predicate {
  readonly name: string;
  readonly span: Span | undefined;
  readonly columns: readonly Column[];
  readonly includes?: () => readonly Predicate[];
  readonly bindingSets: BindingSets;
  readonly bindsFields: boolean;
  readonly input: InputSignature | undefined;
  readonly obstacle: Diagnostic | undefined;
  private readonly hierarchy: Hierarchy | undefined;
  private readonly build: () => Definition;
  private definition: Definition | undefined;
  private program: unknown;

  constructor(description: Description, build: () => Definition) {
    this.name = description.name;
    this.span = description.span;
    this.columns = description.columns;
    this.includes = description.includes;
    this.bindingSets = description.bindingSets ?? FINITE;
    this.bindsFields = description.bindsFields ?? false;
    this.input = description.input;
    this.obstacle = description.obstacle;
    this.hierarchy = description.hierarchy;
    this.build = build;
  }

  get isFinite(): boolean {
    return this.bindingSets.some((columns) => columns.length === 0);
  }

  define(): Definition {
    if (this.definition === undefined || this.program !== this.hierarchy?.program) {
      this.definition = this.build();
      this.program = this.hierarchy?.program;
    }
    return this.definition;
  }
}

/** What the `bindingset` annotations say, if there are any. Names that are not among `columns` are left out. */
export function declaredBindingSets(
  { annotations }: Annotated,
  columns: readonly string[],
): BindingSets | undefined {
  const sets = annotations
    .filter(({ name }) => name === "bindingset")
    .map(({ args }) => args.map(({ text }) => columns.indexOf(text)).filter((column) => column >= 0));
  return sets.length === 0 ? undefined : sets;
}
