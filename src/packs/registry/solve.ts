// Chooses one version of each pack so that every range is met.
import { join } from "node:path";
import { inputError, type QuernError } from "../../support/diagnostic.ts";
import { BUNDLED_LIBRARIES, type Catalogue, inRange } from "../catalogue.ts";
import { describePack } from "../manifest.ts";
import type { Dependency, Pack } from "../types.ts";
import type { Downloader } from "./downloader.ts";

/** Each try may be a download, so a hopeless search ends early. */
const MOST_TRIES = 500;

/** What a name came to mean. */
export interface Choice {
  readonly pack: Pack;
  /** Whether it has a version to lock, unlike a pack in source form or a built-in one. */
  readonly published: boolean;
  readonly need: Need;
}

interface Need extends Dependency {
  readonly dependent: Pack;
}

type Choices = ReadonlyMap<string, Choice>;

/** Tries the preferred version and then the newest, going back on a conflict. Downloads what it tries. */
export async function solve(
  root: Pack,
  preferred: (dependency: Dependency) => string | undefined,
  catalogue: Catalogue,
  downloader: Downloader,
): Promise<Choice[]> {
  let firstConflict: QuernError | undefined;
  let tries = 0;

  async function* options(need: Need, local: Pack | undefined): AsyncGenerator<Pack> {
    if (local !== undefined) return yield local;
    const { name, range } = need;
    const obtain = (version: string): Pack | Promise<Pack> =>
      catalogue.packIn(join(root.root, BUNDLED_LIBRARIES, name, version)) ?? downloader.fetch(name, version);
    const favourite = preferred(need);
    if (favourite !== undefined && inRange(favourite, range)) yield obtain(favourite);
    const versions = await downloader.candidates(need);
    if (versions.length === 0) firstConflict ??= await downloader.unavailable(need);
    for (const version of versions) if (version !== favourite) yield obtain(version);
  }

  async function extend(choices: Choices, [need, ...rest]: readonly Need[]): Promise<Choices | undefined> {
    if (need === undefined) return choices;
    if (need.name === root.name) return extend(choices, rest);
    const local = catalogue.findLocal(need, { root, dependent: need.dependent });
    const key = local?.root ?? need.name;
    const earlier = choices.get(key);
    if (earlier !== undefined) {
      if (!earlier.published || inRange(earlier.pack.version, need.range)) return extend(choices, rest);
      firstConflict ??= conflict(earlier, need);
      return undefined;
    }
    for await (const pack of options(need, local)) {
      const choice = { pack, need, published: local === undefined };
      const solved = await extend(new Map(choices).set(key, choice), [...rest, ...needsOf(pack)]);
      if (solved !== undefined || ++tries > MOST_TRIES) return solved;
    }
    return undefined;
  }

  const solved = await extend(new Map(), needsOf(root));
  if (solved === undefined) throw firstConflict;
  return [...solved.values()];
}

function needsOf(dependent: Pack): Need[] {
  return dependent.dependencies.map((dependency) => ({ ...dependency, dependent }));
}

function conflict({ need: first }: Choice, second: Need): QuernError {
  const wants = ({ dependent, range }: Need): string => `${describePack(dependent)} needs ${range}`;
  return inputError(`no version of ${second.name} suits every pack: ${wants(first)}, and ${wants(second)}`, {
    span: first.span,
    hint: "change one of the ranges",
  });
}
