/** Finds the scripts that lead from one dbscheme to another. */
import { join } from "node:path";
import { filesUnder, isFile, subfolders } from "../../../packs/paths.ts";
import { readSource } from "../../../support/files.ts";

/** A folder with `upgrade.properties`, `old.dbscheme` and the new dbscheme. */
export interface UpgradeScript {
  readonly folder: string;
  readonly newScheme: string;
  readonly from: string;
  readonly to: string;
}

/** Two dbschemes are the same if they differ only in comments and layout. */
export function identityOf(text: string): string {
  return text
    .replace(/\/\/.*|\/\*[\s\S]*?\*\//g, " ")
    .replace(/\s+/g, " ")
    .trim();
}

export function scriptsIn(parent: string): UpgradeScript[] {
  return subfolders(parent).flatMap((name) => {
    const folder = join(parent, name);
    const oldScheme = join(folder, "old.dbscheme");
    const newScheme = filesUnder(folder, /\.dbscheme$/).find((file) => file !== oldScheme);
    if (newScheme === undefined || !isFile(oldScheme) || !isFile(join(folder, "upgrade.properties")))
      return [];
    return {
      folder,
      newScheme,
      from: identityOf(readSource(oldScheme).text),
      to: identityOf(readSource(newScheme).text),
    };
  });
}

/** The shortest chain of scripts to the target or, without one, the chain to the furthest dbscheme. */
export function chainOf(
  scripts: readonly UpgradeScript[],
  start: string,
  target?: string,
): UpgradeScript[] | undefined {
  const chains = new Map<string, UpgradeScript[]>([[start, []]]);
  for (const [scheme, chain] of chains) {
    for (const script of scripts)
      if (script.from === scheme && !chains.has(script.to)) chains.set(script.to, [...chain, script]);
  }
  return target === undefined ? [...chains.values()].at(-1) : chains.get(target);
}
