/** Which files are built, and in which package. */

import { posix } from "node:path";
import type { LinkedFile, Project } from "../../extract/language.ts";
import { holds } from "../../extract/typed/conditions.ts";
import type { Unit } from "../../extract/typed/unit.ts";
import { foldersUpTo } from "../../support/repository.ts";
import { SourceText } from "../../support/source.ts";
import { parseGoMod } from "./go-mod.ts";

const TARGET = /^(linux|unix|amd64|gc|cgo|go1\.\d+)$/;
const OTHER_TARGET =
  /_(aix|android|darwin|dragonfly|freebsd|illumos|ios|js|netbsd|openbsd|plan9|solaris|wasip1|windows|zos|386|arm|arm64|loong64|mips\w*|ppc64\w*|riscv64|s390x|wasm)(_amd64)?(_test)?\.go$/;

/** For 64-bit Linux, with no tags. */
export function isBuilt(path: string, text: string): boolean {
  const constraint = /^\/\/go:build (.*)/m.exec(text.slice(0, Math.max(0, text.search(/^package /m))))?.[1];
  return (
    !OTHER_TARGET.test(path) && (constraint === undefined || holds(constraint, (tag) => TARGET.test(tag)))
  );
}

/** The scanned folder may be a part of a module, whose packages still import each other by their whole paths. */
function importPathFromAbove({ root, repository, readManifest }: Project): string | undefined {
  for (const folder of foldersUpTo(root, repository)) {
    const text = readManifest(`${folder}/go.mod`);
    const module = text && parseGoMod(new SourceText(`${folder}/go.mod`, text)).modulePath;
    if (module) return posix.join(module, posix.relative(folder, root));
  }
  return undefined;
}

/** A package is called by its path in the nearest module. A `go.mod` is a unit whose package is that module. */
export function withImportPaths(files: readonly LinkedFile[], project: Project): LinkedFile[] {
  const isModule = ({ path }: LinkedFile): boolean => path.endsWith(".mod");
  const modules = new Map(
    files.filter(isModule).map(({ path, facts }) => [posix.dirname(path), (facts.unit as Unit).package]),
  );
  const rootPath = modules.get(".") ?? importPathFromAbove(project) ?? "main";
  const pathOf = (folder: string): string =>
    /(?:^|\/)vendor\/(.*)/.exec(folder)?.[1] ??
    modules.get(folder) ??
    (folder === "." ? rootPath : `${pathOf(posix.dirname(folder))}/${posix.basename(folder)}`);
  return files.flatMap((file) => {
    const unit = file.facts.unit as Unit | undefined;
    return unit === undefined || isModule(file)
      ? []
      : { ...file, facts: { ...file.facts, unit: { ...unit, package: pathOf(posix.dirname(file.path)) } } };
  });
}
