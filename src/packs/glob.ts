import { join } from "node:path";
import picomatch from "picomatch";
import { filesUnder, isFile, listFolder, portableRelative, subfolders } from "./paths.ts";

/** The files that globs match, in the order of the globs and then of their paths. Wildcards skip hidden folders. */
export function matchFiles(
  root: string,
  globs: readonly string[],
  ignored: readonly string[] = [],
): string[] {
  const isIgnored = picomatch(
    ignored.flatMap((glob) => [glob, `${glob}/**`]),
    { dot: true },
  );
  const files = globs.flatMap((glob) => expand(root, glob.split("/").filter(Boolean)));
  return [...new Set(files)].filter(
    (file) => ignored.length === 0 || !isIgnored(portableRelative(root, file)),
  );
}

/** Goes a segment at a time, so that only a `**` walks a whole tree. */
function expand(folder: string, segments: readonly string[]): string[] {
  const [segment, ...rest] = segments;
  if (segment === undefined) return isFile(folder) ? [folder] : [];
  if (!picomatch.scan(segment).isGlob) return expand(join(folder, segment), rest);
  if (segment.includes("**")) {
    const matches = picomatch(segments.join("/").replace(/\*\*(?=[^/])/g, "**/*"));
    return filesUnder(folder, /./).filter((file) => matches(portableRelative(folder, file)));
  }
  const matches = picomatch(segment);
  const names = rest.length > 0 ? subfolders(folder) : listFolder(folder).map((entry) => entry.name);
  return names.filter((name) => matches(name)).flatMap((name) => expand(join(folder, name), rest));
}
