/** What the compiler has found each name to mean. */

import { memoised } from "../../support/collections.ts";
import type { Span } from "../../support/source.ts";
import type { Module } from "../names/module.ts";
import type { Declarer, Observer, Surroundings } from "../names/observer.ts";
import type { Extent, Name, QlFile } from "../syntax/ast.ts";
import { walk } from "../syntax/walk.ts";

export interface Use {
  readonly span: Span;
  readonly declarer: Declarer;
}

export interface Search extends Surroundings {
  readonly module: Module;
}

/** Equal for a declaration and all its overrides, in any compiler. */
export function identityOf({ root, module, name, syntax }: Declarer): string {
  return root
    ? identityOf(root)
    : `${module.file.source.path}:${(name ?? syntax).start}:${name !== undefined}`;
}

export class NameIndex implements Observer {
  /** By file, and by the offset of the name. */
  private readonly uses = new WeakMap<QlFile, Map<number, Use>>();
  private readonly searches = new WeakMap<QlFile, Map<number, Search>>();

  sought(module: Module, { start }: Extent, surroundings: Surroundings): void {
    if (module.checked) this.of(this.searches, module).set(start, { module, ...surroundings });
  }

  found(module: Module, name: Extent, declarer: Declarer): void {
    if (module.checked) this.of(this.uses, module).set(name.start, { span: module.span(name), declarer });
  }

  searchAt(file: Module, offset: number): Search | undefined {
    return this.of(this.searches, file).get(offset);
  }

  /** With the declarations, each of which is a use of itself. */
  usesIn(module: Module): Use[] {
    const uses = new Map(this.of(this.uses, module));
    const add = (at: Name, syntax: Extent, name = at): void => {
      if (!uses.has(at.start))
        uses.set(at.start, { span: module.span(at), declarer: { module, syntax, name } });
    };
    walk(module.file, (node) => {
      if (
        ("annotations" in node && "name" in node && node.kind !== "characteristic") ||
        node.kind === "variableDecl"
      )
        add(node.name, node);
      for (const member of node.kind === "class" ? node.members : [])
        if (member.kind === "characteristic" && node.kind === "class") add(member.name, node, node.name);
      return undefined;
    });
    return [...uses.values()];
  }

  private of<T>(all: WeakMap<QlFile, Map<number, T>>, { file }: Module): Map<number, T> {
    return memoised(all, file, () => new Map<number, T>());
  }
}
