import { dirname, join } from "node:path";
import { memoised } from "../support/collections.ts";
import type { Catalogue } from "./catalogue.ts";
import { isFile, realPath } from "./paths.ts";
import type { Pack } from "./types.ts";

export type DependencyGraph = ReadonlyMap<Pack, readonly Pack[]>;

/** Finds the `.qll` file that an `import` names, within one library path. */
export class ImportResolver {
  private readonly catalogue: Catalogue;
  private readonly graph: DependencyGraph;
  private readonly searchOrders = new Map<Pack | undefined, readonly string[]>();
  private readonly files = new Map<string, string | undefined>();

  constructor(catalogue: Catalogue, graph: DependencyGraph) {
    this.catalogue = catalogue;
    this.graph = graph;
  }

  /** Tries the importer's folder, the root of its pack, its pack's dependencies and then any other pack. */
  resolve(segments: readonly string[], importer: string): string | undefined {
    const folder = dirname(importer);
    const tail = `${segments.join("/")}.qll`;
    // A name cannot hold a space, so an underscore stands for one.
    for (const spelling of new Set([tail, tail.replaceAll("_", " ")])) {
      for (const root of [folder, ...this.searchOrder(this.catalogue.packOf(folder))]) {
        const path = join(root, spelling);
        const file = memoised(this.files, path, () => (isFile(path) ? realPath(path) : undefined));
        if (file !== undefined) return file;
      }
    }
    return undefined;
  }

  private searchOrder(owner: Pack | undefined): readonly string[] {
    return memoised(this.searchOrders, owner, () => {
      const order = new Set(owner ? [owner] : []);
      for (const pack of order) for (const dependency of this.graph.get(pack) ?? []) order.add(dependency);
      return [...new Set([...order, ...this.graph.keys()])].map((pack) => pack.root);
    });
  }
}
