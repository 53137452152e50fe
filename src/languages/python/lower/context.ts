import { IrBuilder } from "../../../extract/ir/builder.ts";
import type { Instruction, Variable } from "../../../extract/ir/model.ts";
import type { Pattern } from "../../../extract/regex/write.ts";
import type { Node } from "../tree.ts";
import type { Scope } from "./scopes.ts";

/** The state of lowering one file. The names of a module or class are both variables and fields of its object. */
export class Lowering {
  readonly ir = new IrBuilder();
  readonly patterns: Pattern[] = [];
  /** The modules after `from ... import *`. */
  readonly wildcards: string[] = [];
  /** The variable that holds the object of a module's or class's scope. */
  readonly holders = new Map<Scope, Variable>();
  /** In Python 2, `import a` looks in the importer's own package first. */
  importsSiblings = false;
  scope!: Scope;
  private readonly emitted = new Map<string, Instruction>();

  within<T>(scope: Scope, lower: () => T): T {
    const outer = this.scope;
    this.scope = scope;
    const result = lower();
    this.scope = outer;
    return result;
  }

  /** A name that nothing binds is a built-in, or comes from a wildcard. */
  load(syntax: Node, name: string): Instruction {
    const { ir, scope } = this;
    const variable = scope.find(name);
    if (variable !== undefined) return ir.read(syntax, variable);
    const builtins = Object.assign(ir.emit("import", syntax, [], "builtins"), { tag: "built-in" });
    const builtIn = ir.emit("load", syntax, [builtins], name);
    if (this.wildcards.length === 0) return builtIn;
    const members = this.wildcards.map((module) =>
      this.oncePerBlock(`${module}:${name}`, () => {
        const imported = this.oncePerBlock(module, () => ir.emit("import", syntax, [], module));
        return ir.emit("load", syntax, [imported], name);
      }),
    );
    return ir.emit("copy", syntax, [builtIn, ...members], "import");
  }

  /** Under five wildcards, each use of a name would be ten instructions. A long function uses a few names over and over. */
  private oncePerBlock(key: string, emit: () => Instruction): Instruction {
    const earlier = this.emitted.get(key);
    if (earlier?.block === this.ir.block) return earlier;
    const instruction = emit();
    this.emitted.set(key, instruction);
    return instruction;
  }

  store(syntax: Node, name: string, value: Instruction): void {
    const { ir, scope } = this;
    const variable = scope.find(name) ?? scope.declare(name);
    const written = ir.write(syntax, variable, value);
    const holder = this.holders.get(variable === scope.module.find(name) ? scope.module : scope);
    if (holder !== undefined) ir.emit("store", syntax, [ir.read(syntax, holder), written], name);
  }

  /** The class and receiver that `super()` stands for. */
  enclosingMethod(): { holder: Variable; receiver: Variable } | undefined {
    for (let scope = this.scope; scope.outer !== undefined; scope = scope.outer) {
      const holder = this.holders.get(scope.outer);
      if (scope.receiver !== undefined && holder !== undefined) return { holder, receiver: scope.receiver };
    }
    return undefined;
  }

  /** Makes the names of `scope` fields of `object`. */
  hold(scope: Scope, object: Instruction): void {
    const holder = this.ir.variable();
    this.ir.write(object.syntax, holder, object);
    this.holders.set(scope, holder);
  }
}
