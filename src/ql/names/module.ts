/** Modules as scopes. One declaration is a different `Module` in each instantiation that encloses it. */
import { basename } from "node:path";
import { memoised } from "../../support/collections.ts";
import type { Span } from "../../support/source.ts";
import {
  type AnnotationName,
  type Extent,
  hasAnnotation,
  type Import,
  type ModuleDecl,
  type Path,
  type QlFile,
} from "../syntax/ast.ts";
import type { Callable } from "../types/callables.ts";
import type { FinalAlias, Type } from "../types/types.ts";
import { Attempt } from "./attempts.ts";
import { type Contents, contentsOf, type Declared, type Key, type Named } from "./declarations.ts";
import { entityDeclaredBy } from "./entities.ts";
import { resolveImport, resolveSignatureModule } from "./resolve.ts";
import type { World } from "./world.ts";

/** Whatever a name can stand for. A signature is an entity of the kind that it describes. */
export type Entity = Module | Template | Type | FinalAlias | Callable;

/** A name's meaning in a module. */
export interface Binding {
  readonly entity: Attempt<Entity>;
  /** Absent for a parameter and for what is built in. */
  readonly declaration?: Named;
  readonly module?: Module;
  readonly isPrivate: boolean;
}

export interface ImportEdge {
  readonly syntax: Import;
  readonly isPrivate: boolean;
  readonly target: Attempt<Module>;
}

/** A module or module signature that has parameters. */
export class Template {
  readonly kind = "template";
  readonly syntax: ModuleDecl;
  readonly parent: Module;
  /** By the identities of their arguments: instantiating twice gives one module. */
  readonly instances = new Map<string, Module>();
  /** The instance in which each parameter is only what its signature promises. */
  generic: Module | undefined;

  constructor(syntax: ModuleDecl, parent: Module) {
    this.syntax = syntax;
    this.parent = parent;
  }

  get name(): string {
    return this.syntax.name.text;
  }
}

interface Origin {
  readonly parent?: Module;
  readonly args?: readonly Entity[];
  readonly parameters?: ReadonlyMap<Key, Binding>;
  readonly implementor?: Module;
  readonly checked: boolean;
}

export class Module {
  readonly kind = "module";
  readonly world: World;
  readonly file: QlFile;
  readonly syntax: QlFile | ModuleDecl;
  readonly parent: Module | undefined;
  /** For an instance. */
  readonly args: readonly Entity[];
  readonly parameters: ReadonlyMap<Key, Binding> | undefined;
  /** Makes a module signature a view of this module: it has the signature's names, with the module's meanings. */
  readonly implementor: Module | undefined;
  /** Whether every rule is enforced here. Trusted files are not checked, and templates are checked just once. */
  readonly checked: boolean;
  readonly contents: Contents;
  /** What searches have found. */
  readonly exports = new Map<Key, readonly Binding[]>();
  readonly visible = new Map<Key, readonly Binding[]>();
  readonly instantiated = new Map<Path, Module>();
  private readonly bindings = new Map<Key, Binding>();
  private readonly views = new Map<Module, Module>();
  private edges: readonly ImportEdge[] | undefined;
  private signatures: readonly Attempt<Module>[] | undefined;

  constructor(world: World, file: QlFile, syntax: QlFile | ModuleDecl, origin: Origin) {
    this.world = world;
    this.file = file;
    this.syntax = syntax;
    this.parent = origin.parent;
    this.args = origin.args ?? [];
    this.parameters = origin.parameters;
    this.implementor = origin.implementor;
    this.checked = origin.checked;
    this.contents = contentsOf(syntax);
  }

  get name(): string {
    return this.syntax.kind === "file"
      ? basename(this.file.source.path).replace(/\.qll?$/, "")
      : this.syntax.name.text;
  }

  /** For people: `File::Outer<Argument>::Inner`. */
  get qualifiedName(): string {
    const args = this.args.length === 0 ? "" : `<${this.args.map((arg) => arg.name).join(", ")}>`;
    return `${this.parent === undefined ? "" : `${this.parent.qualifiedName}::`}${this.name}${args}`;
  }

  get isInInstance(): boolean {
    return this.args.length > 0 || (this.parent?.isInInstance ?? false);
  }

  /** Holds if an import here, or in a module around this one, has been found to mean nothing. */
  get hasBrokenImport(): boolean {
    const isBroken = ({ target }: ImportEdge): boolean => target.settled && target.value === undefined;
    return this.imports.some(isBroken) || (this.parent?.hasBrokenImport ?? false);
  }

  get isSignature(): boolean {
    return this.syntax.kind === "module" && hasAnnotation(this.syntax, "signature");
  }

  get imports(): readonly ImportEdge[] {
    this.edges ??= this.contents.imports.map((syntax) => ({
      syntax,
      isPrivate: hasAnnotation(syntax, "private"),
      target: new Attempt(() => resolveImport(this, syntax)),
    }));
    return this.edges;
  }

  /** The signatures after `implements`. */
  get implemented(): readonly Attempt<Module>[] {
    const paths = this.syntax.kind === "file" ? [] : this.syntax.implements;
    this.signatures ??= paths.map((path) => new Attempt(() => resolveSignatureModule(this.header(), path)));
    return this.signatures;
  }

  /** What the module's own text declares under a key. */
  own(key: Key): Binding | undefined {
    const declared = this.contents.declared.get(key);
    return declared && memoised(this.bindings, key, () => this.bind(key, declared));
  }

  /** This signature as a view of a module. */
  viewOf(implementor: Module): Module {
    return memoised(implementor.views, this, () => this.copy(implementor));
  }

  /** This signature with declarations of its own, which stand for those of any module that implements it. */
  copy(implementor?: Module): Module {
    const { world, file, syntax, parent, args, parameters } = this;
    return new Module(world, file, syntax, { parent, args, parameters, implementor, checked: false });
  }

  /** The scope of the module's heading, which has its parameters and not its members. */
  header(): Module {
    const { world, file, syntax, parent, parameters, checked } = this;
    return new Module(world, file, { ...syntax, members: [], implements: [] } as ModuleDecl, {
      parent,
      parameters,
      checked,
    });
  }

  /** Holds if this module or one around it has the annotation. */
  isUnder(name: AnnotationName, argument?: string): boolean {
    const annotated = this.syntax.kind === "file" ? this.syntax.header : this.syntax;
    if (annotated !== undefined && hasAnnotation(annotated, name, argument)) return true;
    return this.parent?.isUnder(name, argument) ?? false;
  }

  span({ start, end }: Extent): Span {
    return { source: this.file.source, start, end };
  }

  error(at: Extent, message: string, hint?: string): undefined {
    this.world.report({ severity: "error", message, span: this.span(at), hint });
    return undefined;
  }

  private bind(key: Key, { declaration, isPrivate }: Declared): Binding {
    return {
      entity: new Attempt(() => entityDeclaredBy(this, key, declaration)),
      declaration,
      module: this,
      isPrivate,
    };
  }
}

/** A binding for an entity that is at hand, or that `resolve` finds. */
export function bindingTo(resolve: () => Entity | undefined): Binding {
  return { entity: new Attempt(resolve), isPrivate: false };
}
