import { CommanderError } from "commander";
import { QuernError } from "../support/diagnostic.ts";
import { describeFault } from "../support/files.ts";
import { ExitStatus } from "./command.ts";
import { printDiagnostics, printNotice } from "./output.ts";

/** Tells the user why a command stopped, and sets the exit status. */
export function handleFault(fault: unknown): void {
  if (fault instanceof CommanderError) {
    // Commander has printed the message or the help.
    process.exitCode = fault.exitCode === 0 ? ExitStatus.done : ExitStatus.error;
    return;
  }
  const { code, path, syscall } = (fault ?? {}) as NodeJS.ErrnoException;
  // The reader has what it wanted, as with `| head`.
  if (code === "EPIPE") return;
  process.exitCode = ExitStatus.error;
  if (fault instanceof QuernError) {
    printDiagnostics(fault.diagnostics);
  } else if (code !== undefined && syscall !== undefined) {
    const message = `cannot ${syscall}${path === undefined ? "" : ` ${path}`}: ${describeFault(fault)}`;
    printDiagnostics([{ severity: "error", message }]);
  } else {
    printInternalFault(fault);
  }
}

function printInternalFault(fault: unknown): void {
  const debugging = Boolean(process.env.QUERN_DEBUG);
  const detail = fault instanceof Error ? (debugging && fault.stack) || fault.message : String(fault);
  printNotice(`internal error: ${detail}`);
  printNotice("  This is a fault in Quern, not in your input. Please report it.");
  if (!debugging) printNotice("  hint: run again with QUERN_DEBUG=1 for a stack trace to include");
}
