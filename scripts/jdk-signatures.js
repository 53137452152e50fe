// `node scripts/jdk-signatures.js JAVA_HOME` writes signatures/java/jdk.txt.gz from the modules of a JDK.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { unzipSync } from "fflate";

const MODULES = "base logging naming net.http rmi scripting sql xml".split(" ").map((name) => `java.${name}`);
const PUBLIC_API = /^classes\/(javax?|org\/(w3c|xml)|com\/sun\/net\/httpserver)\/.*\.class$/;
/** A module file is a zip file after this many bytes. */
const HEADER = 4;

const project = (...parts) => join(import.meta.dirname, "..", ...parts);
const [reader] = buildSync({
  entryPoints: [project("src/languages/java/class-file.ts")],
  bundle: true,
  format: "esm",
  write: false,
}).outputFiles;
const { signaturesOfClass } = await import(`data:text/javascript,${encodeURIComponent(reader.text)}`);
const blocks = [...MODULES, "jdk.httpserver"].flatMap((module) => {
  const classes = unzipSync(readFileSync(join(process.argv[2], "jmods", `${module}.jmod`)).subarray(HEADER), {
    filter: ({ name }) => PUBLIC_API.test(name),
  });
  return Object.keys(classes)
    .sort()
    .flatMap((name) => signaturesOfClass(classes[name]) ?? []);
});
writeFileSync(project("signatures/java/jdk.txt.gz"), gzipSync(`${blocks.join("\n")}\n`, { level: 9 }));
console.log(`${blocks.length} types`);
