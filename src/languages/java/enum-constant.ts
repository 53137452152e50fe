import type { Cursor } from "../../extract/typed/cursor.ts";
import { plainly } from "../../extract/typed/grammar.ts";
import type { Node, Of } from "../../extract/typed/tree.ts";
import type { Head } from "./java/types.ts";

/** The rules in which Java and Kotlin differ. */
interface Rules {
  head(cursor: Cursor): Head;
  args(cursor: Cursor): Node[];
  classBody(cursor: Cursor, owner: string): Node[];
}

/** A constant is a field that holds a new object of its enumeration, or of an anonymous subclass. */
export function enumConstant(cursor: Cursor, owner: string, { head, args, classBody }: Rules): Node {
  const { start, annotations } = head(cursor);
  const name = cursor.name();
  const own = (): Of<"TypeAccess"> => cursor.make("TypeAccess", start, { text: owner });
  const given = cursor.at("(") ? args(cursor) : [];
  const anonymous = cursor.at("{")
    ? cursor.make("TypeDecl", cursor.start, {
        ...plainly(),
        name: "",
        kind: "class",
        typeParameters: [],
        supers: [own()],
        body: classBody(cursor, ""),
      })
    : undefined;
  return cursor.make("Field", start, {
    name,
    annotations,
    modifiers: ["public", "static", "final"],
    declared: own(),
    init: cursor.make("New", start, { declared: own(), args: given, anonymous }),
  });
}
