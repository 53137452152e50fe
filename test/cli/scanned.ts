// Scans a folder through the command line, for tests about what is read.
import { execFileSync } from "node:child_process";
import type { Findings } from "../../src/report/formats/findings.ts";
import { quern } from "./quern.ts";

/** Five lines, which leave the body of a handler open. */
export const FLASK = `import os, sys
from flask import Flask, request
app = Flask(__name__)
@app.route("/")
def f():
`;

export function scanned(cwd: string, ...flags: string[]): Findings {
  const { stdout, stderr } = quern(["scan", ".", "--format=json", ...flags], { cwd });
  if (stdout === "") throw new Error(stderr);
  return JSON.parse(stdout);
}

export function placesOf({ alerts }: Findings): string[] {
  return [...new Set(alerts.map(({ location }) => `${location.path}:${location.startLine}`))].sort();
}

/** The lines that end in the comment `alert`. */
export function markedLines(files: Record<string, string>): string[] {
  const marked = Object.entries(files).flatMap(([path, text]) =>
    text
      .split("\n")
      .flatMap((line, index) => (/(#|\/\/) alert\r?$/.test(line) ? `${path}:${index + 1}` : [])),
  );
  return marked.sort();
}

export function commitAll(cwd: string): void {
  const identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"];
  for (const words of [["init"], ["add", "."], [...identity, "commit", "-m", "first"]])
    execFileSync("git", words, { cwd, stdio: "ignore" });
}
