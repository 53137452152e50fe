/** Which variable a name means. */
import type { IrFunction, Variable } from "../../../extract/ir/model.ts";
import { childrenOf } from "../../../extract/syntax/write.ts";
import { PYTHON_SYNTAX } from "../syntax.ts";
import type { Node } from "../tree.ts";

export type ScopeKind = "module" | "function" | "class" | "comprehension";

export class Scope {
  readonly kind: ScopeKind;
  readonly outer: Scope | undefined;
  /** Of a method. */
  receiver: Variable | undefined;
  private readonly variables = new Map<string, Variable>();
  private readonly owner: IrFunction;

  /** `body` is searched for what it binds. */
  constructor(kind: ScopeKind, outer: Scope | undefined, owner: IrFunction, body: readonly Node[]) {
    this.kind = kind;
    this.outer = outer;
    this.owner = owner;
    for (const node of body) this.scan(node);
  }

  get module(): Scope {
    return this.outer?.module ?? this;
  }

  /** The scopes inside a class do not see its names. */
  find(name: string, isDirect = true): Variable | undefined {
    const own = isDirect || this.kind !== "class" ? this.variables.get(name) : undefined;
    return own ?? this.outer?.find(name, false);
  }

  declare(name: string): Variable {
    const variable = this.variables.get(name) ?? { name, owner: this.owner };
    this.variables.set(name, variable);
    return variable;
  }

  declareTargets(target: Node): void {
    if (target.type === "Name") this.declare(target.id);
    else if (target.type === "Tuple" || target.type === "List")
      for (const part of target.elts) this.declareTargets(part);
    else if (target.type === "Starred") this.declareTargets(target.value);
  }

  private scan(node: Node): void {
    switch (node.type) {
      case "Global":
      case "Nonlocal":
        for (const { id } of node.names) {
          const shared = node.type === "Global" ? this.module.declare(id) : this.outer?.find(id, false);
          if (shared !== undefined) this.variables.set(id, shared);
        }
        return;
      case "FunctionDef":
      case "ClassDef":
        this.declare(node.name);
        if (this.kind === "module") this.scanGlobals(node.body);
        return;
      case "Lambda":
        return;
      case "Alias":
        if (node.name !== "*") this.declare(node.asname?.id ?? node.name.split(".")[0]);
        return;
    }
    for (const target of targetsOf(node)) if (target !== undefined) this.declareTargets(target);
    for (const child of childrenOf(PYTHON_SYNTAX, node)) this.scan(child as Node);
  }

  /** A function may be the only place that binds a global which an earlier one reads. */
  private scanGlobals(body: readonly Node[]): void {
    for (const statement of body) {
      if (statement.type === "Global") for (const { id } of statement.names) this.declare(id);
      else if ("body" in statement && Array.isArray(statement.body)) this.scanGlobals(statement.body);
    }
  }
}

function targetsOf(node: Node): readonly (Node | undefined)[] {
  switch (node.type) {
    case "Assign":
    case "Delete":
      return node.targets;
    case "AugAssign":
    case "AnnAssign":
    case "For":
    case "NamedExpr":
      return [node.target];
    case "WithItem":
      return [node.optional_vars];
    case "ExceptHandler":
    case "MatchAs":
    case "MatchStar":
    case "TypeAlias":
      return [node.name];
    case "MatchMapping":
      return [node.rest];
    default:
      return [];
  }
}
