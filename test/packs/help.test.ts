import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { queryHelp } from "../../src/packs/index.ts";
import { folderWith, quern } from "../cli/quern.ts";
import { manifest, query } from "./helpers.ts";

function render(body) {
  const root = folderWith({
    "private.txt": "private",
    "p/qlpack.yml": manifest("a/p"),
    "p/Q.qhelp": `<!DOCTYPE qhelp SYSTEM "qhelp.dtd">\n<qhelp>${body}</qhelp>`,
    "p/part.inc.qhelp": "<qhelp><fragment><p>Shared.</p></fragment></qhelp>",
    "p/bad.py": "run('```')\n",
  });
  return queryHelp(join(root, "p/Q.ql"));
}

test("qhelp becomes Markdown", () => {
  const body = `<overview><p>Use <code>a*b</code>,
    <b>not </b>a*b &hArr; c.</p><include src="part.inc.qhelp"/></overview>
    <example><sample src="bad.py"/><table><tr><th>A</th></tr><tr><td>x|y</td></tr></table></example>
    <references><li><a href="https://example.com/a(1)">Mu&ntilde;oz</a></li></references>`;
  expect(render(body)?.split("\n\n")).toEqual([
    "Use `a*b`, **not** a\\*b ⇔ c.",
    "Shared.",
    "## Example",
    "````python\nrun('```')\n````",
    "| A |\n| --- |\n| x\\|y |",
    "## References",
    "- [Muñoz](https://example.com/a%281%29)\n",
  ]);
});

test.each([
  ["<p>open", /Q.qhelp:2:\d+: error: invalid XML/],
  ["<blink/>", /Q.qhelp:2:8: error: <blink> is not an element/],
  ['<sample src="../private.txt"/>', /Q.qhelp:2:8: error: ..\/private.txt is outside/],
  ['<include src="Q.qhelp"/>', /Q.qhelp includes itself/],
])("%s is an error at its place", (body, error) => expect(() => render(body)).toThrow(error));

test("generate query-help writes a page for each query, and never over a source", () => {
  const cwd = folderWith({
    "qlpack.yml": manifest("a/p"),
    "sub/A.ql": query({ name: "First" }),
    "sub/A.qhelp": "<qhelp><p>One.</p></qhelp>",
    "B.ql": query({ name: "Second" }),
    "B.md": "# Own title\n",
    "C.ql": query(),
  });
  const generate = (...words) => quern(["generate", "query-help", "--format=markdown", ...words], { cwd });
  expect(generate("sub/A.qhelp").stdout).toBe("# First\n\nOne.\n");
  expect(generate(".", "-o", "out")).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("C.ql has no .md or .qhelp"),
  });
  expect(["sub/A.md", "B.md"].map((page) => readFileSync(join(cwd, "out", page), "utf8"))).toEqual([
    "# First\n\nOne.\n",
    "# Own title\n",
  ]);
  expect(generate(".", "-o", ".")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("would replace its own source"),
  });
});
