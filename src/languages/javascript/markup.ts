/** The scripts of HTML pages, and of the components of Vue, Svelte and Astro. */

export interface Script {
  /** Its offset in the file. */
  readonly start: number;
  readonly code: string;
  readonly isTypeScript: boolean;
  /** Whether it shares no variables with the others. */
  readonly isApart: boolean;
}

const PAGE_OPENING = /<!--|<script(?=[\s>])((?:[^>"']|"[^"]*"|'[^']*')*)>/gi;
/**
 * In a component, `<Script>` is another component, an attribute may be code in braces, and a tag after a quote
 * is in a string, as in `{@html "<script>...</script>"}`.
 */
const COMPONENT_OPENING =
  /<!--|\{\/\*|(?<!["'`])<script(?=[\s>])((?:[^>"'{]|"[^"]*"|'[^']*'|\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\})*)>/g;
const TYPE = /(?<![\w-])type\s*=\s*["']?([^"'\s>]+)/i;
const LANGUAGE = /(?<![\w-])lang\s*=\s*["']?([^"'\s>]+)/i;
/** Between two lines of dashes at the top of an Astro file. It runs on the server. */
const FRONT_MATTER =
  /^((?:\s|<!--(?:(?!-->)[\s\S])*-->)*---)([\s\S]*?)(?:[\r\n][ \t]*---|---[ \t]*(?![^\r\n])(?<!\/\/.*|\*.*|----\s*)|$)/;
/** What a server fills in before a browser sees the page. */
const TEMPLATE_TAG =
  /\{\{[^{}]{0,500}\}\}|<%[=-][\s\S]{0,500}?%>|<\?(?:=|php)[\s\S]{0,500}?\?>|(\{%[\s\S]{0,500}?%\}|\{#.{0,500}?#\}|<%[\s\S]{0,500}?%>)/g;

function blanked(text: string): string {
  return text.replace(/[^\r\n]/g, " ");
}

function withoutTemplateTags(code: string): string {
  return code.replace(TEMPLATE_TAG, (tag, statement) =>
    statement ? blanked(tag) : `_${blanked(tag.slice(1))}`,
  );
}

/** Gives nothing for a file that is not markup. */
export function scriptsIn(text: string, extension: string): Script[] | undefined {
  if (/^\.(x?html?|vue)$/.test(extension))
    return scriptTags(text, 0, false).map((script) => ({
      ...script,
      code: withoutTemplateTags(script.code),
    }));
  if (extension === ".svelte") return scriptTags(text, 0, true);
  if (extension !== ".astro") return undefined;
  const [whole = "", opening = "", code = ""] = FRONT_MATTER.exec(text) ?? [];
  return [
    { start: opening.length, code, isTypeScript: true, isApart: false },
    ...scriptTags(text, whole.length, true).map((script) => ({
      ...script,
      isTypeScript: true,
      isApart: true,
    })),
  ];
}

function scriptTags(text: string, from: number, isComponent: boolean): Script[] {
  const scripts: Script[] = [];
  const opening = new RegExp(isComponent ? COMPONENT_OPENING : PAGE_OPENING);
  opening.lastIndex = from;
  for (let match = opening.exec(text); match !== null; match = opening.exec(text)) {
    const [tag, attributes] = match;
    if (isComponent && tag.endsWith("/>")) continue;
    const start = opening.lastIndex;
    const closing = tag === "<!--" ? /-->|$/g : tag === "{/*" ? /\*\/|$/g : /<\/script|$/gi;
    closing.lastIndex = start;
    opening.lastIndex = (closing.exec(text) as RegExpExecArray).index;
    if (attributes === undefined) continue;
    const type = TYPE.exec(attributes)?.[1] ?? "module";
    if (!/script|module|babel|jsx|partytown/i.test(type)) continue;
    const isTypeScript = /^ts|typescript/i.test(LANGUAGE.exec(attributes)?.[1] ?? type);
    scripts.push({ start, code: text.slice(start, opening.lastIndex), isTypeScript, isApart: false });
  }
  return scripts;
}
