/** Reads a file that nobody vouches for. */
import { readFileSync, realpathSync, statSync } from "node:fs";
import { decodeText } from "../support/decode.ts";
import { describeFault } from "../support/files.ts";
import { isWithin } from "../support/paths.ts";
import { SourceText } from "../support/source.ts";

const MEGABYTE = 1 << 20;
const HEAD_BYTES = 1024;
export const MAX_FILE_MEGABYTES = 16;

/** Compilers accept a zero in a string or a comment, so that alone does not decide. */
function isBinary(text: string): boolean {
  if (!text.includes("\0")) return false;
  return text.replace(/[^\p{Cc}]|\s/gu, "").length * 100 > text.length;
}

/** Gives the text, or why there is none. */
export function readUntrusted(
  path: string,
  root: string,
  declaredEncoding?: (start: string) => string | undefined,
): SourceText | string {
  try {
    if (!isWithin(root, realpathSync(path))) return "it is a link that leads out of the source root";
    const status = statSync(path);
    if (!status.isFile()) return "it is not a regular file";
    if (status.size > MAX_FILE_MEGABYTES * MEGABYTE)
      return `it is larger than the limit of ${MAX_FILE_MEGABYTES} MB`;
    const bytes = readFileSync(path);
    const text = decodeText(bytes, declaredEncoding?.(bytes.toString("latin1", 0, HEAD_BYTES)));
    return isBinary(text) ? "it is not a text file" : new SourceText(path, text);
  } catch (error) {
    return `cannot read it: ${describeFault(error)}`;
  }
}
