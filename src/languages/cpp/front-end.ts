import { posix } from "node:path";
import { SyntaxFault } from "../../extract/cursor.ts";
import { FactWriter, type FileFacts } from "../../extract/facts.ts";
import type { FrontEnd, LinkOutcome, Project } from "../../extract/language.ts";
import { describeCrash } from "../../extract/one-file.ts";
import type { SourceText } from "../../support/source.ts";
import { readCommands } from "./commands.ts";
import { factsOf, programOf } from "./facts.ts";
import { Headers } from "./headers.ts";
import { link } from "./link.ts";
import { Linkage } from "./linkage.ts";
import { parseInclusion } from "./parse/declarations.ts";
import { Declarations } from "./parse/parser.ts";
import { Preprocessor, type SourceFile } from "./preprocess/preprocessor.ts";
import type { Of } from "./tree.ts";
import { UNKNOWN } from "./types/model.ts";

const NAMED_HEADERS = 3;

interface Parsed {
  readonly declarations: Declarations;
  readonly files: readonly SourceFile[];
  readonly linkage: Linkage;
}

/** By the facts that came of it. */
const parsings = new WeakMap<FileFacts, Parsed>();

const isHeader = (path: string): boolean => /\.h[^./]*$/i.test(path);

/** The sources go first. A header that none of them includes is then a unit of its own. */
function parseAll(sources: readonly SourceText[], project: Project): Parsed {
  const headers = new Headers(sources, project);
  const declarations = new Declarations();
  const flags = readCommands(project);
  const hasCpp = sources.some(({ path }) => !/\.[ch]$/.test(path));
  for (const { path } of sources.toSorted((a, b) => Number(isHeader(a.path)) - Number(isHeader(b.path)))) {
    const file = headers.files.get(path) as SourceFile;
    if (file.isTaken) continue;
    const isCpp = path.endsWith(".h")
      ? hasCpp || /^\s*(class|namespace|template)\b/m.test(file.source.text)
      : !path.endsWith(".c");
    const preprocessor = new Preprocessor(headers.settingFor(file, isCpp, flags.get(path)));
    try {
      const unit = { declarations, isCpp, visible: preprocessor.included };
      for (const inclusion of preprocessor.run(file)) parseInclusion(unit, inclusion, declarations.global);
    } catch (fault) {
      file.faults.push(
        new SyntaxFault(fault instanceof SyntaxFault ? fault.message : describeCrash(fault), 0),
      );
      for (const other of preprocessor.included)
        other.isTaken = other === file || declarations.roots.has(other);
    }
  }
  return {
    declarations,
    linkage: new Linkage(declarations),
    files: [...headers.files.values()].flatMap((file) => file ?? []),
  };
}

function rootOf({ declarations }: Parsed, file: SourceFile): Of<"Unit"> {
  return (
    declarations.roots.get(file) ?? {
      type: "Unit",
      start: 0,
      end: file.source.text.length,
      ctype: UNKNOWN,
      body: [],
    }
  );
}

function factsOrFault(parsed: Parsed, file: SourceFile): FileFacts {
  try {
    return factsOf(file, rootOf(parsed, file), parsed.linkage);
  } catch (fault) {
    return { ...new FactWriter(file.source).finish(), faults: [{ message: describeCrash(fault) }] };
  }
}

function summary(
  { declarations: { functions, spoiltFunctions }, files }: Parsed,
  calls: number,
  resolved: number,
): string {
  const counts = new Map<string, number>();
  for (const { missing } of files)
    for (const name of missing.values()) counts.set(name, (counts.get(name) ?? 0) + 1);
  const worst = [...counts]
    .sort(([a, x], [b, y]) => y - x || (a < b ? -1 : 1))
    .slice(0, NAMED_HEADERS)
    .map(([name]) => name);
  const share = (part: number, whole: number): string =>
    `${Math.floor((1000 * (whole === 0 ? 1 : part)) / Math.max(1, whole)) / 10}% of ${whole.toLocaleString("en")}`;
  return [
    `${share(functions - spoiltFunctions, functions)} functions were parsed whole, and ${share(resolved, calls)} calls resolved.`,
    counts.size > 0 &&
      `Headers that were not found: ${worst.join(", ")}${counts.size > worst.length ? ` and ${counts.size - worst.length} more` : ""}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

function parseAlone(source: SourceText): [Parsed, SourceFile] {
  const parsed = parseAll([source], {
    root: posix.dirname(source.path),
    repository: posix.dirname(source.path),
    readManifest: () => undefined,
    files: new Set([source.path]),
    readSettings: () => undefined,
    readJson: () => undefined,
    warn: () => {},
  });
  return [parsed, parsed.files[0]];
}

export const frontEnd: FrontEnd = {
  read(source: SourceText): ReturnType<typeof programOf> {
    const [parsed, file] = parseAlone(source);
    return programOf(file, rootOf(parsed, file), parsed.linkage);
  },
  extract: async (source) => factsOrFault(...parseAlone(source)),
  extractTogether(sources: readonly SourceText[], project: Project): Map<SourceText, FileFacts> {
    const parsed = parseAll(sources, project);
    const made = new Map(parsed.files.map((file) => [file.source, factsOrFault(parsed, file)]));
    for (const facts of made.values()) parsings.set(facts, parsed);
    return made;
  },
  link(files, builder): LinkOutcome {
    const parsed = files[0] && parsings.get(files[0].facts);
    if (parsed === undefined) return { note: "", limits: [] };
    const { calls, resolved, limits } = link(files, builder, parsed.linkage);
    return { note: summary(parsed, calls, resolved), limits };
  },
};
