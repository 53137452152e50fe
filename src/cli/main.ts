import { handleFault } from "./faults.ts";
import { buildProgram } from "./program.ts";

// Ctrl-C keeps its default action: a handler could not run until a long evaluation had finished.
process.on("uncaughtException", (fault) => {
  handleFault(fault);
  process.exit();
});

const words = process.argv.slice(2);
buildProgram(words)
  .then((program) => program.parseAsync(words, { from: "user" }))
  .catch(handleFault);
