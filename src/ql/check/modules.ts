/** Checks every declaration of a file, whether or not a query uses it. Faults go to the world's diagnostics. */
import { memoised } from "../../support/collections.ts";
import { constructorOf } from "../lower/types.ts";
import { referencesOf } from "../names/activation.ts";
import { instantiationsIn, type Key, type Named } from "../names/declarations.ts";
import { entityDeclaredBy, ownEntity } from "../names/entities.ts";
import { genericInstance } from "../names/instantiate.ts";
import type { Module } from "../names/module.ts";
import { resolveImport, resolveModule, resolveSignatureModule } from "../names/resolve.ts";
import type { Path } from "../syntax/ast.ts";
import { areCompatible } from "../types/subtyping.ts";
import type { UnionType } from "../types/types.ts";
import { checkAnnotations } from "./annotations.ts";
import { checkBody, checkPredicate } from "./bodies.ts";
import { checkClass } from "./classes.ts";
import { checkArguments, checkConformance } from "./signatures.ts";

const checkedFiles = new WeakMap<Module, readonly Module[]>();

/** Checks a file once, and gives the files that it refers to, from inside its templates too. */
export function checkFile(file: Module): readonly Module[] {
  return memoised(checkedFiles, file, () => {
    if (!file.checked) return [];
    const modules = [file];
    for (const module of modules) modules.push(...checkModule(module));
    return modules.flatMap(referencesOf).filter(({ parent }) => parent === undefined);
  });
}

/** Gives the modules that are nested in it. */
function checkModule(module: Module): Module[] {
  const { syntax, contents, file } = module;
  if (syntax.kind === "file" && syntax.header !== undefined) checkAnnotations(module, syntax.header);
  for (const { name } of contents.duplicates)
    module.error(name, `\`${name.text}\` is declared twice in this module`);
  for (const directive of contents.imports) {
    checkAnnotations(module, directive);
    checkImport(module, directive.path, resolveImport(module, directive));
  }
  for (const path of instantiationsIn(syntax, file.source.text))
    checkInstantiation(module, path, resolveModule(module, path));
  for (const path of syntax.kind === "module" ? syntax.implements : []) {
    const signature = resolveSignatureModule(module.header(), path);
    if (signature !== undefined) checkConformance(module, path, module, signature);
  }
  syntax.members
    .filter((member) => member.kind === "select")
    .forEach((select, index) => {
      const isQuery = syntax.kind === "file" && !file.source.path.endsWith(".qll");
      if (!isQuery || index > 0)
        module.error(select, "a `select` clause belongs at the top level of a .ql file, once");
    });
  return [...contents.declared].flatMap(
    ([key, { declaration }]) => checkDeclaration(module, key, declaration) ?? [],
  );
}

function checkImport(module: Module, path: Path, target: Module | undefined): void {
  if (target?.parent === undefined && target?.isUnder("deprecated"))
    module.world.deprecated(module, path.name, "module");
  checkInstantiation(module, path, target);
}

function checkInstantiation(module: Module, path: Path, instance: Module | undefined): void {
  if (instance !== undefined && path.args !== undefined) checkArguments(module, path, instance);
}

function checkDeclaration(module: Module, key: Key, declaration: Named): Module | undefined {
  if (declaration.kind !== "class" && declaration.kind !== "predicate") checkAnnotations(module, declaration);
  const entity = ownEntity(module, key);
  if (declaration.kind === "import" || declaration.kind.endsWith("Alias")) {
    // Once more, since a search on demand reports nothing.
    entityDeclaredBy(module, key, declaration);
    if (entity === undefined && !module.world.hasErrorIn(module, declaration) && !module.hasBrokenImport) {
      module.error(
        declaration,
        "this alias means nothing: it depends on itself, or on another that means nothing",
      );
    }
    return undefined;
  }
  switch (entity?.kind) {
    case "module":
      return entity;
    case "template":
      return genericInstance(entity);
    case "class":
      checkClass(entity);
      break;
    case "predicate":
      checkPredicate(entity);
      break;
    case "branch":
      checkBody(module, declaration, constructorOf(entity));
      break;
    case "union":
      checkUnion(entity);
  }
  return undefined;
}

function checkUnion({ module, syntax, alternatives }: UnionType): void {
  alternatives.forEach((type, index) => {
    if (type.kind === "class" || type.kind === "primitive" || !areCompatible(type, alternatives[0])) {
      module.error(
        syntax.alternatives[index],
        "a union joins branches of one newtype, or database types",
        "use an abstract class to join other types",
      );
    }
  });
}
