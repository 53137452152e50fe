import { type Fill, type Group, isSequence, type Layout, type Remark } from "./layout.ts";

const LINE_WIDTH = 100;

/** A layout that is still to be written. */
interface Task {
  readonly layout: Layout;
  readonly margin: number;
  readonly flat: boolean;
  /** In a fill, the item to go on with. */
  readonly item: number;
}

/** Chooses the line breaks of a layout, and writes it out. */
export function render(layout: Layout): string {
  const page = new Page();
  const tasks: Task[] = [{ layout, margin: 0, flat: false, item: 0 }];
  for (let task = tasks.pop(); task !== undefined; task = tasks.pop()) step(task, tasks, page);
  return page.toString();
}

function step(task: Task, tasks: Task[], page: Page): void {
  const { layout, margin, flat } = task;
  if (typeof layout === "string") page.write(layout);
  else if (isSequence(layout)) {
    for (let i = layout.length - 1; i >= 0; i--) tasks.push({ layout: layout[i], margin, flat, item: 0 });
  } else if (layout.kind === "break") {
    if (flat && layout.flat !== undefined) page.write(layout.flat);
    else page.breakLine(margin, layout.leavesBlankLine);
  } else if (layout.kind === "group") {
    tasks.push({ layout: layout.content, margin, flat: flat || fits(layout, page.room), item: 0 });
  } else if (layout.kind === "indent") {
    tasks.push({ layout: layout.content, margin: margin + layout.width, flat, item: 0 });
  } else if (layout.kind === "fill") stepFill(layout, task, tasks, page);
  else page.remark(layout, margin);
}

function stepFill(fill: Fill, { margin, flat, item }: Task, tasks: Task[], page: Page): void {
  if (item + 1 < fill.items.length) tasks.push({ layout: fill, margin, flat, item: item + 1 });
  const next = fill.items[item];
  if (next === undefined) return;
  if (item > 0) {
    if (flat || fits(next, page.room - 1)) page.write(" ");
    else page.breakLine(margin, false);
  }
  tasks.push({ layout: next, margin, flat, item: 0 });
}

/** What follows a group is not counted: by custom, a `)`, ` and` or ` {` may pass the margin. */
function fits(group: Group, room: number): boolean {
  return !group.broken && roomAfter(group.content, room) >= 0;
}

/** The room that is left after a layout on one line. Stops measuring once that is negative. */
function roomAfter(layout: Layout, room: number): number {
  if (typeof layout === "string") return room - layout.length;
  if (isSequence(layout)) {
    let left = room;
    for (let i = 0; i < layout.length && left >= 0; i++) left = roomAfter(layout[i], left);
    return left;
  }
  if (layout.kind === "break") return room - (layout.flat?.length ?? 0);
  if (layout.kind === "remark") return room - layout.text.length;
  if (layout.kind === "fill") return roomAfter(layout.items, room - Math.max(0, layout.items.length - 1));
  return roomAfter(layout.content, room);
}

class Page {
  private readonly lines: string[] = [];
  private margin = 0;
  /** The current line, without its margin. */
  private text = "";

  get room(): number {
    return LINE_WIDTH - this.margin - this.text.length;
  }

  write(text: string): void {
    if (text !== " " || this.text !== "") this.text += text;
  }

  breakLine(margin: number, leavesBlankLine: boolean): void {
    if (this.text !== "") this.lines.push(" ".repeat(this.margin) + this.text.trimEnd());
    if (leavesBlankLine && this.lines.length > 0 && this.lines.at(-1) !== "") this.lines.push("");
    this.margin = margin;
    this.text = "";
  }

  remark({ text, trailing }: Remark, margin: number): void {
    if (trailing) {
      this.breakLine(margin, false);
      const last = this.lines.findLastIndex((written) => written !== "");
      this.lines[last] += ` ${aligned(text, margin)}`;
    } else {
      if (!/(?:^|[ ([])$/.test(this.text)) this.text += " ";
      this.text += aligned(text, this.margin);
    }
  }

  toString(): string {
    this.breakLine(0, false);
    if (this.lines.at(-1) === "") this.lines.pop();
    return this.lines.map((written) => `${written}\n`).join("");
  }
}

/** A comment whose later lines all start with `*` moves as a whole. Any other may hold a drawing, and stays. */
function aligned(comment: string, margin: number): string {
  const [first, ...rest] = comment.split(/\r\n?|\n/).map((text) => text.trimEnd());
  const starred = rest.every((text) => /^\s*\*/.test(text));
  return [first, ...(starred ? rest.map((text) => " ".repeat(margin + 1) + text.trimStart()) : rest)].join(
    "\n",
  );
}
