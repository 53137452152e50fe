import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { readConfig } from "../../src/packs/index.ts";
import { folderWith } from "../cli/quern.ts";
import { manifest, open, query } from "./helpers.ts";

function select(suite) {
  const root = folderWith({
    "p/qlpack.yml": manifest("a/p"),
    "p/A.ql": query({ id: "x/a", kind: "problem", precision: "high", tags: "security\n *   cwe-1" }),
    "p/B.ql": query({ id: "x/b", kind: "problem", precision: "low", tags: "security" }),
    "p/sub/C.ql": query({ id: "y/c", kind: "metric" }),
    "p/precise.yml": "- include: {precision: high}",
    "p/suites/s.qls": suite,
    "o/qlpack.yml": manifest("a/o", "1.0.0", {}, { defaultSuite: [{ query: "D.ql" }] }),
    "o/D.ql": query({ id: "d" }),
    "o/E.ql": query({ id: "e" }),
    "o/e.qls": "- query: E.ql",
  });
  const queries = open({ additionalPacks: [root] }).packs.queries([join(root, "p/suites/s.qls")]);
  return queries.map(({ metadata }) => metadata.id).join(" ");
}

describe("suites", () => {
  test.each([
    ["- queries: .\n- query: A.ql", "x/a x/b y/c"],
    ["- queries: .\n- include: {kind: problem, precision: [low, medium]}", "x/b"],
    ["- queries: .\n- exclude: {id: /^x/}\n- include: {id: x/b}", "x/b y/c"],
    ["- queries: .\n- include: {tags contain: security}\n- exclude: {id: x/a}", "x/b"],
    ["- queries: .\n- include: {tags contain all: [security, cwe-1]}", "x/a"],
    ["- queries: .\n- exclude: {query path: /^sub//}\n- exclude: {query filename: A.ql}", "x/b"],
    ["- queries: .\n- exclude: {precision: //}", "y/c"],
    ["- queries: .\n- apply: precise.yml", "x/a"],
    ["- query: A.ql\n- exclude: {kind: problem}\n- query: B.ql", "x/b"],
    ["- qlpack: a/o", "d"],
    ["- import: e.qls\n  from: a/o", "e"],
  ])("%j selects %s", (suite, ids) => expect(select(suite)).toBe(ids));

  test.each([
    ["- querys: .", /s.qls:1:3: error: unknown key `querys`/],
    ["- query: Z.ql", /s.qls:1:10: error: there is no file Z.ql/],
    ["- queries: .\n  exclude: {id: a}", /s.qls:2:3: error: `exclude` must be a step of its own/],
    ["- include: {id: /(/}", /s.qls:1:17: error: Invalid regular expression/],
    ["- import: suites/s.qls", /a suite includes itself: s.qls -> s.qls/],
  ])("%j is an error at its place", (suite, error) => expect(() => select(suite)).toThrow(error));
});

describe("codeql-config.yml", () => {
  function read(text) {
    const root = folderWith({ "config.yml": text, "ql/A.ql": query() });
    const warnings: string[] = [];
    return {
      root,
      warnings,
      config: readConfig(join(root, "config.yml"), root, ({ message }) => warnings.push(message)),
    };
  }

  test("is read whole", () => {
    const { root, warnings, config } = read(`
name: Mine
paths: [./src/]
paths-ignore: ["**/*.test.js"]
disable-default-queries: true
queries: [{uses: security-extended}, {name: Ours, uses: ./ql}]
packs: {actions: ["a/b@^1.0.0:x.qls"]}
query-filters: [exclude: {id: x/a}]
threat-models: local
path-ignore: []`);
    expect(config).toEqual({
      name: "Mine",
      paths: ["src"],
      pathsIgnore: ["**/*.test.js"],
      disableDefaultQueries: true,
      suites: ["security-extended"],
      queries: [join(root, "ql")],
      packs: [{ specifier: "a/b@^1.0.0:x.qls", language: "actions" }],
      queryFilters: [{ action: "exclude", constraints: { id: ["x/a"] } }],
      threatModels: expect.objectContaining({ rows: [["local", true, 0]] }),
    });
    expect(warnings).toEqual(["`path-ignore` is ignored"]);
  });

  test.each([
    ["paths: [../x]", /:1:9: error: a path must not leave the source root/],
    ["queries: [uses: ..]", /:1:17: error: .. is outside the source root/],
    ["queries: [uses: o/r/ql@main]", /does not fetch queries from other repositories/],
    ["packs: [a/b@next]", /:1:9: error: `next` in a\/b@next is not a version range/],
    ["query-filters: [omit: {id: a}]", /:1:17: error: unknown key `omit`/],
  ])("%j is an error at its place", (text, error) => expect(() => read(text)).toThrow(error));
});
