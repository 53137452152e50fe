import { blankUnsafe } from "./terminal.ts";

/** Hears that `done` of `total` steps of a stage have finished. */
export type ProgressListener = (stage: string, done: number, total: number) => void;

interface Terminal {
  readonly columns?: number;
  write(text: string): unknown;
}

const QUIET_MILLISECONDS = 500;
const REDRAW_MILLISECONDS = 80;
const BAR_WIDTH = 20;
const CLEAR_LINE = "\r\x1b[K";

/**
 * A one-line bar that appears only once work has proved long. It is drawn when told of progress, since
 * evaluation lets no timer run, and never hides the cursor, so that Ctrl-C has nothing to restore.
 */
export class ProgressBar {
  private readonly terminal: Terminal;
  private nextDraw = performance.now() + QUIET_MILLISECONDS;
  private visible = false;

  constructor(terminal: Terminal) {
    this.terminal = terminal;
  }

  update(stage: string, done: number, total: number): void {
    const now = performance.now();
    if (now < this.nextDraw) return;
    this.nextDraw = now + REDRAW_MILLISECONDS;
    const filled = Math.round((BAR_WIDTH * Math.min(done, total)) / Math.max(1, total));
    const line = `[${"#".repeat(filled).padEnd(BAR_WIDTH, "-")}] ${done}/${total} ${blankUnsafe(stage)}`;
    this.terminal.write(CLEAR_LINE + line.slice(0, (this.terminal.columns || 80) - 1));
    this.visible = true;
  }

  clear(): void {
    if (this.visible) this.terminal.write(CLEAR_LINE);
    this.visible = false;
  }
}
