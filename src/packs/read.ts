import { readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { SourceText } from "../support/source.ts";
export function readSource(path: string): SourceText {
  return new SourceText(path, readFileSync(path, "utf8").replace(/^\uFEFF/, ""));
}

export function cacheFolder(): string {
  return process.env.QUERN_CACHE_DIR ?? join(homedir(), ".cache", "quern");
}
