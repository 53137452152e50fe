/** Turns the bytes of a file into text, however it was saved. */
import { isUtf8 } from "node:buffer";

/** How far to look for the zero bytes that give away UTF-16 without a byte-order mark. */
const SNIFFED_BYTES = 512;

/**
 * Reads UTF-8 and UTF-16, with or without a byte-order mark. Anything else is in the `declared` encoding, or failing
 * that in Windows-1252.
 */
export function decodeText(bytes: Uint8Array, declared?: string): string {
  return new TextDecoder(utf16Order(bytes) ?? (isUtf8(bytes) ? "utf-8" : legacyEncoding(declared))).decode(
    bytes,
  );
}

/** For a parser that ends lines only at LF and CRLF. Every offset stays as it is. */
export function withoutLoneReturns(text: string): string {
  return text.replace(/\r(?!\n)/g, "\n");
}

function legacyEncoding(declared = ""): string {
  const spellings = [
    declared,
    declared.replaceAll("_", "-"),
    declared
      .replace(/^cp932$/i, "shift_jis")
      .replace(/^cp936$/i, "gbk")
      .replace(/^cp949$/i, "euc-kr"),
  ];
  for (const spelling of spellings) {
    try {
      const { encoding } = new TextDecoder(spelling);
      if (!encoding.startsWith("utf")) return encoding;
    } catch {
      // The platform knows no such name.
    }
  }
  return "windows-1252";
}

function utf16Order(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const length = Math.min(bytes.length, SNIFFED_BYTES);
  const zeros = [0, 0];
  for (let index = 0; index < length; index++) if (bytes[index] === 0) zeros[index % 2]++;
  // A few characters have a zero on the other side.
  if (zeros[0] * 16 < zeros[1] && zeros[1] > length / 4) return "utf-16le";
  return zeros[1] * 16 < zeros[0] && zeros[0] > length / 4 ? "utf-16be" : undefined;
}

/** Encodes a text as `original` was, with its byte-order mark. Gives nothing if that encoding cannot hold it. */
export function encodeLike(original: Uint8Array, text: string): Uint8Array | undefined {
  const wide = utf16Order(original);
  const marks =
    [0xff, 0xfe].includes(original[0]) && wide !== undefined
      ? 2
      : Buffer.from("\ufeff").equals(original.subarray(0, 3))
        ? 3
        : 0;
  const whole = (marks > 0 ? "\ufeff" : "") + text;
  if (wide !== undefined)
    return wide === "utf-16le" ? Buffer.from(whole, "utf16le") : Buffer.from(whole, "utf16le").swap16();
  if (isUtf8(original)) return Buffer.from(whole);
  const repertoire = new TextDecoder("windows-1252").decode(
    Uint8Array.from({ length: 256 }, (_, code) => code),
  );
  const codes = Array.from(text, (character) => repertoire.indexOf(character));
  return codes.includes(-1) ? undefined : Uint8Array.from(codes);
}
