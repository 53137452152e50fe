/** The files that only share an extension with TypeScript. */
import type { FilePlace } from "../../extract/language.ts";
import { headOf } from "../../extract/sniff.ts";
import { decodeText } from "../../support/decode.ts";

/** Qt's translations are `.ts`, and Tiled's tile sets `.tsx`. */
const XML = /^\s*(<\?xml\s|(<!--[\s\S]*?-->\s*)?<(!DOCTYPE\s|(TS|tileset)\s+\w+=|TS>\s*<context>))/;
const SYNC_BYTE = 0x47;
/** The length of a packet, and the place of its sync byte. Cameras write `.mts` with a time before each packet. */
const PACKET_LAYOUTS = [
  [188, 0],
  [192, 4],
  [204, 0],
];

/** A scan asks about each file several times. */
const verdicts = new WeakMap<FilePlace, boolean>();

export function isNamesake(file: FilePlace): boolean {
  if (!/\.(m?ts|tsx)$/i.test(file.path)) return false;
  if (!verdicts.has(file)) {
    const head = headOf(file);
    verdicts.set(file, isTransportStream(head) || XML.test(decodeText(head)));
  }
  return verdicts.get(file) === true;
}

/** The sync byte is a `G`, so a control character must also show that this is no text. */
function isTransportStream(head: Uint8Array): boolean {
  const isSynchronised = ([length, first]: number[]): boolean =>
    head.length >= length && head.every((byte, at) => at % length !== first || byte === SYNC_BYTE);
  return PACKET_LAYOUTS.some(isSynchronised) && head.some((byte) => byte < 9);
}
