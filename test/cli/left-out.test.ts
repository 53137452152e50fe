// Which scripts are left out for what they hold.
import { expect, test } from "vitest";
import { FLAWED_JS, scanned } from "./flaws.ts";
import { folderWith } from "./quern.ts";

const packed = (count: number) => "function a(b){var c=b+1;if(c)return c}".repeat(count);
const JQUERY = `/*!\n * jQuery JavaScript Library v3.7.1\n * https://jquery.com/\n *\n * Released under the MIT license\n */\n`;

test("a file is minified as a whole, and not by one long line", () => {
  const written = {
    "image.js": `${FLAWED_JS}const logo = "${"QUJD;if".repeat(9000)}";\n`,
    "numbers.js": `const table = [${"1234, ".repeat(9000)}];\n${FLAWED_JS}`,
    "objects.js": `const rows = [${'{ id: 1, name: "a" }, '.repeat(900)}];\n${FLAWED_JS}`,
    "comment.js": `${FLAWED_JS}//# sourceMappingURL=data:;base64,${"A".repeat(50000)}\n`,
    "snippet.js": `${FLAWED_JS}${packed(40)}\n`,
    "one-line.js": `const note = "${"x".repeat(400)}";${FLAWED_JS.replaceAll("\n", " ")}`,
  };
  const minified = {
    "plain.js": packed(100),
    "licensed.js": `/*\n${" * Terms (see = below).\n".repeat(60)} */\n${packed(100)}\n`,
    "wrapped.js": `(function () {\n${`${packed(13)}\n`.repeat(20)}})();\n`,
    "templates.js": `${packed(50)};x=\`\n${"a { color: rgb(0, 0, 0) }\n".repeat(90)}\`;${packed(50)}`,
    "slashes.js": `r=/^\\/\\//;${packed(100)}`,
    "quotes.js": `r=/[\`"]/;${packed(100)}`,
    "named.min.js": FLAWED_JS,
  };
  const { alerts, gaps } = scanned([folderWith({ ...written, ...minified })]);
  expect(alerts).toEqual(Object.keys(written).sort());
  expect(gaps).toEqual(
    Object.keys(minified)
      .sort()
      .map((name) => `minified: ${name}`),
  );
});

test("a copy of a library is vendored, wherever it lies and whatever it is called", () => {
  const copies = [
    ["jQuery", JQUERY],
    ["jQuery", "/*! jQuery v1.12.4 | (c) jQuery Foundation | jquery.org/license */\n"],
    [
      "jQuery",
      "jQuery.fn = jQuery.prototype = {};\njQuery.extend = jQuery.fn.extend = f;\njQuery.event = {};\n",
    ],
    ["jQuery UI", "/*! jQuery UI - v1.13.2 - 2022-07-14\n* http://jqueryui.com */\n"],
    ["Bootstrap", "/*!\r\n  * Bootstrap v5.3.0-alpha1 (https://getbootstrap.com/)\r\n  */\r\n"],
    ["Bootstrap", "/* ======\n * Bootstrap: modal.js v3.4.1\n * Copyright 2011-2019\n */\n"],
    ["Lodash", "/**\n * @license\n * Lodash <https://lodash.com/>\n */\n"],
    ["Underscore", "//     Underscore.js 1.9.1\n//     (c) 2009-2018\n"],
    ["AngularJS", "/**\n * @license AngularJS v1.8.2\n */\n"],
    ["React", "/**\n * @license React\n * react-dom.development.js\n */\n"],
    ["Moment", "//! moment.js\n//! version : 2.29.4\n//! license : MIT\n"],
    ["D3", "// https://d3js.org v7.8.5 Copyright 2010-2023\n"],
  ];
  const own = {
    "jquery.js": "",
    "needs.js": "/*! Gallery v1.0 (c) Shop\n * Requires jQuery v1.7\n * jQuery 3.5 or later is best\n */\n",
    "note.js": "// jQuery 3.5.1\n",
    "plugin.js": "/*! jQuery Gallery Plugin v1.2.0 (c) Shop */\njQuery.fn.gallery = f;\n",
    "string.js": `const banner = \`\n${JQUERY}\`;\n`,
    "theme.js": "/*! Bootstrap v5.3 theme for the shop. Copyright Shop. */\n",
  };
  const files = [
    ...copies.map(([, start], index) => [`src/s${index + 10}.js`, start]),
    ...Object.entries(own),
  ];
  const root = folderWith({
    ...Object.fromEntries(files.map(([name, start]) => [name, start + FLAWED_JS])),
    "src/package.json": '{ "name": "jquery" }',
  });
  const { alerts, findings } = scanned([root]);
  expect(alerts).toEqual(Object.keys(own));
  expect(findings.gaps.map(({ reason, library }) => [reason, library])).toEqual(
    copies.map(([name]) => ["vendored", name]),
  );
  expect(scanned(["src/s10.js"], { cwd: root }).alerts).toEqual(["src/s10.js"]);
});

test("a library's own repository is scanned, but for the other libraries that it holds", () => {
  const cwd = folderWith({
    ".git/HEAD": "",
    "package.json": '{ "name": "jquery" }',
    "src/core.js": JQUERY + FLAWED_JS,
    "src/require.js": `/** @license RequireJS 2.3.6 Copyright */\n${FLAWED_JS}`,
  });
  expect(scanned([], { cwd })).toMatchObject({ alerts: ["src/core.js"], gaps: ["vendored: src/require.js"] });
  expect(scanned(["src"], { cwd }).alerts).toEqual(["core.js"]);
});

test("settings that git ignores are read with the code beside them", () => {
  const folder = folderWith({
    ".gitignore": "local.properties\ntarget/\n",
    "local.properties": "digest=MD5\n",
    "target/old.properties": "other=MD5\n",
    "A.java": `class A { void f(java.util.Properties p) throws Exception {
  java.security.MessageDigest.getInstance(p.getProperty("digest", "SHA-256"));
  java.security.MessageDigest.getInstance(p.getProperty("other", "SHA-256")); } }`,
  });
  const { alerts } = scanned([folder, "--suite", "security-extended"]).findings;
  expect(alerts.map(({ location }) => location.startLine)).toEqual([2]);
});
