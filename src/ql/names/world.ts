import { addTo, memoised } from "../../support/collections.ts";
import type { Diagnostic } from "../../support/diagnostic.ts";
import { SourceText } from "../../support/source.ts";
import type { Environment } from "../environment.ts";
import { type Extent, hasAnnotation, type Name, type Node } from "../syntax/ast.ts";
import { parse } from "../syntax/parse.ts";
import { TablePredicate } from "../types/callables.ts";
import { Hierarchy } from "../types/hierarchy.ts";
import { DatabaseType, PRIMITIVES, type Type } from "../types/types.ts";
import { Attempts } from "./attempts.ts";
import { type Key, keyOf, splitKey } from "./declarations.ts";
import { type Binding, bindingTo, type Entity, Module } from "./module.ts";
import type { Observer } from "./observer.ts";
import { PRELUDE } from "./prelude.ts";

const BUILT_IN_TYPES: Readonly<Record<string, Type>> = {
  int: PRIMITIVES.int,
  float: PRIMITIVES.float,
  string: PRIMITIVES.string,
  boolean: PRIMITIVES.boolean,
  date: PRIMITIVES.date,
  BuiltInBigInt: PRIMITIVES.bigint,
  BuiltInExtensionId: PRIMITIVES.entity,
};

/** The files that have been read, the names that none of them declares, and what is wrong with each. */
export class World {
  readonly environment: Environment;
  readonly attempts = new Attempts();
  readonly hierarchy = new Hierarchy();
  readonly observer: Observer | undefined;
  private readonly files = new Map<string, Module>();
  private readonly globals = new Map<Key, Binding | undefined>();
  private readonly identities = new Map<Entity, number>();
  private readonly diagnostics = new Map<SourceText | undefined, Diagnostic[]>();
  private preludeModule: Module | undefined;

  constructor(environment: Environment) {
    this.environment = environment;
    this.observer = environment.observer;
  }

  file(path: string): Module {
    const { environment } = this;
    return memoised(this.files, path, () => this.load(environment.read(path), !environment.isTrusted(path)));
  }

  /** Reads the file again when it is next wanted. That is sound only if no other file has imported it. */
  forget(path: string): void {
    this.diagnostics.delete(this.files.get(path)?.file.source);
    this.files.delete(path);
  }

  importFile(segments: readonly string[], importer: Module): Module | undefined {
    if (this.isPrelude(importer)) return undefined;
    const path = this.environment.resolveImport(segments, importer.file.source.path);
    // In Name.qll, a module that is declared as `Name` comes before the file itself.
    const isShadowed =
      path === importer.file.source.path && this.file(path).own(keyOf("module", segments.join()));
    return path === undefined || isShadowed ? undefined : this.file(path);
  }

  isPrelude(module: Module): boolean {
    return module.file === this.preludeModule?.file;
  }

  global(key: Key): Binding | undefined {
    return memoised(this.globals, key, () => {
      if (key === "module:QlBuiltins") {
        this.preludeModule = this.load(new SourceText("QlBuiltins", PRELUDE), false);
        return this.preludeModule.own(key);
      }
      const entity = this.builtIn(key);
      return entity && bindingTo(() => entity);
    });
  }

  globalKeys(): Key[] {
    const { tables, types } = this.environment.schema ?? {};
    return [
      ...["int", "float", "string", "boolean", "date", ...(types?.keys() ?? [])].map((name) =>
        keyOf("type", name),
      ),
      ...[...(tables?.values() ?? [])].map(({ name, columns }) => keyOf("predicate", name, columns.length)),
      "module:QlBuiltins",
    ];
  }

  databaseType(name: string): DatabaseType {
    return this.attempts.run((this.global(keyOf("type", name)) as Binding).entity) as DatabaseType;
  }

  identityOf(entity: Entity): number {
    return memoised(this.identities, entity, () => this.identities.size);
  }

  /** A search made for an import or alias may be tried again, so it reports nothing: the checker does. */
  report(diagnostic: Diagnostic): void {
    if (this.attempts.depth > 0) return;
    const { span, message } = diagnostic;
    const isSame = (other: Diagnostic): boolean =>
      other.span?.start === span?.start && other.message === message;
    if (!this.diagnostics.get(span?.source)?.some(isSame)) addTo(this.diagnostics, span?.source, diagnostic);
  }

  /** Warns of a use of something deprecated, unless the user is deprecated too. */
  deprecated(scope: Module, name: Name, noun: string): void {
    if (scope.isUnder("deprecated") || isInDeprecated(scope.file.members, name)) return;
    // CodeQL's words, since `.expected` files hold them.
    const message = `${noun} '${name.text}' has been deprecated and may be removed in future`;
    this.report({ severity: "warning", message, span: scope.span(name) });
  }

  /** Holds if an error has been reported inside a stretch of a module's file. */
  hasErrorIn(module: Module, { start, end }: Extent): boolean {
    const all = [...module.file.diagnostics, ...(this.diagnostics.get(module.file.source) ?? [])];
    return all.some(
      ({ severity, span }) => severity === "error" && span && span.start >= start && span.start <= end,
    );
  }

  diagnosticsOf({ file }: Module): Diagnostic[] {
    const found = [...file.diagnostics, ...(this.diagnostics.get(file.source) ?? [])];
    return found.sort((a, b) => (a.span?.start ?? 0) - (b.span?.start ?? 0));
  }

  private load(source: SourceText, checked: boolean): Module {
    const file = parse(source);
    return new Module(this, file, file, { checked });
  }

  private builtIn(key: Key): Entity | undefined {
    const { namespace, name, arity } = splitKey(key);
    const { schema } = this.environment;
    if (namespace === "type") {
      const declared = schema?.types.get(name);
      if (declared !== undefined) return new DatabaseType(declared, this);
      return Object.hasOwn(BUILT_IN_TYPES, name) ? BUILT_IN_TYPES[name] : undefined;
    }
    const table = namespace === "predicate" ? schema?.tables.get(name) : undefined;
    return table?.columns.length === Number(arity) ? new TablePredicate(table, this) : undefined;
  }
}

function isInDeprecated(declarations: readonly Node[], name: Name): boolean {
  const around = declarations.find(({ start, end }) => start <= name.start && name.end <= end);
  if (around === undefined || !("annotations" in around)) return false;
  if (hasAnnotation(around, "deprecated")) return true;
  return isInDeprecated(
    "members" in around ? around.members : "branches" in around ? around.branches : [],
    name,
  );
}
