/** Reads a file that nobody vouches for. */
import { readFileSync, realpathSync, statSync } from "node:fs";
import { decodeText } from "../support/decode.ts";
import { describeFault } from "../support/files.ts";
import { isNotebook, withoutOutputs } from "../support/notebook.ts";
import { isWithin } from "../support/paths.ts";
import { SourceText } from "../support/source.ts";

const MEGABYTE = 1 << 20;
const HEAD_BYTES = 1024;
export const MAX_FILE_MEGABYTES = 16;
/** Nearly all of a large notebook is outputs, which are dropped as it is read. */
const MAX_NOTEBOOK_MEGABYTES = 256;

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
    const limit = isNotebook(path) ? MAX_NOTEBOOK_MEGABYTES : MAX_FILE_MEGABYTES;
    if (status.size > limit * MEGABYTE) return `it is larger than the limit of ${limit} MB`;
    const bytes = readFileSync(path);
    const text = decodeText(bytes, declaredEncoding?.(bytes.toString("latin1", 0, HEAD_BYTES)));
    if (isBinary(text)) return "it is not a text file";
    return new SourceText(path, isNotebook(path) ? withoutOutputs(text) : text);
  } catch (error) {
    return `cannot read it: ${describeFault(error)}`;
  }
}
