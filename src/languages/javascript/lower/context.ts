import { IrBuilder } from "../../../extract/ir/builder.ts";
import type { Instruction, IrFunction, Variable } from "../../../extract/ir/model.ts";
import type { Pattern } from "../../../extract/regex/write.ts";
import type { Node } from "../tree.ts";

export interface Scope {
  readonly outer?: Scope;
  readonly variables: Map<string, Variable>;
  /** Set for a function that has a `this` and `arguments` of its own. They are declared when they are first used. */
  readonly receiving?: { readonly target: IrFunction; readonly isStatic: boolean };
}

/** The state of lowering one file. */
export class Lowering {
  readonly ir = new IrBuilder();
  readonly patterns: Pattern[] = [];
  scope: Scope = { variables: new Map() };
  /** The object that an `export` adds to: that of the file, or of a namespace. */
  exports!: Variable;
  /** The class that `super` starts from. */
  enclosingClass: Variable | undefined;
  private readonly top = this.scope;
  private module!: Variable;

  start(root: Node): void {
    this.module = this.hold(this.ir.emit("module", root));
    this.exports = this.module;
  }

  /** A made-up variable, which carries a value into other functions. */
  hold(value: Instruction): Variable {
    const holder = this.ir.variable();
    this.ir.write(value.syntax, holder, value);
    return holder;
  }

  inScope<T>(lower: () => T, receiving?: Scope["receiving"]): T {
    const outer = this.scope;
    this.scope = { outer, variables: new Map(), receiving };
    const result = lower();
    this.scope = outer;
    return result;
  }

  declare(name: string): Variable {
    const variable = this.scope.variables.get(name) ?? this.ir.variable(name);
    this.scope.variables.set(name, variable);
    return variable;
  }

  find(name: string): Variable | undefined {
    for (let scope: Scope | undefined = this.scope; scope !== undefined; scope = scope.outer) {
      const found = scope.variables.get(name);
      if (found !== undefined) return found;
      if (scope.receiving !== undefined && (name === "this" || name === "arguments"))
        return this.declareImplicit(scope, name);
    }
    return undefined;
  }

  /** A name that nothing declares is a property of the global object. */
  load(syntax: Node, name: string): Instruction {
    const { ir } = this;
    const variable = this.find(name);
    if (variable !== undefined) return ir.read(syntax, variable);
    if (name === "undefined") return this.nothing(syntax);
    if (name === "exports") return this.moduleObject(syntax);
    const global = ir.emit("import", syntax, [], "global");
    return name === "this" ? global : ir.emit("load", syntax, [global], name);
  }

  /** Assigning to such a name declares it for the rest of the file. */
  store(syntax: Node, name: string, value: Instruction): void {
    const { ir, top } = this;
    let variable = this.find(name);
    if (variable === undefined) {
      ir.emit("store", syntax, [ir.emit("import", syntax, [], "global"), value], name);
      if (name === "exports" || name === "location") return;
      variable = { name, owner: ir.functions[0] };
      top.variables.set(name, variable);
    }
    ir.write(syntax, variable, value);
  }

  moduleObject(syntax: Node): Instruction {
    return this.ir.read(syntax, this.module);
  }

  nothing(syntax: Node): Instruction {
    return this.ir.constant(syntax, "null", "undefined");
  }

  private declareImplicit({ variables, receiving }: Scope, name: string): Variable {
    const { ir } = this;
    const { target, isStatic } = receiving as NonNullable<Scope["receiving"]>;
    const variable = { name, owner: target };
    variables.set(name, variable);
    ir.prologue(target, () => {
      const parameter =
        name === "this"
          ? ir.parameter(target.syntax, name, -1, isStatic ? "class" : undefined)
          : ir.parameter(target.syntax, name, 0, "*");
      ir.write(target.syntax, variable, parameter);
    });
    return variable;
  }
}
