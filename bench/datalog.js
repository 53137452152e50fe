// Recursive queries on seeded graphs, beside DuckDB. Loading the CSV is part of each time.
import { spawnSync } from "node:child_process";
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { measure, QUERN, race, ratioLine, seeded } from "./measure.js";

const here = (...parts) => join(import.meta.dirname, ...parts);

function hasDuckDb() {
  const isInstalled = () => existsSync(here("node_modules", "@duckdb", "node-api"));
  if (!isInstalled())
    spawnSync("npm install --no-package-lock --ignore-scripts", { cwd: here(), shell: true });
  return isInstalled();
}

/** Each node leads to a few others, so that most can reach most. */
function randomGraph(nodes, edges) {
  const random = seeded(1);
  return Array.from({ length: edges }, () => `${random(nodes)},${random(nodes)}\n`).join("");
}

export const datalog = {
  closure: (folder) => {
    writeFileSync(join(folder, "edge.csv"), randomGraph(4000, 12000));
    const command = [
      ...QUERN,
      "query",
      "run",
      here("programs", "closure.ql"),
      "--external",
      "edge=edge.csv",
      "--format",
      "csv",
      "--threads",
      "1",
    ];
    const peers = hasDuckDb()
      ? [() => measure([process.execPath, here("duckdb.js"), here("programs", "closure.sql")], folder)]
      : [];
    const [own, duckdb] = race([() => measure(command, folder, true), ...peers], 3);
    const tuples = Number(own.stdout.trim().split("\n")[1]);
    if (duckdb !== undefined && Number(duckdb.stdout) !== tuples)
      throw new Error(`Quern counts ${tuples} tuples, and DuckDB ${duckdb.stdout}`);
    return [
      duckdb === undefined
        ? "DuckDB could not be installed, and is skipped"
        : ratioLine(`${tuples} tuples, one thread each`, own, "DuckDB", duckdb),
      own.bytes === undefined
        ? "peak memory needs GNU time"
        : `peak memory: ${(own.bytes / tuples).toFixed(1)} bytes a tuple`,
    ];
  },
};
