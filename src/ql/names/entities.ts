/** Makes the entity that a declaration stands for in one module. */
import { hasAnnotation, type Newtype, type NewtypeBranch } from "../syntax/ast.ts";
import { BranchConstructor, DeclaredPredicate } from "../types/callables.ts";
import { type BranchType, ClassType, FinalAlias, NewtypeType, UnionType } from "../types/types.ts";
import { type Key, keyOf, type Named } from "./declarations.ts";
import { type Entity, Module, Template } from "./module.ts";
import {
  resolveImport,
  resolveModuleOrTemplate,
  resolvePredicateRef,
  resolveTypeOrAlias,
} from "./resolve.ts";

export function entityDeclaredBy(module: Module, key: Key, declaration: Named): Entity | undefined {
  switch (declaration.kind) {
    case "import":
      return resolveImport(module, declaration);
    case "module":
      return declaration.parameters.length > 0
        ? new Template(declaration, module)
        : new Module(module.world, module.file, declaration, { parent: module, checked: module.checked });
    case "moduleAlias":
      return resolveModuleOrTemplate(module, declaration.target);
    case "class":
      return new ClassType(declaration, module);
    case "typeAlias": {
      const target = resolveTypeOrAlias(module, declaration.target);
      const isFinal = target !== undefined && hasAnnotation(declaration, "final");
      return isFinal ? new FinalAlias(declaration.name.text, target) : target;
    }
    case "typeUnion":
      return new UnionType(declaration, module);
    case "newtype":
      return new NewtypeType(declaration, module);
    case "branch": {
      const branch = branchOf(module, declaration);
      return branch && key.startsWith("predicate") ? new BranchConstructor(branch) : branch;
    }
    case "predicate":
      return new DeclaredPredicate(declaration, module);
    case "predicateAlias":
      return resolvePredicateRef(module, declaration.target);
  }
}

/** The entity of one of a module's own declarations. */
export function ownEntity(module: Module, key: Key): Entity | undefined {
  const binding = module.own(key);
  return binding && module.world.attempts.run(binding.entity);
}

function branchOf(module: Module, branch: NewtypeBranch): BranchType | undefined {
  const { name } = module.syntax.members.find(
    (member) => member.kind === "newtype" && member.branches.includes(branch),
  ) as Newtype;
  const newtype = ownEntity(module, keyOf("type", name.text));
  return newtype?.kind === "newtype" ? newtype.branches.find(({ syntax }) => syntax === branch) : undefined;
}
