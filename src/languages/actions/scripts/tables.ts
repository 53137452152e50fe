import type { LocalId } from "../../../extract/facts.ts";
import type { Stretch } from "../expressions/parse.ts";
import { SCRIPT_KINDS, type Writer } from "../schema.ts";
import type { Origin } from "../yaml/offsets.ts";
import { masked, unmask } from "./interpolations.ts";
import type { Script, ScriptLanguage, ScriptNode } from "./tree.ts";
import { findWrites } from "./writes.ts";

/** A script, and where it stands. */
export interface Embedding {
  /** The `run:` value, or the file. */
  readonly owner: LocalId;
  readonly language: ScriptLanguage;
  readonly text: string;
  readonly origin: Origin;
  readonly expressions: readonly (Stretch & { readonly id: LocalId })[];
  /** Relative to the repository's root. */
  readonly workingDirectory: string;
}

const PARSERS: Readonly<Record<ScriptLanguage, () => Promise<(text: string) => Script>>> = {
  bash: async () => (await import("./bash.ts")).parseBash,
  powershell: async () => (await import("./powershell.ts")).parsePowerShell,
  javascript: async () => (await import("./javascript.ts")).parseJavaScript,
};

const LANGUAGE_NAMES: Readonly<Record<ScriptLanguage, string>> = {
  bash: "Bash",
  powershell: "PowerShell",
  javascript: "JavaScript",
};
const SHELLS = new Set(["bash", "sh", "source", "."]);

export async function writeScript(writer: Writer, embedding: Embedding): Promise<void> {
  const { owner, language, text, origin, expressions } = embedding;
  const { root, fault } = (await PARSERS[language]())(masked(text, expressions));
  // Pasted text can supply any syntax, so only a script without any is certain to be wrong.
  if (fault !== undefined && expressions.length === 0) {
    writer.fault(
      `invalid ${LANGUAGE_NAMES[language]}: ${fault.message}`,
      origin(Math.min(fault.offset, text.length), 0)[0],
    );
  }
  unmask(root, text, expressions);
  const ids = new Map<ScriptNode, LocalId>();
  const rootId = writer.newId();
  let position = 0;

  function write(node: ScriptNode, id: LocalId, parent: LocalId, index: number): void {
    const { kind, value, children, modifiers, quoting, operator } = node;
    ids.set(node, id);
    for (const [place, modifier] of modifiers.entries()) write(modifier, writer.newId(), id, -1 - place);
    for (const [place, child] of children.entries()) write(child, writer.newId(), id, place);
    const location = writer.locate(...origin(node.start, Math.min(node.end, text.length)));
    writer.add("script_nodes", [
      id,
      SCRIPT_KINDS.indexOf(kind),
      parent,
      index,
      rootId,
      location,
      value,
      position++,
    ]);
    if (quoting !== undefined) writer.add("script_quoting", [id, quoting]);
    if (operator !== undefined) writer.add("script_operators", [id, operator]);
    const expression =
      kind === "interpolation" ? expressions.find(({ start }) => start === node.start) : undefined;
    if (expression !== undefined) writer.add("script_interpolations", [id, expression.id]);
    if (kind === "command" || kind === "assignment" || kind === "pipeline")
      writer.add("script_texts", [id, text.slice(node.start, node.end)]);
    if (kind === "command") writeCommand(node, id);
  }

  function writeCommand({ value: name, children }: ScriptNode, id: LocalId): void {
    const words = children
      .slice(1)
      .map((word) => (word.kind === "word" ? word.value : text.slice(word.start, word.end)));
    writer.add("script_commands", [id, [name, ...words].join(" ")]);
    const called = SHELLS.has(name)
      ? children.slice(1).find(({ value }) => !value.startsWith("-"))
      : name.includes("/")
        ? children[0]
        : undefined;
    if (called !== undefined && language === "bash")
      writer.refer(ids.get(called) as LocalId, `script:${embedding.workingDirectory}\n${called.value}`);
  }

  write(root, rootId, owner, 0);
  writer.add("scripts", [rootId, owner, language]);
  for (const { value, file, name, delimiter, writer: statement } of findWrites(
    root,
    language === "javascript",
  )) {
    writer.add("script_writes", [
      ids.get(value) as LocalId,
      file,
      name,
      delimiter,
      ids.get(statement) as LocalId,
    ]);
  }
}
