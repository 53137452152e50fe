/** Writes CodeQL's YAML tables. Their tags, labels, extents and error texts follow its extractor, so that its packs run. */
import { type LocalId, THIS_FILE } from "../../../extract/facts.ts";
import type { Position, SourceText } from "../../../support/source.ts";
import { type Writer, YAML_KINDS } from "../schema.ts";
import { nextToken } from "./parse.ts";
import type { YamlError, YamlNode, YamlScalar, YamlStream } from "./tree.ts";

/** The entities that stand for a node. */
export interface YamlIds {
  readonly id: LocalId;
  readonly location: LocalId;
}

export function writeYaml(writer: Writer, { documents, comments }: YamlStream): Map<YamlNode, YamlIds> {
  const { source } = writer;
  const ids = new Map<YamlNode, YamlIds>();

  function write(node: YamlNode, parent: LocalId, index: number): void {
    const id = writer.newId();
    const location = writer.locateBetween(source.positionAt(node.start), lastPosition(source, node));
    ids.set(node, { id, location });
    writer.add("yaml", [
      id,
      YAML_KINDS.indexOf(node.kind),
      parent,
      index,
      tagOf(node),
      labelOf(source.text, node),
    ]);
    writer.add("yaml_locations", [id, location]);
    if (node.anchor !== undefined) writer.add("yaml_anchors", [id, node.anchor]);
    if (node.kind === "alias") writer.add("yaml_aliases", [id, node.name]);
    else if (node.kind === "scalar")
      writer.add("yaml_scalars", [id, node.style.charCodeAt(0) || 0, node.value]);
    else {
      node.children.forEach((child, place) => {
        write(child, id, node.kind === "sequence" ? place : ((place >> 1) + 1) * (place % 2 === 0 ? 1 : -1));
      });
    }
  }

  for (const [index, document] of documents.entries()) write(document, THIS_FILE, index);
  for (const { start, end } of comments) {
    writer.add("yaml_comments", [
      writer.newId(),
      source.text.slice(start + 1, end),
      writer.locate(start, end),
    ]);
  }
  return ids;
}

export function writeYamlError(writer: Writer, { message, offset }: YamlError): void {
  const id = writer.newId();
  const found = tokenName(writer.source.text.slice(offset));
  const isMisplaced = message.startsWith("bad indentation") && found !== undefined;
  writer.add("yaml_errors", [id, isMisplaced ? `expected <block end>, but found '${found}'` : message]);
  writer.add("yaml_locations", [id, writer.locate(offset, offset + 1)]);
}

function tokenName(rest: string): string | undefined {
  if (/^-\s/.test(rest)) return "<block sequence start>";
  if (/^[^\s:#][^\n#]*:\s/.test(rest)) return "<block mapping start>";
  return /^[\w"']/.test(rest) ? "<scalar>" : undefined;
}

/** A block collection runs up to the next token. An end in the first column moves back to just past the line before. */
function lastPosition(source: SourceText, node: YamlNode): Position {
  const { text } = source;
  let end = "isFlow" in node && !node.isFlow ? nextToken(text, node.end) : node.end;
  if (end > node.start && /[\r\n]/.test(text[end - 1])) {
    while (/[\r\n]/.test(text.charAt(end - 1))) end--;
    return source.positionAt(end);
  }
  const { line, column } = source.positionAt(end);
  return { line, column: column - 1 };
}

const LABEL_LENGTH = 20;
const LABEL_ENDS = 7;
const REST_OF_LINE = /[^\r\n]*/y;

/** The first line of the node's text, shortened. */
export function labelOf(text: string, node: YamlNode): string {
  const end = "isFlow" in node && !node.isFlow ? Infinity : node.end;
  REST_OF_LINE.lastIndex = node.start;
  REST_OF_LINE.test(text);
  const line = text.slice(node.start, Math.min(end, REST_OF_LINE.lastIndex));
  const short =
    line.length > LABEL_LENGTH ? `${line.slice(0, LABEL_ENDS)} ... ${line.slice(-LABEL_ENDS)}` : line;
  return short.replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

const STANDARD = "tag:yaml.org,2002:";

/** What YAML 1.1 makes of a plain scalar. */
const IMPLICIT_TAGS: readonly (readonly [string, RegExp])[] = [
  ["bool", /^(?:[Yy]es|YES|[Nn]o|NO|[Tt]rue|TRUE|[Ff]alse|FALSE|[Oo]n|ON|[Oo]ff|OFF)$/],
  ["null", /^(?:~|[Nn]ull|NULL|)$/],
  ["merge", /^<<$/],
  ["int", /^[-+]?(?:0b[01_]+|0x[\da-fA-F_]+|0[0-7_]*|[1-9][\d_]*(?::[0-5]?\d)*)$/],
  [
    "float",
    /^(?:[-+]?(?:\d[\d_]*(?:\.[\d_]*|(?=[eE]))|\.[\d_]+)(?:[eE][-+]?\d+)?|[-+]?\.(?:inf|Inf|INF)|\.(?:nan|NaN|NAN))$/,
  ],
  ["timestamp", /^\d{4}-\d\d?-\d\d?(?:[Tt\s]+\d\d?:\d\d:\d\d(?:\.\d*)?\s*(?:Z|[-+]\d\d?(?::\d\d)?)?)?$/],
];

function tagOf(node: YamlNode): string {
  if (node.kind === "alias") return "";
  if (node.tag !== undefined) return node.tag.replace(/^!!/, STANDARD).replace(/^!<(.*)>$/, "$1");
  return STANDARD + (node.kind === "scalar" ? implicitTag(node) : node.kind === "mapping" ? "map" : "seq");
}

function implicitTag({ style, value }: YamlScalar): string {
  return (style === "" && IMPLICIT_TAGS.find(([, shape]) => shape.test(value))?.[0]) || "str";
}
