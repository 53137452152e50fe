// Pieces of Markdown that stay intact whatever text they are given.

export function escapeText(text: string): string {
  return text.replace(/[\\`*[\]<>|~]|&(?=#?\w+;)|(?<![a-z\d])_|_(?![a-z\d])/gi, "\\$&");
}

/** Keeps a paragraph that starts like a heading or a list item from becoming one. */
export function paragraph(inline: string): string {
  return inline.replace(/^(?:#+|[-+])(?= )/, "\\$&").replace(/^(\d+)([.)] )/, "$1\\$2");
}

export function codeSpan(code: string): string {
  const fence = fenceFor(code, 1);
  const padding = /^`|`$/.test(code) ? " " : "";
  return `${fence}${padding}${code}${padding}${fence}`;
}

export function codeBlock(code: string, language = ""): string {
  const body = code
    .replace(/\r\n?/g, "\n")
    .replace(/^\s*\n/, "")
    .trimEnd();
  const fence = fenceFor(body, 3);
  return `${fence}${language}\n${body}\n${fence}`;
}

function fenceFor(code: string, shortest: number): string {
  return "`".repeat(
    (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), shortest),
  );
}

export function link(label: string, url: string): string {
  return `[${label}](${url.trim().replace(/[\s()<>]/g, (mark) => `%${mark.charCodeAt(0).toString(16).padStart(2, "0")}`)})`;
}

export function listItem(marker: string, content: string): string {
  return `${marker} ${content.replace(/\n(?=.)/g, `\n${" ".repeat(marker.length + 1)}`)}`;
}

export function quote(content: string): string {
  return content.replace(/^/gm, "> ").replace(/^> $/gm, ">");
}

/** The first row is the header. */
export function table([header = [], ...rows]: readonly (readonly string[])[]): string {
  const width = Math.max(header.length, ...rows.map((row) => row.length));
  const line = (cells: readonly string[], filler = ""): string =>
    `| ${Array.from({ length: width }, (_, column) => (cells[column] ?? filler).replace(/(?<!\\)\|/g, "\\|")).join(" | ")} |`;
  return [line(header), line([], "---"), ...rows.map((row) => line(row))].join("\n");
}
