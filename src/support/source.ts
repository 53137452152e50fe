/** A place in a text. Both are one-based, and columns count UTF-16 units. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** A decoded file, with the means to turn offsets into lines and columns. */
export class SourceText {
  readonly path: string;
  readonly text: string;
  private starts: number[] | undefined;

  constructor(path: string, text: string) {
    this.path = path;
    this.text = text;
  }

  get lineCount(): number {
    return this.lineStarts().length;
  }

  positionAt(offset: number): Position {
    const starts = this.lineStarts();
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - starts[low] + 1 };
  }

  offsetAt({ line, column }: Position): number {
    return (this.lineStarts()[line - 1] ?? this.text.length) + column - 1;
  }

  /** The text of a one-based line, without its line break. */
  line(line: number): string {
    const starts = this.lineStarts();
    return this.text.slice(starts[line - 1] ?? this.text.length, starts[line]).replace(/\r?\n$|\r$/, "");
  }

  private lineStarts(): number[] {
    if (this.starts === undefined) {
      this.starts = [0];
      const lineBreak = /\r\n?|\n/g;
      while (lineBreak.test(this.text)) this.starts.push(lineBreak.lastIndex);
    }
    return this.starts;
  }
}

/** A stretch of a file, as offsets; `end` is exclusive. */
export interface Span {
  readonly source: SourceText;
  readonly start: number;
  readonly end: number;
}
