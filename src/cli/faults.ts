import { CommanderError } from "commander";
import { QuernError } from "../support/diagnostic.ts";
import { ExitStatus } from "./command.ts";
import { printDiagnostics, printNotice } from "./output.ts";

const SYSTEM_FAULTS: Readonly<Record<string, string>> = {
  EACCES: "permission denied",
  EEXIST: "it already exists",
  EISDIR: "it is a folder",
  ENOENT: "no such file or folder",
  ENOSPC: "the disk is full",
  ENOTDIR: "a part of the path is not a folder",
  EPERM: "permission denied",
  EROFS: "the file system is read-only",
};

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
    const message = `cannot ${syscall}${path === undefined ? "" : ` ${path}`}: ${SYSTEM_FAULTS[code] ?? code}`;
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
