/** Reads the files that say how code is to be understood, such as a tsconfig.json, and keeps what is wrong with them. */
import type { FileFault } from "../store/database.ts";
import { memoised } from "../support/collections.ts";
import { parseJson } from "../support/json.ts";
import { isWithin } from "../support/paths.ts";
import type { Project } from "./language.ts";
import { readUntrusted } from "./read.ts";

export function settingsReader(
  { root, repository }: Pick<Project, "root" | "repository">,
  exists: (path: string) => boolean,
  record: (fault: FileFault) => void,
): Pick<Project, "readSettings" | "readManifest" | "readJson" | "warn"> {
  const values = new Map<string, unknown>();
  const faulty = new Set<string>();

  /** Only the first mistake of a file is told, since the others tend to follow from it. */
  function warn(fault: FileFault): void {
    if (!faulty.has(fault.path)) record(fault);
    faulty.add(fault.path);
  }

  function readWithin(folder: string, path: string): string | undefined {
    const source = exists(path) ? readUntrusted(path, folder) : undefined;
    return typeof source === "object" ? source.text : undefined;
  }

  function readJson(path: string, consequence: string): unknown {
    if (!exists(path)) return undefined;
    const source = readUntrusted(path, repository);
    if (typeof source === "string") {
      warn({ path, message: `${source}, so ${consequence}` });
      return undefined;
    }
    const { value = null, fault } = parseJson(source.text);
    if (fault !== undefined)
      warn({
        path,
        position: source.positionAt(fault.offset),
        message: `${fault.message}, so ${consequence}`,
      });
    return value;
  }

  return {
    warn,
    readSettings: (path) => (isWithin(root, path) ? readWithin(root, path) : undefined),
    readManifest: (path) => readWithin(repository, path),
    readJson: (path, consequence) => memoised(values, path, () => readJson(path, consequence)),
  };
}
