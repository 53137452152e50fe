/** A query expression becomes the loops that it means, which fill a list. */
import type { Cursor } from "../../extract/typed/cursor.ts";
import type { Node } from "../../extract/typed/tree.ts";
import { expression } from "./expressions.ts";
import { written } from "./types.ts";

const LIST = "(query)";

export function atQuery(cursor: Cursor): boolean {
  return (
    cursor.at("from") && cursor.peek().kind !== "mark" && [2, 3, 6].some((ahead) => cursor.at("in", ahead))
  );
}

export function query(cursor: Cursor): Node {
  const { start } = cursor;
  const list = cursor.make("Local", start, {
    name: LIST,
    init: cursor.make("ArrayNew", start, { sizes: [], elements: [] }),
  });
  return cursor.make("Block", start, {
    body: [list, clauses(cursor), cursor.make("Name", start, { name: LIST })],
  });
}

function clauses(cursor: Cursor): Node {
  const { start } = cursor;
  const before = (...first: Node[]): Node =>
    cursor.make("Block", start, { body: [...first, clauses(cursor)] });
  const into = (init: Node): Node => before(cursor.make("Local", start, { name: cursor.name(), init }));
  if (cursor.eat("from") || cursor.eat("join")) {
    const declared = cursor.at("in", 1) ? undefined : written(cursor);
    const variable = cursor.make("Local", cursor.start, { name: cursor.name(), declared });
    cursor.expect("in");
    const items = expression(cursor);
    const keys = cursor.eat("on") ? cursor.separated("equals", () => expression(cursor)) : [];
    const rest = cursor.eat("into")
      ? into(
          cursor.make("ArrayNew", start, {
            sizes: keys,
            elements: [cursor.make("Name", start, { name: variable.name })],
          }),
        )
      : before(...keys);
    return cursor.make("ForEach", start, { variable, items, body: rest });
  }
  if (cursor.eat("where"))
    return cursor.make("If", start, { test: expression(cursor), consequent: clauses(cursor) });
  if (cursor.eat("let"))
    return before(
      cursor.make("Local", start, {
        name: cursor.name(),
        init: cursor.eat("=") ? expression(cursor) : cursor.fail("`=`"),
      }),
    );
  if (cursor.eat("orderby"))
    return before(
      ...cursor.separated(
        ",",
        () => [expression(cursor), cursor.eat("ascending") || cursor.eat("descending")][0] as Node,
      ),
    );
  const isGroup = cursor.eat("group");
  if (!isGroup) cursor.expect("select");
  const [first, ...keys] = cursor.separated("by", () => expression(cursor));
  const value = isGroup ? cursor.make("ArrayNew", start, { sizes: keys, elements: [first] }) : first;
  if (cursor.eat("into")) return into(value);
  return cursor.make("Assign", start, {
    operator: "=",
    left: cursor.make("Index", start, { object: cursor.make("Name", start, { name: LIST }) }),
    right: value,
  });
}
