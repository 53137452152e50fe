// `npm run bench [-- NAME...]`. Every figure is a ratio to a peer that ran just before or after.

import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { applications } from "./applications.js";
import { datalog } from "./datalog.js";
import { scans } from "./scans.js";
import { kernels } from "./simd.js";
import { workbench } from "./workbench.js";

const wanted = process.argv.slice(2);
const all = { ...scans, ...datalog, ...kernels, ...applications, ...workbench };
const unknown = wanted.find((name) => !(name in all));
if (unknown !== undefined) {
  console.error(`There is no benchmark called ${unknown}. There are: ${Object.keys(all).join(", ")}.`);
  process.exit(2);
}
for (const [name, run] of Object.entries(all)) {
  if (wanted.length > 0 && !wanted.includes(name)) continue;
  const folder = mkdtempSync(join(tmpdir(), "quern-bench-"));
  try {
    console.log(`${name}\n${(await run(folder)).map((line) => `  ${line}`).join("\n")}`);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
