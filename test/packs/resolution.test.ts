import { join } from "node:path";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { folderWith } from "../cli/quern.ts";
import { manifest, models, open, query, versionsOn } from "./helpers.ts";

// Small stand-ins, so that these tests do not change with the real built-in packs.
const installation = folderWith({
  "qlpacks/shared/qlpack.yml": manifest("quern/shared"),
  "qlpacks/toy/lib/qlpack.yml": manifest(
    "quern/toy-all",
    "1.0.0",
    { "quern/shared": "*" },
    { extractor: "toy" },
  ),
  "qlpacks/toy/lib/toy.qll": "extensible predicate sinks(string name);",
  "qlpacks/toy/queries/qlpack.yml": manifest(
    "quern/toy-queries",
    "1.0.0",
    { "quern/toy-all": "*" },
    { extractor: "toy", suites: "suites" },
  ),
  "qlpacks/toy/queries/suites/toy-code-scanning.qls": "- query: A.ql",
  "qlpacks/toy/queries/A.ql": query(),
  "qlpacks/toy/queries/B.ql": query(),
});
vi.mock("../../src/support/installation.ts", () => ({ packagePath: (path) => join(installation, path) }));
beforeEach(() => void vi.stubEnv("QUERN_CACHE_DIR", folderWith()));

const libraryOf = (root, options = {}) => versionsOn(open(options).packs.libraryPath(join(root, "q/Q.ql")));

describe("manifests", () => {
  test.each([
    ["name: a/b\nversion: 1.2", /qlpack.yml:2:10: error: `1.2` is not a version/],
    ["name: ../b", /:1:7: error: `..\/b` is not a pack name/],
    ["dependencies:\n  a/b: newest", /:2:8: error: `newest` is not a version range/],
    ["dependencies:\n  a/b: *", /:2:8: error: invalid YAML[\s\S]*in quotes/],
    ["dependencies: [a/b]", /:1:15: error: `dependencies` must be a mapping/],
    ["library: maybe", /:1:10: error: `library` must be true or false/],
    ["dataExtensions: ../*.yml", /:1:17: error: data extensions must be inside their pack/],
    ["dependencies:\n  a/b: ^2.0.0", /:2:3: error: cannot find the pack a\/b@\^2.0.0[\s\S]*pack install/],
  ])("%j is an error at its place", (text, error) => {
    expect(() => libraryOf(folderWith({ "q/qlpack.yml": text }))).toThrow(error);
  });

  test("may be codeql-pack.yml, with a byte-order mark, CRLF and older keys", () => {
    const text = "\uFEFFname: a/q\r\nversion: 1.0.0\r\nlibraryPathDependencies: codeql/toy-all\r\n";
    expect(libraryOf(folderWith({ "q/codeql-pack.yml": text }))).toEqual([
      "a/q@1.0.0",
      "quern/toy-all@1.0.0",
      "quern/shared@1.0.0",
    ]);
  });
});

