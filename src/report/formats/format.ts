import type { Report } from "../model.ts";
import type { Painter } from "../terminal.ts";

export interface FormatOptions {
  /** Paths meant to be opened here, in text and annotations, are relative to this folder. */
  readonly folder: string;
  readonly paint: Painter;
  /** Told when something is left out to keep within a limit. */
  readonly warn: (message: string) => void;
  readonly sarifCategory?: string;
  readonly sarifAddFileContents?: boolean;
  readonly sarifAddSnippets?: boolean;
}

export type Formatter = (report: Report, options: FormatOptions) => string;
