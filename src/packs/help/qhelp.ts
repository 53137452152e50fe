// Turns the XML of `.qhelp` files into Markdown.
import { dirname, extname, resolve } from "node:path";
import { parseXml, XmlElement, XmlError, type XmlNode, XmlText } from "@rgrove/parse-xml";
import { characterEntitiesHtml4 } from "character-entities-html4";
import { inputError, type QuernError } from "../../support/diagnostic.ts";
import { readSource } from "../../support/files.ts";
import { isWithin } from "../../support/paths.ts";
import type { SourceText } from "../../support/source.ts";
import { fileAbove, isFile, MANIFEST_NAMES, realPath } from "../paths.ts";
import { codeBlock, codeSpan, escapeText, link, listItem, paragraph, quote, table } from "./markdown.ts";

const HEADINGS = new Map([
  ["recommendation", "Recommendation"],
  ["example", "Example"],
  ["references", "References"],
  ["semmleNotes", "Implementation notes"],
]);

const INLINE_MARKS = new Map([
  ["b", ["**", "**"]],
  ["strong", ["**", "**"]],
  ["em", ["*", "*"]],
  ["i", ["*", "*"]],
  ["sub", ["<sub>", "</sub>"]],
  ["sup", ["<sup>", "</sup>"]],
]);
const OTHER_INLINE = ["a", "code", "tt", "img", "br"];

const LANGUAGE_OF_EXTENSION = new Map(
  Object.entries({
    cs: "csharp",
    h: "cpp",
    js: "javascript",
    kt: "kotlin",
    py: "python",
    rb: "ruby",
    rs: "rust",
    ts: "typescript",
    yml: "yaml",
  }),
);

/** The entities of HTML that help files use, beyond those of XML. */
const ENTITIES = new Map(Object.entries(characterEntitiesHtml4));

export function qhelpToMarkdown(file: string): string {
  const path = realPath(file);
  const boundary = dirname(fileAbove(dirname(path), MANIFEST_NAMES) ?? path);
  return `${new HelpFile(path, boundary, []).render().join("\n\n")}\n`;
}

class HelpFile {
  private readonly source: SourceText;
  /** Help ends up in published reports, so it may pull in files only from this folder. */
  private readonly boundary: string;
  /** This file and those that include it. */
  private readonly chain: readonly string[];

  constructor(path: string, boundary: string, includers: readonly string[]) {
    this.source = readSource(path);
    this.boundary = boundary;
    this.chain = [...includers, path];
  }

  render(): string[] {
    const root = this.parse();
    if (root.name !== "qhelp") throw this.fault(root, "the outermost element must be <qhelp>");
    return this.blocks(root.children);
  }

