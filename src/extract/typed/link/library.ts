/** The signatures that come with Quern. */
import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { packagePath } from "../../../support/installation.ts";
import { splitSignatures } from "./signatures.ts";
import type { Library } from "./world.ts";

export function signatureText(language: string, file: string): string {
  const bytes = readFileSync(packagePath("signatures", language, file));
  return (file.endsWith(".gz") ? gunzipSync(bytes) : bytes).toString().replaceAll("\r", "");
}

export function shippedLibrary(language: string, ...files: string[]): Library {
  const known = splitSignatures(files.map((file) => signatureText(language, file)).join("\n"));
  return (name) => known.get(name);
}
