/** Moves a database to another dbscheme. It is replaced only once every script has run. */
import type { Packs } from "../../../packs/index.ts";
import { openDatabase } from "../../../store/open.ts";
import { saveDatabase } from "../../../store/save.ts";
import { distinct } from "../../../support/collections.ts";
import { inputError } from "../../../support/diagnostic.ts";
import { readSource } from "../../../support/files.ts";
import { applyScript } from "./apply.ts";
import { chainOf, identityOf, scriptsIn, type UpgradeScript } from "./scripts.ts";

export interface UpgradeRequest {
  readonly targetDbscheme?: string;
  readonly allowDowngrades?: boolean;
}

/** Gives the scripts that ran. */
export function upgradeDatabase(
  folder: string,
  packs: Packs,
  { targetDbscheme, allowDowngrades }: UpgradeRequest,
): UpgradeScript[] {
  const database = openDatabase(folder);
  const target = targetDbscheme === undefined ? undefined : identityOf(readSource(targetDbscheme).text);
  const known = [
    ...packs.catalogue.all(process.cwd()).flatMap((shelf) => shelf.packs),
    ...(targetDbscheme && packs.packOf(targetDbscheme) ? [packs.packOf(targetDbscheme)] : []),
  ];
  const scripts = (kind: "upgrades" | "downgrades"): UpgradeScript[] =>
    distinct(known.flatMap((pack) => pack?.[kind] ?? [])).flatMap(scriptsIn);
  const usable = [
    ...scripts("upgrades"),
    ...(allowDowngrades && target !== undefined ? scripts("downgrades") : []),
  ];
  const chain = chainOf(usable, identityOf(database.schema.text), target);
  if (chain === undefined) {
    throw inputError(`no scripts lead from the dbscheme of ${folder} to ${targetDbscheme}`, {
      hint: `name the pack that has them with --additional-packs${allowDowngrades ? "" : ", and add --allow-downgrades if the target is older"}`,
    });
  }
  if (chain.length > 0)
    saveDatabase(
      chain.reduce((current, script) => applyScript(current, script, packs), database),
      folder,
      true,
    );
  return chain;
}
