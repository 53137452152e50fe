/** The scripts of HTML and Vue files. */

const OPENING = /<!--|<script\b((?:[^>"']|"[^"]*"|'[^']*')*)>/gi;
const TYPE = /\btype\s*=\s*["']?([^"'\s>]+)/i;
/** What a server fills in before a browser sees the page. */
const TEMPLATE_TAG =
  /\{\{[^{}]{0,500}\}\}|<%[=-][\s\S]{0,500}?%>|<\?(?:=|php)[\s\S]{0,500}?\?>|(\{%[\s\S]{0,500}?%\}|\{#.{0,500}?#\}|<%[\s\S]{0,500}?%>)/g;

function blanked(text: string): string {
  return text.replace(/[^\r\n]/g, " ");
}

/** A text as long as the page, in which all but the scripts is blank. */
export function scriptsIn(page: string): string {
  let code = "";
  const opening = new RegExp(OPENING);
  for (let match = opening.exec(page); match !== null; match = opening.exec(page)) {
    const start = opening.lastIndex;
    const closing = match[1] === undefined ? /-->|$/g : /<\/script|$/gi;
    closing.lastIndex = start;
    const end = (closing.exec(page) as RegExpExecArray).index;
    opening.lastIndex = end;
    if (match[1] === undefined || !/script|module|babel|jsx/i.test(TYPE.exec(match[1])?.[1] ?? "module"))
      continue;
    const script = page
      .slice(start, end)
      .replace(TEMPLATE_TAG, (tag, statement) => (statement ? blanked(tag) : `_${blanked(tag.slice(1))}`));
    // The line break ends any last comment, and with it the last statement.
    code += `${blanked(page.slice(code.length, start))}${script}${end < page.length ? "\n;" : ""}`;
  }
  return code;
}
