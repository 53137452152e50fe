/** Finds the interfaces of the source that its types implement by having their methods. */
import { addTo } from "../../../support/collections.ts";
import type { Definition } from "./model.ts";
import type { World } from "./world.ts";

export function addImplicitInterfaces(world: World, definitions: ReadonlySet<Definition>): void {
  const methodsOf = (definition: Definition): Set<string> =>
    new Set(
      world
        .ancestorsOf(definition)
        .flatMap((ancestor) => [...(ancestor.definition?.members.values() ?? [])].flat())
        .flatMap(({ kind, name, params }) => (kind === "method" ? `${name}/${params.length}` : [])),
    );
  const methods = new Map([...definitions].map((definition) => [definition, methodsOf(definition)]));
  const owners = new Map<string, Definition[]>();
  for (const [definition, own] of methods)
    for (const method of definition.declaration.kind === "interface" ? [] : own)
      addTo(owners, method, definition);
  for (const [wanted, [first, ...rest]] of methods) {
    for (const owner of wanted.declaration.kind === "interface" ? (owners.get(first) ?? []) : [])
      if (rest.every((method) => methods.get(owner)?.has(method)))
        owner.supers = [...world.supersOf(owner), { definition: wanted, args: [] }];
  }
  for (const definition of definitions) definition.ancestors = undefined;
}
