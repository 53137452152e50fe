/** Tells what a file is from its first bytes, where its name does not. */
import { closeSync, constants, openSync, readSync } from "node:fs";
import { memoised } from "../support/collections.ts";
import { decodeText } from "../support/decode.ts";
import type { FilePlace, Selection } from "./language.ts";
import { interpreterIn } from "./shebang.ts";

const HEAD_BYTES = 1024;
/** Room for `#!` in UTF-16, after a byte-order mark. Most files need not be decoded to see that they lack it. */
const MARK_BYTES = 6;
const EXCLAMATION = 0x21;
const NOTHING = new Uint8Array();
/** A pipe must not hold up the scan. A link is not followed: its target is either listed too, or outside the tree. */
const CAUTIOUSLY = constants.O_RDONLY | constants.O_NONBLOCK | constants.O_NOFOLLOW;
/** No extension, a version as in `pip3.11`, or one that tells how a script is started but not its language. */
const SAYS_NO_LANGUAGE = /(^|\/)\.?[^./]+$|\d\.\d+$|\.([fs]?cgi|command|hook|run)$/i;

/** By the object and not by its path, so that a later scan in the same process looks again. */
const interpreters = new WeakMap<FilePlace, string | undefined>();
const scratch = new Uint8Array(HEAD_BYTES);

/** The first bytes of a file, or none if it cannot be read. They last until the next call. */
export function headOf({ absolutePath }: FilePlace): Uint8Array {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(absolutePath, CAUTIOUSLY);
    return scratch.subarray(0, readSync(descriptor, scratch, 0, HEAD_BYTES, 0));
  } catch {
    return NOTHING;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** Whether a walk of the tree looks for a `#!` line in a file of this name. Opening every file would be slow. */
export function mayBeScript(path: string): boolean {
  return SAYS_NO_LANGUAGE.test(path);
}

/** The program that the file's `#!` line names, such as `python`. A file that the user named may have any name. */
export function interpreterOf(file: FilePlace, selection: Selection): string | undefined {
  if (selection !== "named" && !mayBeScript(file.path)) return undefined;
  return memoised(interpreters, file, () => {
    const head = headOf(file);
    return head.subarray(0, MARK_BYTES).includes(EXCLAMATION) ? interpreterIn(decodeText(head)) : undefined;
  });
}

export function isRunBy(programs: RegExp, file: FilePlace, selection: Selection): boolean {
  return programs.test(interpreterOf(file, selection) ?? "");
}
