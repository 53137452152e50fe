import { expect, test } from "vitest";
import { interpreterIn } from "../../src/extract/shebang.ts";

test.each([
  ["#!/usr/bin/python", "python"],
  ["#! /usr/bin/env  python3.13t -u\r\n", "python"],
  ["#!/usr/bin/env -S PYTHONPATH=/a/b python3 -X dev", "python"],
  ["#!/usr/bin/env -Spython3 -u", "python"],
  ["#!/usr/bin/env -u HOME --split-string='node --no-warnings'", "node"],
  ['#!"C:\\Program Files\\Python27\\python.exe" -u', "python"],
  ["#!/usr/bin/env -S uv run --with rich --script", "python"],
  ["#!/usr/bin/env -S poetry run python", "python"],
  ["#!/usr/bin/env nix-shell\n#! nix-shell -p a -i python3", "python"],
  ["#!/usr/bin/env -S deno run --allow-net", "deno"],
  ["#!/usr/bin/env -S npx -y tsx@4", "tsx"],
  ["#!./node_modules/.bin/ts-node-script", "ts-node-script"],
  ["#!/usr/bin/xcrun --sdk macosx swift", "swift"],
  ["#!/bin/sh -c python", "sh"],
  ["#!/usr/bin/env\npython", undefined],
  ["# !/usr/bin/python", undefined],
])("%j is run by %s", (text, program) => {
  expect(interpreterIn(text)).toBe(program);
});
