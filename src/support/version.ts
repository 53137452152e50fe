import { readFileSync } from "node:fs";
import { packagePath } from "./installation.ts";

let version: string | undefined;

export function quernVersion(): string {
  version ??= JSON.parse(readFileSync(packagePath("package.json"), "utf8")).version as string;
  return version;
}
