// Runs a file of SQL on two threads, and prints the first value of its last result.
import { readFileSync } from "node:fs";
import { DuckDBInstance } from "@duckdb/node-api";

const connection = await (await DuckDBInstance.create(":memory:", { threads: "2" })).connect();
const result = await connection.runAndReadAll(readFileSync(process.argv[2], "utf8"));
console.log(String(result.getRows()[0][0]));
