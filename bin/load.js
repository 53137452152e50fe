// Runs the bundle with the bytecode that V8 made of it during the build, which halves the time to start.
const { readFileSync, writeFileSync } = require("node:fs");
const { dirname, join } = require("node:path");
const { setFlagsFromString } = require("node:v8");
const { Script } = require("node:vm");

const filename = join(__dirname, "..", "dist", "quern.cjs");
// A scan never runs the compiler, and so does not pay for loading its bytecode.
const cacheFile = `${filename}.${process.argv[2] === "scan" ? "scan" : "other"}.bytecode`;

function readCache() {
  try {
    return readFileSync(cacheFile);
  } catch {
    return undefined;
  }
}

/** V8 passes over bytecode from another version of itself. The build sets `saves`. */
exports.run = (saves = false) => {
  // In a short run, optimising code that is only warm takes more from the main thread than it gives back.
  // Later versions of V8 lack the flag, and complain of it on standard error.
  if (process.versions.node.startsWith("20.")) setFlagsFromString("--interrupt-budget=1000000");
  const code = `(function (require, __filename, __dirname) {${readFileSync(filename, "latin1")}\n})`;
  const script = new Script(code, { filename, cachedData: readCache() });
  if (saves) process.on("exit", () => writeFileSync(cacheFile, script.createCachedData()));
  script.runInThisContext()(require, filename, dirname(filename));
};
