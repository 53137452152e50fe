/** CodeQL's `paths` and `paths-ignore`, over root-relative paths. */
export interface PathFilter {
  admits(file: string): boolean;
  /** Whether nothing below the folder can be admitted. */
  skipsFolder(folder: string): boolean;
}

export async function pathFilter(
  paths: readonly string[],
  pathsIgnore: readonly string[],
): Promise<PathFilter> {
  const included = paths.length === 0 ? (): boolean => true : await matcher(paths);
  const ignored = pathsIgnore.length === 0 ? (): boolean => false : await matcher(pathsIgnore);
  return { admits: (file) => included(file) && !ignored(file), skipsFolder: ignored };
}

/** A pattern matches whole path segments, and one that matches a folder matches all that is below it. */
async function matcher(patterns: readonly string[]): Promise<(path: string) => boolean> {
  const { default: picomatch } = await import("picomatch");
  const globs = patterns.flatMap((pattern) => {
    const glob = pattern
      .replace(/^(\.?\/)+|\/+$/g, "")
      .replace(/\/\*\*$/, "/*")
      // Folders such as `(admin)` and `[id]` are common, and CodeQL takes these characters literally.
      .replace(/[()[\]+!]/g, "\\$&");
    return glob === "" || glob === "." ? ["**"] : [glob, `${glob}/**/*`];
  });
  const matches = picomatch(globs, { dot: true });
  return (path) => matches(path);
}
