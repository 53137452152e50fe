import { pathToFileURL } from "node:url";
import type { Location } from "../../ql/results.ts";
import { counted } from "../../support/words.ts";
import { assumptionsText } from "../confidence.ts";
import { LineHashes } from "../fingerprints.ts";
import { type Alert, alertLinks, type Fix, linkKey, type PathStep, type Report } from "../model.ts";
import { pathUnder } from "../places.ts";
import type { FormatOptions } from "./format.ts";

const MAX_STEPS_PER_RESULT = 10_000;
const MAX_LINKS_PER_RESULT = 999;
const SNIPPET_CONTEXT_LINES = 2;
const MAX_SNIPPET_LENGTH = 4000;

interface ArtifactLocation {
  readonly uri: string;
  readonly uriBaseId?: string;
  readonly index: number;
}

/** Escapes what a SARIF viewer would read as a link. */
export function literal(text: string): string {
  return text.replace(/[\\[\]]/g, "\\$&");
}

/** What `ResultWriter` cuts from single results. */
export function cutsWithin(alerts: readonly Alert[]): string[] {
  const linked = alerts.filter((alert) => alertLinks(alert).length > MAX_LINKS_PER_RESULT).length;
  const long = alerts.filter(({ paths }) =>
    paths.some(({ length }) => length * paths.length > MAX_STEPS_PER_RESULT),
  ).length;
  return [
    linked === 0 ? [] : `only the first ${MAX_LINKS_PER_RESULT} links of ${counted(linked, "alert")}`,
    long === 0 ? [] : `shortened paths for ${counted(long, "alert")}`,
  ].flat();
}

/** Turns alerts into SARIF results, and keeps the list of the files that they mention. */
export class ResultWriter {
  private readonly report: Report;
  private readonly options: FormatOptions;
  private readonly ruleIndexes: Map<string, number>;
  private readonly files = new Map<string, ArtifactLocation>();
  /** Alerts come file by file, so only the latest is kept. */
  private hashed?: { readonly path: string; readonly hashes: LineHashes };

  constructor(report: Report, options: FormatOptions) {
    this.report = report;
    this.options = options;
    this.ruleIndexes = new Map(report.rules.map((rule, index) => [rule.id, index]));
  }

  result(alert: Alert, maxPaths: number): object {
    const { rule, location, fix, suppression } = alert;
    const links = alertLinks(alert).slice(0, MAX_LINKS_PER_RESULT);
    const ids = new Map(links.map((link, index) => [linkKey(link), index + 1]));
    const messages = alert.messages.map((message) =>
      message
        .map((part) => {
          if (typeof part === "string") return literal(part);
          const id = ids.get(linkKey(part));
          return id === undefined ? literal(part.text) : `[${literal(part.text)}](${id})`;
        })
        .join(""),
    );
    const related = links.map((link, index) => ({
      id: index + 1,
      ...this.location(link.location, link.text),
    }));
    return {
      ruleId: rule.id,
      ruleIndex: this.ruleIndexes.get(rule.id),
      level: rule.severity,
      message: { text: messages.join("\n") || literal(rule.name) },
      locations: [this.location(location)],
      partialFingerprints: this.fingerprints(location),
      codeFlows: unlessEmpty(this.codeFlows(alert.paths.slice(0, maxPaths))),
      relatedLocations: unlessEmpty(related),
      fixes: fix && [this.fix(fix, location.path)],
      suppressions:
        suppression === undefined
          ? undefined
          : [{ kind: "inSource", justification: suppression || undefined }],
      baselineState: this.report.baselineCount === undefined ? undefined : "new",
      properties: { confidence: alert.confidence },
    };
  }

  location(location: Location, label?: string): object {
    // GitHub wants all four coordinates, so a whole file is shown by its start.
    const startLine = Math.max(1, location.startLine);
    const startColumn = Math.max(1, location.startColumn);
    const endLine = Math.max(startLine, location.endLine);
    const endColumn = Math.max(endLine === startLine ? startColumn : 1, location.endColumn + 1);
    return {
      physicalLocation: {
        artifactLocation: this.file(location.path),
        region: { startLine, startColumn, endLine, endColumn },
        contextRegion: this.options.sarifAddSnippets
          ? this.snippet(location.path, startLine, endLine)
          : undefined,
      },
      logicalLocations: location.cell && [{ name: `cell ${location.cell.number}` }],
      message: label ? { text: literal(label) } : undefined,
    };
  }

  artifacts(): object[] {
    return [...this.files].map(([path, location]) => {
      const text = this.options.sarifAddFileContents ? this.report.source(path)?.text : undefined;
      return { location, contents: text === undefined ? undefined : { text } };
    });
  }

  private file(path: string): ArtifactLocation {
    let file = this.files.get(path);
    if (file === undefined) {
      const relative = pathUnder(this.report.root, path || this.report.root);
      const index = this.files.size;
      file =
        relative === undefined
          ? { uri: pathToFileURL(path).href, index }
          : { uri: relative.split("/").map(encodeURIComponent).join("/"), uriBaseId: "%SRCROOT%", index };
      this.files.set(path, file);
    }
    return file;
  }

  private snippet(path: string, firstLine: number, lastLine: number): object | undefined {
    const source = this.report.source(path);
    if (source === undefined) return undefined;
    const startLine = Math.max(1, firstLine - SNIPPET_CONTEXT_LINES);
    const endLine = Math.min(source.lineCount, lastLine + SNIPPET_CONTEXT_LINES);
    const [start, end] = [startLine, endLine + 1].map((line) => source.offsetAt({ line, column: 1 }));
    if (end - start > MAX_SNIPPET_LENGTH) return undefined;
    return { startLine, endLine, snippet: { text: source.text.slice(start, end) } };
  }

  private fingerprints({ path, startLine, startColumn }: Location): object | undefined {
    const source = this.report.source(path);
    if (source === undefined) return undefined;
    if (this.hashed?.path !== path) this.hashed = { path, hashes: new LineHashes(source) };
    const line = Math.max(1, startLine);
    const indent = source.line(line).search(/[^ \t]|$/);
    return {
      primaryLocationLineHash: this.hashed.hashes.of(line),
      primaryLocationStartColumnFingerprint: String(Math.max(1, startColumn) - 1 - indent),
    };
  }

  private codeFlows(paths: readonly (readonly PathStep[])[]): object[] {
    const share = Math.floor(MAX_STEPS_PER_RESULT / paths.length);
    return paths.map((path) => {
      const steps = path.length <= share ? path : [...path.slice(0, share - 1), ...path.slice(-1)];
      const locations = steps.map(({ location, label, assumptions }) => ({
        location: this.location(location, label + assumptionsText(assumptions)),
        properties: assumptions && { assumptions },
      }));
      return { threadFlows: [{ locations }] };
    });
  }

  private fix({ description, edits }: Fix, path: string): object {
    const replacements = edits.map(({ start, end, replacement }) => ({
      deletedRegion: {
        startLine: start.line,
        startColumn: start.column,
        endLine: end.line,
        endColumn: end.column,
      },
      insertedContent: { text: replacement },
    }));
    return {
      description: { text: literal(description) },
      artifactChanges: [{ artifactLocation: this.file(path), replacements }],
    };
  }
}

function unlessEmpty<T>(items: T[]): T[] | undefined {
  return items.length === 0 ? undefined : items;
}
