// Finds queries by the ids that their alerts have.
import { inputError, type QuernError } from "../support/diagnostic.ts";
import { didYouMean } from "../support/words.ts";
import { builtInLanguages } from "./built-in.ts";
import type { Catalogue } from "./catalogue.ts";
import type { Pack, SelectedQuery } from "./types.ts";

const ID = /^[\w-]+(?:\/[\w.-]+)*$/;

export function mayBeRuleId(text: string): boolean {
  return ID.test(text) && !/\.(?:ql[sl]?|ya?ml)$/.test(text);
}

export class RuleIds {
  private readonly catalogue: Catalogue;
  private readonly queriesAt: (path: string) => SelectedQuery[];

  constructor(catalogue: Catalogue, queriesAt: (path: string) => SelectedQuery[]) {
    this.catalogue = catalogue;
    this.queriesAt = queriesAt;
  }

  /** The query with an id, or the variants of a rule: `actions/code-injection` has `/critical` and `/medium`. */
  find(id: string): SelectedQuery[] | undefined {
    if (!mayBeRuleId(id)) return undefined;
    for (const queries of this.places()) {
      const exact = queries.find(({ metadata }) => metadata.id === id);
      if (exact !== undefined) return [exact];
      const variants = queries.filter(({ metadata }) => metadata.id?.startsWith(`${id}/`));
      if (id.includes("/") && variants.length > 0) return variants;
    }
    return undefined;
  }

  /** The error for a text that names nothing, if it is nearly an id. */
  slip(text: string): QuernError | undefined {
    if (!mayBeRuleId(text)) return undefined;
    const ids = [...this.places()].flat().flatMap(({ metadata }) => metadata.id ?? []);
    // CodeQL's prefixes, such as `py`, are not always the names of the languages.
    const sameRule = (id: string): boolean =>
      id.slice(id.indexOf("/") + 1) === text.slice(text.indexOf("/") + 1);
    const namesakes = ids.filter(sameRule).map((id) => `\`${id}\``);
    const hint =
      didYouMean(text, ids) ?? (namesakes.length > 0 ? `did you mean ${namesakes.join(", ")}?` : undefined);
    return hint === undefined ? undefined : inputError(`there is no query with the id ${text}`, { hint });
  }

  /** The built-in queries come first, so that an id means what a scan printed. Later places are read only if need be. */
  private *places(): Generator<SelectedQuery[]> {
    const { catalogue } = this;
    const queriesOf = (packs: readonly (Pack | undefined)[]): SelectedQuery[] =>
      packs.flatMap((pack) =>
        pack === undefined || pack.library || pack.tests ? [] : this.queriesAt(pack.root),
      );
    yield queriesOf(builtInLanguages().map((language) => catalogue.builtIn(`quern/${language}-queries`)));
    yield (catalogue.options.configuredQueries ?? []).flatMap(this.queriesAt);
    yield queriesOf([catalogue.packOf(process.cwd())]);
    for (const { origin, packs } of catalogue.all(process.cwd())) {
      // Of each downloaded pack, the newest version.
      const newest = (pack: Pack): Pack | undefined =>
        pack.name === undefined ? undefined : catalogue.find({ name: pack.name, range: "*" });
      if (origin !== "built-in")
        yield queriesOf(origin === "downloaded" ? [...new Set(packs.map(newest))] : packs);
    }
  }
}