describe("finding a dependency", () => {
  const needing = (range) => ({ "q/qlpack.yml": manifest("a/q", "1.0.0", { "a/lib": range }) });
  const lib = (version) => folderWith({ "deep/lib/qlpack.yml": manifest("a/lib", version) });

  test("additional packs come before the workspace, and that before the search path", () => {
    const root = folderWith({
      ...needing("*"),
      "codeql-workspace.yml": "provide: ['**/qlpack.yml']\nignore: [old]",
      "lib/qlpack.yml": manifest("a/lib", "2.0.0"),
      "old/qlpack.yml": manifest("a/lib", "9.0.0"),
    });
    const searchPath = [lib("3.0.0")];
    expect(libraryOf(root, { searchPath, additionalPacks: [lib("1.0.0")] })[1]).toBe("a/lib@1.0.0");
    expect(libraryOf(root, { searchPath })[1]).toBe("a/lib@2.0.0");
    expect(libraryOf(folderWith(needing("*")), { searchPath })[1]).toBe("a/lib@3.0.0");
  });

  test("of downloaded versions, the locked one is used, or else the newest in range", () => {
    const stored = ["1.2.0", "1.10.0", "2.0.0"].map((version) => [
      `packages/a/lib/${version}/qlpack.yml`,
      manifest("a/lib", version),
    ]);
    vi.stubEnv("QUERN_CACHE_DIR", folderWith(Object.fromEntries(stored)));
    const lock = {
      "q/codeql-pack.lock.yml": "lockVersion: 1.0.0\ndependencies:\n  a/lib:\n    version: 1.2.0",
    };
    expect(libraryOf(folderWith(needing("^1.0.0")))[1]).toBe("a/lib@1.10.0");
    expect(libraryOf(folderWith({ ...needing("^1.0.0"), ...lock }))[1]).toBe("a/lib@1.2.0");
    expect(() => libraryOf(folderWith({ ...needing("^2.0.0"), ...lock }))).toThrow(
      "has a/lib@1.2.0, which is not in the range ^2.0.0",
    );
  });

  test("a broken neighbour is a warning, and a twin an error", () => {
    const shelf = { "bad/qlpack.yml": "name: [", "one/qlpack.yml": manifest("a/lib") };
    const { packs, warnings } = open({ additionalPacks: [folderWith(shelf)] });
    const root = folderWith(needing("*"));
    expect(versionsOn(packs.libraryPath(join(root, "q")))).toEqual(["a/q@1.0.0", "a/lib@1.0.0"]);
    expect(warnings).toEqual([expect.stringContaining("skipped the pack")]);
    const twins = folderWith({ ...shelf, "two/qlpack.yml": manifest("a/lib") });
    expect(() => libraryOf(root, { additionalPacks: [twins] })).toThrow("a/lib@1.0.0 is in both");
  });

  test("imports are tried beside the importer, at its pack's root, and then in dependencies", () => {
    const files = ["q/sub/A", "q/A", "q/x/B", "lib/x/B", "lib/C"].map((name) => [`${name}.qll`, ""]);
    const root = folderWith({
      ...needing("*"),
      "lib/qlpack.yml": manifest("a/lib", "1.0.0", { "a/q": "*" }),
      ...Object.fromEntries(files),
    });
    const { packs } = open({ additionalPacks: [root] });
    const importer = join(root, "q/sub/Q.ql");
    const found = [["A"], ["x", "B"], ["C"], ["D"]].map((name) =>
      packs.resolveImport(packs.libraryPath(importer), name, importer),
    );
    expect(found).toEqual([
      ...["q/sub/A.qll", "q/x/B.qll", "lib/C.qll"].map((path) => join(root, path)),
      undefined,
    ]);
  });
});

describe("built-in packs", () => {
  test("stand in for CodeQL's, unless the real one is on the search path", () => {
    const root = folderWith({ "q/qlpack.yml": manifest("a/q", "1.0.0", { "codeql/toy-all": "^7.0.0" }) });
    const real = folderWith({ "qlpack.yml": manifest("codeql/toy-all", "7.1.0") });
    expect(libraryOf(root)[1]).toBe("quern/toy-all@1.0.0");
    expect(libraryOf(root, { searchPath: [real] })).toEqual(["a/q@1.0.0", "codeql/toy-all@7.1.0"]);
  });

  test("a lone file gets the library of its database, or the one that it imports", () => {
    const root = folderWith({
      "Toy.ql": "import Mine",
      "Mine.qll": "import toy",
      "Pure.ql": "// import toy",
    });
    const { packs } = open();
    expect(packs.libraryPath(join(root, "Toy.ql")).language).toBe("toy");
    expect(packs.libraryPath(join(root, "Pure.ql")).language).toBeUndefined();
    expect(packs.libraryPath(join(root, "Pure.ql"), "toy").language).toBe("toy");
  });

  test.each([[[]], [["code-scanning"]], [["toy-code-scanning.qls"]], [["codeql/toy-queries@^3.0.0:A.ql"]]])(
    "%j selects the default query",
    (specifiers) => {
      expect(
        open()
          .packs.queries(specifiers)
          .map(({ pathInPack }) => pathInPack),
      ).toEqual(["A.ql"]);
    },
  );

  test("take models written for CodeQL's library", () => {
    const root = folderWith({
      "qlpack.yml": manifest(
        "a/m",
        "1.0.0",
        {},
        { extensionTargets: { "codeql/toy-all": "^7.0.0" }, dataExtensions: "m.yml" },
      ),
      "m.yml": models("codeql/toy-all", "sinks", '["run"]'),
    });
    const { packs } = open();
    const library = packs.libraryPath(join(folderWith(), "Q.ql"), "toy");
    expect(packs.extensions(library, [root]).map(({ rows }) => rows)).toEqual([[["run"]]]);
  });
});