  private parse(): XmlElement {
    const { source } = this;
    try {
      const resolveUndefinedEntity = (entity: string): string | undefined =>
        ENTITIES.get(entity.slice(1, -1));
      return parseXml(source.text, { includeOffsets: true, resolveUndefinedEntity }).root as XmlElement;
    } catch (error) {
      if (!(error instanceof XmlError)) throw error;
      const start = source.offsetAt(error);
      const cause = error.message.replace(/ \(line \d+, column [\s\S]*/, "");
      throw inputError(`invalid XML: ${cause}`, { span: { source, start, end: start + 1 } });
    }
  }

  /** Each run of inline content between block elements becomes a paragraph. */
  private blocks(nodes: readonly XmlNode[]): string[] {
    const blocks: string[] = [];
    let run: XmlNode[] = [];
    for (const node of nodes) {
      if (node instanceof XmlElement && !INLINE_MARKS.has(node.name) && !OTHER_INLINE.includes(node.name)) {
        blocks.push(paragraph(this.line(run)), ...this.block(node));
        run = [];
      } else run.push(node);
    }
    return [...blocks, paragraph(this.line(run))].filter(Boolean);
  }

  private block(element: XmlElement): string[] {
    const { name, attributes, children } = element;
    const titled = (title: string | undefined, body: string[]): string[] =>
      title !== undefined && body.length > 0 ? [`## ${escapeText(title)}`, ...body] : body;
    switch (name) {
      case "qhelp":
      case "overview":
      case "fragment":
      case "p":
      case "recommendation":
      case "example":
      case "semmleNotes":
      case "section":
        return titled(attributes.title ?? HEADINGS.get(name), this.blocks(children));
      case "references":
      case "ul":
      case "ol":
        return titled(HEADINGS.get(name), this.list(element));
      case "li":
        return [listItem("-", this.blocks(children).join("\n\n"))];
      case "blockquote":
        return [quote(this.blocks(children).join("\n\n"))];
      case "warning":
        return [quote(`**Warning:** ${this.blocks(children).join("\n\n")}`)];
      case "pre":
        return [codeBlock(element.text)];
      case "sample":
        return [this.sample(element)];
      case "include":
        return this.include(element);
      case "table":
        return [table(this.rows(element))];
      case "hr":
        return ["---"];
      default:
        throw this.fault(element, `<${name}> is not an element of query help here`);
    }
  }

  private list({ name, children }: XmlElement): string[] {
    let count = 0;
    const items = children.flatMap((child) => {
      if (!(child instanceof XmlElement && child.name === "li")) return this.blocks([child]);
      const content = this.blocks(child.children).join("\n\n");
      return content ? listItem(name === "ol" ? `${++count}.` : "-", content) : [];
    });
    return items.length > 0 ? [items.join("\n")] : [];
  }

  private rows({ name, children }: XmlElement): string[][] {
    const elements = children.filter((child) => child instanceof XmlElement);
    if (name === "tr") return [elements.map((cell) => this.line(cell.children))];
    return elements.flatMap((element) => this.rows(element));
  }

  private sample(element: XmlElement): string {
    const { src, language } = element.attributes;
    if (src === undefined) return codeBlock(element.text, language);
    const extension = extname(src).slice(1);
    const { text } = readSource(this.sourceOf(element));
    return codeBlock(text, language ?? LANGUAGE_OF_EXTENSION.get(extension) ?? extension);
  }

  private include(element: XmlElement): string[] {
    const path = this.sourceOf(element);
    if (this.chain.includes(path)) throw this.fault(element, `${element.attributes.src} includes itself`);
    return new HelpFile(path, this.boundary, this.chain).render();
  }

  private sourceOf(element: XmlElement): string {
    const { src } = element.attributes;
    if (src === undefined) throw this.fault(element, `<${element.name}> needs \`src\``);
    const path = realPath(resolve(dirname(this.source.path), src));
    if (!isWithin(this.boundary, path)) throw this.fault(element, `${src} is outside ${this.boundary}`);
    if (!isFile(path)) throw this.fault(element, `there is no file ${src}`);
    return path;
  }

  private line(nodes: readonly XmlNode[]): string {
    return this.inline(nodes)
      .replace(/[ \t\r\n]+/g, " ")
      .trim();
  }

  private inline(nodes: readonly XmlNode[]): string {
    const render = (node: XmlNode): string => {
      if (node instanceof XmlElement) return this.inlineElement(node);
      return node instanceof XmlText ? escapeText(node.text) : "";
    };
    return nodes.map(render).join("");
  }

  private inlineElement(element: XmlElement): string {
    const { name, attributes, children } = element;
    // Markdown wants white space outside its marks.
    const wrap = (text: string, mark: (core: string) => string): string =>
      text.replace(/\S(?:[\s\S]*\S)?/, mark);
    if (name === "br") return "<br>";
    if (name === "img") return `!${link(escapeText(attributes.alt ?? ""), attributes.src ?? "")}`;
    if (name === "code" || name === "tt") return wrap(element.text, codeSpan);
    const content = this.inline(children);
    if (name === "a" && attributes.href !== undefined) {
      return wrap(content.trim() ? content : escapeText(attributes.href), (label) =>
        link(label, attributes.href),
      );
    }
    const [open, close] = INLINE_MARKS.get(name) ?? ["", ""];
    return wrap(content, (core) => open + core + close);
  }

  private fault({ start, name }: XmlElement, message: string): QuernError {
    return inputError(message, { span: { source: this.source, start, end: start + name.length + 1 } });
  }
}
