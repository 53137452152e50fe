import { annotationAt } from "./annotations.ts";
import type { Cursor } from "./cursor.ts";
import { afterPath } from "./paths.ts";
import type { TokenKind } from "./tokens.ts";

const OPENERS: ReadonlySet<TokenKind> = new Set([
  "class",
  "from",
  "import",
  "module",
  "newtype",
  "predicate",
  "select",
]);

/** Skips to what looks like the start of a declaration, or to the `}` that ends the enclosing one. */
export function skipToDeclaration(cursor: Cursor): void {
  let open = 0;
  while (!cursor.at("end") && !(cursor.at("}") && open === 0)) {
    if (cursor.at("{")) open++;
    else if (cursor.at("}")) open--;
    cursor.skip(1);
    if (open === 0 && atDeclaration(cursor)) return;
  }
}

/** Unlike the rules themselves, asks for more than a first token that could also open a formula. */
export function atDeclaration(cursor: Cursor): boolean {
  if (OPENERS.has(cursor.kind)) return true;
  if (!cursor.startsLine()) return false;
  const after = afterPath(cursor.kinds, cursor.index);
  const isHead = after >= 0 && cursor.kinds[after] === "lowerId" && cursor.kinds[after + 1] === "(";
  return isHead || cursor.doc !== undefined || annotationAt(cursor) !== undefined;
}
