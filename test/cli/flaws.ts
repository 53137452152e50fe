// Small programs with one alert each, for tests that are about which files are read.
import { quern, type RunOptions } from "./quern.ts";

export const FLAWED_JS = `const express = require("express");
const cp = require("child_process");
express().get("/", (req, res) => { cp.exec("ls " + req.query.d); });
`;

export const FLAWED_PY = `import os
from flask import Flask, request
app = Flask(__name__)
@app.route("/")
def f():
    os.system("ls " + request.args["d"])
    return "ok"
`;

/** Scans, and gives the files that have alerts, and each gap as a line. */
export function scanned(words: string[], options?: RunOptions) {
  const run = quern(["scan", ...words, "--format", "json"], options);
  return { ...run, ...digest(run.stdout || run.stderr) };
}

export function digest(json: string) {
  const findings = JSON.parse(json);
  return {
    findings,
    alerts: findings.alerts.map(({ location }) => location.path),
    gaps: findings.gaps?.map(
      (gap) => `${gap.reason ?? gap.language ?? gap.kind}: ${gap.path}${gap.folder ? "/" : ""}`,
    ),
  };
}
