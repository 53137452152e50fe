// `npm start` scans the examples; `npm start -- ARGUMENTS` runs any command.
import "./ready.js";

if (process.argv.length === 2) process.argv.push("scan", "examples");
// npm moves to the package's folder, but paths are meant from where the user stands.
else process.chdir(process.env.INIT_CWD ?? ".");
await import("../bin/quern.js");
