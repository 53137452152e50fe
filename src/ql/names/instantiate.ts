/** Instantiates parameterized modules. Nothing inside an instance is looked at until something needs it. */
import { memoised } from "../../support/collections.ts";
import { counted } from "../../support/words.ts";
import type { ModuleArgument, ModuleParameter, Path } from "../syntax/ast.ts";
import { DeclaredPredicate } from "../types/callables.ts";
import { ClassType } from "../types/types.ts";
import { type Key, keyOf } from "./declarations.ts";
import { type Binding, bindingTo, type Entity, Module, type Template } from "./module.ts";
import {
  resolveModule,
  resolvePredicateRef,
  resolveSignature,
  resolveSignatureModule,
  resolveTypeOrAlias,
} from "./resolve.ts";

export function instantiate(scope: Module, path: Path, template: Template): Module | undefined {
  const known = scope.instantiated.get(path);
  // A module that is checked resolves its paths a second time, to report what is wrong with them.
  if (known !== undefined && !(scope.checked && scope.world.attempts.depth === 0)) return known;
  const { parameters } = template.syntax;
  const written = path.args ?? [];
  if (written.length !== parameters.length) {
    return scope.error(
      path,
      `\`${template.name}\` takes ${counted(parameters.length, "argument")}, not ${written.length}`,
    );
  }
  const kinds = genericInstance(template)?.args;
  if (kinds === undefined) return undefined;
  const args = written.map((argument, index) =>
    resolveArgument(scope, argument, kinds[index], parameters[index]),
  );
  if (!args.every((arg) => arg !== undefined)) return undefined;
  const identity = args.map((arg) => scope.world.identityOf(arg)).join();
  const instance = memoised(template.instances, identity, () => newInstance(template, args));
  scope.instantiated.set(path, instance);
  return instance;
}

/** The instance that is checked in place of all the others. */
export function genericInstance(template: Template): Module | undefined {
  if (template.generic !== undefined) return template.generic;
  const { parent, syntax } = template;
  const args: Entity[] = [];
  const parameters = new Map<Key, Binding>();
  const generic = new Module(parent.world, parent.file, syntax, {
    parent,
    args,
    parameters,
    checked: parent.checked,
  });
  for (const parameter of syntax.parameters) {
    const signature = resolveSignature(generic.header(), parameter.signature);
    if (signature === undefined) return undefined;
    const placeholder = placeholderFor(signature, parameter.name.text);
    args.push(placeholder);
    parameters.set(
      parameterKey(parameter, placeholder),
      bindingTo(() => placeholder),
    );
  }
  // Resolving a signature may have come back to this template.
  template.generic ??= generic;
  return template.generic;
}

function placeholderFor(signature: Entity, name: string): Entity {
  if (signature.kind === "module") return signature.copy();
  if (signature.kind === "class") return new ClassType(signature.syntax, signature.module, name);
  const { syntax, module } = signature as DeclaredPredicate;
  return new DeclaredPredicate(syntax, module);
}

function parameterKey({ name, signature }: ModuleParameter, argument: Entity): Key {
  if (signature.kind === "predicateRef") return keyOf("predicate", name.text, signature.arity);
  return keyOf(argument.kind === "module" ? "module" : "type", name.text);
}

function resolveArgument(
  scope: Module,
  argument: ModuleArgument,
  { kind }: Entity,
  parameter: ModuleParameter,
): Entity | undefined {
  if ((argument.kind === "predicateRef") !== (kind === "predicate")) {
    const wanted =
      kind === "predicate" ? "a predicate, written as name/arity" : `a ${kind === "class" ? "type" : kind}`;
    return scope.error(argument, `the argument for \`${parameter.name.text}\` must be ${wanted}`);
  }
  if (argument.kind === "predicateRef") return resolvePredicateRef(scope, argument);
  if (kind === "class") return resolveTypeOrAlias(scope, argument);
  const module = resolveModule(scope, argument);
  return module?.implementor ?? module;
}

function newInstance({ parent, syntax }: Template, args: readonly Entity[]): Module {
  const parameters = new Map<Key, Binding>();
  const instance = new Module(parent.world, parent.file, syntax, {
    parent,
    args,
    parameters,
    checked: false,
  });
  syntax.parameters.forEach((parameter, index) => {
    const argument = args[index];
    // Only what the signature names shows through a module parameter.
    const meaning = (): Entity | undefined =>
      argument.kind === "module"
        ? resolveSignatureModule(instance.header(), parameter.signature as Path)?.viewOf(argument)
        : argument;
    parameters.set(parameterKey(parameter, argument), bindingTo(meaning));
  });
  return instance;
}
