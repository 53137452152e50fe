/** Finds the file of a module. */
import { posix } from "node:path";
import type { Project, Resolver } from "../../extract/language.ts";
import { memoised } from "../../support/collections.ts";

export function resolver({ root, files }: Project): Resolver {
  const searchPaths = new Map<string, string[]>();

  /** The folders above a file that are not packages, nearest first, and any `src` beside them. */
  function searchPathOf(folder: string): string[] {
    return memoised(searchPaths, folder, () => {
      const isPackage = files.has(`${folder}/__init__.py`);
      // The scanned folder may itself be a package.
      const above =
        folder.length > root.length
          ? searchPathOf(posix.dirname(folder))
          : isPackage
            ? [posix.dirname(folder)]
            : [];
      return isPackage ? above : [folder, `${folder}/src`, ...above];
    });
  }

  return (dotted, { absolutePath }) => {
    const [, dots, name] = /^(\.*)(.*)$/.exec(dotted) as RegExpExecArray;
    const folder = posix.dirname(absolutePath);
    const starts =
      dots === "" ? searchPathOf(folder) : [posix.join(folder, "../".repeat(dots.length - 1), ".")];
    const tail = name === "" ? "" : `/${name.replaceAll(".", "/")}`;
    // A script called `json.py` that imports `json` means the library.
    return starts
      .flatMap((start) => [`${start}${tail}/__init__.py`, `${start}${tail}.py`])
      .filter((path) => dots !== "" || path !== absolutePath);
  };
}
