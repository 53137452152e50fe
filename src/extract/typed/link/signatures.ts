/**
 * The signatures of libraries, as text. A type is a line, and its members are the indented lines after it:
 *
 *     interface java.util.List<E> : java.util.Collection<E>
 *      get(int) E
 *      static <T> of(T...) java.util.List<T>
 *      <init>(int)
 *      static EMPTY java.util.List<?>
 *
 * `open` before a type says that it has more than is listed, and `final` that it has no subtypes. `+T` is `? extends T`,
 * and `-T` is `? super T`. The kind `package` holds what belongs to no type, where `Receiver::name(...)` is an extension.
 */
import type { MemberDeclaration, TypeDeclaration, TypeParameterDeclaration } from "../unit.ts";

const HEADER = /^(open |final )?(\w+) ([\w.$/-]+)(?:<([^:]*)>)?(?: : (.*))?$/;
const MEMBER =
  /^ ((?:(?:static|abstract) )*)(?:<([^ ]*)> )?(?:([^ ]+)::)?([\w$<>]+)(?:\((.*)\))?(?: (\S+))?$/;

/** By qualified name, the text of each type. It is parsed only if it is used. */
export function splitSignatures(text: string): Map<string, string> {
  const blocks = text
    .replace(/^#.*\n/gm, "")
    .split(/\n(?! )/)
    .filter((block) => block.trim() !== "");
  return new Map(
    blocks.map((block) => [(/([\w.$/-]+)(?=[<\n]| :|$)/.exec(block) as RegExpExecArray)[1], block]),
  );
}

/** Splits at the commas that are inside no angle brackets. */
export function splitTypes(text: string | undefined): string[] {
  const parts: string[] = [];
  for (let [at, start, depth] = [0, 0, 0]; text && at <= text.length; at++) {
    depth += text[at] === "<" ? 1 : text[at] === ">" ? -1 : 0;
    if (at < text.length && (depth > 0 || text[at] !== ",")) continue;
    parts.push(text.slice(start, at).trim());
    start = at + 1;
  }
  return parts;
}

function typeParametersIn(text: string | undefined): TypeParameterDeclaration[] {
  return splitTypes(text).map((part) => ({ name: part.split("=")[0], bound: part.split("=")[1] }));
}

function parseMember(line: string): MemberDeclaration {
  const match = MEMBER.exec(line);
  if (match === null) throw new Error(`This is no signature: ${line}`);
  const [, modifiers, generics, receiver, name, params, type] = match;
  return {
    name,
    kind: name === "<init>" ? "constructor" : params === undefined ? "field" : "method",
    type: type ?? "void",
    params: splitTypes(params).map((text) => ({ name: "", type: text.replace("...", "[]") })),
    typeParameters: typeParametersIn(generics),
    modifiers: [
      "public",
      ...modifiers.split(" ").filter(Boolean),
      ...(params?.includes("...") ? ["varargs"] : []),
    ],
    receiver,
  };
}

export function parseSignatures(block: string): TypeDeclaration & { readonly isOpen: boolean } {
  const [header, ...lines] = block.trimEnd().split("\n");
  const [, mark, kind, name, generics, supers] = HEADER.exec(header) as RegExpExecArray;
  return {
    name,
    kind,
    isOpen: mark === "open ",
    modifiers: mark === "final " ? ["public", "final"] : ["public"],
    typeParameters: typeParametersIn(generics),
    supers: splitTypes(supers),
    members: lines.map(parseMember),
  };
}
