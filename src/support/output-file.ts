/** Writes to a path that the user named, which may be a file, a link, a pipe or a device. */
import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  lstatSync,
  mkdirSync,
  readlinkSync,
  realpathSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { renamePath } from "./files.ts";
import { stagingPath } from "./temporary.ts";

/** Where `/dev/stdout` and the shell's `>(command)` lead. */
const DESCRIPTORS = /^\/(?:dev|proc\/.*)\/fd$/;
/** The folder is closed to us, the file is another user's, or it is mounted by itself, as `docker -v` does. */
const IRREPLACEABLE = ["EACCES", "EPERM", "EROFS", "EBUSY", "EXDEV"];

/**
 * However the process ends, a file has its old content or its new, and keeps its permissions and the links to it. What
 * cannot be replaced by another file, such as a pipe, is written in place.
 */
export function writeOutputFile(path: string, content: string | Uint8Array): void {
  if (statSync(dirname(path), { throwIfNoEntry: false }) === undefined)
    mkdirSync(dirname(path), { recursive: true });
  const old = statSync(path, { throwIfNoEntry: false });
  const file = old === undefined || (old.isFile() && old.nlink === 1) ? fileBehind(path) : undefined;
  if (file !== undefined) {
    try {
      replace(file, content, old);
      return;
    } catch (error) {
      const fault = error as NodeJS.ErrnoException;
      if (old === undefined || !IRREPLACEABLE.includes(fault.code ?? ""))
        throw Object.assign(fault, { path });
    }
  }
  writeFileSync(path, content);
}

/** Where the links of a path lead, which need not exist yet. Nothing if they lead to a file that a process has open. */
function fileBehind(path: string): string | undefined {
  const folder = realpathSync.native(dirname(path));
  if (DESCRIPTORS.test(folder)) return undefined;
  const file = join(folder, basename(path));
  const isLink = lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? fileBehind(resolve(folder, readlinkSync(file))) : file;
}

function replace(file: string, content: string | Uint8Array, old: Stats | undefined): void {
  // A rename would get round a file's being read-only.
  if (old !== undefined) accessSync(file, constants.W_OK);
  const staged = stagingPath(file);
  try {
    writeFileSync(staged, content, { flag: "wx", mode: old?.mode, flush: true });
    if (old !== undefined) {
      const { uid, gid } = statSync(staged);
      if (uid !== old.uid || gid !== old.gid) chownSync(staged, old.uid, old.gid);
      chmodSync(staged, old.mode);
    }
    renamePath(staged, file);
  } finally {
    rmSync(staged, { force: true });
  }
}
