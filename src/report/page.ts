/** A page that needs nothing but itself. Its policy lets only its own script run. */

import { hash } from "node:crypto";
import { readFileSync } from "node:fs";
import { packagePath } from "../support/installation.ts";

export function pageOf(script: "report" | "workbench", title: string, data?: unknown): string {
  // What is left of tabs in minified code is in its strings.
  const [code, style] = [`${script}.js`, "style.css"].map((name) =>
    readFileSync(packagePath("dist", "web", name), "utf8").replaceAll("\t", "\\t"),
  );
  const policy = `default-src 'none'; script-src 'sha256-${hash("sha256", code, "base64")}'; style-src 'unsafe-inline'; img-src data:; connect-src 'self'; base-uri 'none'; form-action 'none'`;
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width">
<meta name="referrer" content="no-referrer">
<link rel="icon" href="data:,">
<title>${title}</title>
<style>${style}</style>
<div id="app"><noscript>This page needs JavaScript.</noscript></div>
<script type="application/json" id="data">${JSON.stringify(data ?? null).replace(/[<\p{Cc}\p{Bidi_Control}]/gu, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`)}</script>
<script>${code}</script>
</html>
`;
}
