import { FactWriter, type FileFacts, THIS_FILE } from "../../extract/facts.ts";
import type { FrontEnd } from "../../extract/language.ts";
import type { SourceText } from "../../support/source.ts";
import { resolveReference } from "./references.ts";
import type { Writer } from "./schema.ts";
import { type Embedding, writeScript } from "./scripts/tables.ts";
import { MAX_ELEMENTS, readElements, TooManyElements } from "./workflow/elements.ts";
import { WorkflowWriter } from "./workflow/tables.ts";
import { parseYaml } from "./yaml/parse.ts";
import { writeYaml, writeYamlError } from "./yaml/tables.ts";

export const frontEnd: FrontEnd = {
  extract,
  resolver:
    ({ root }) =>
    (target, from) =>
      resolveReference(target, from, root),
};

async function extract(source: SourceText): Promise<FileFacts | undefined> {
  const isYaml = /\.ya?ml$/i.test(source.path);
  if (!isYaml && !isShellScript(source)) return undefined;
  const writer: Writer = new FactWriter(source);
  for (const script of isYaml ? writeDocument(writer) : [wholeFile(source)])
    await writeScript(writer, script);
  return writer.finish();
}

function isShellScript({ path, text }: SourceText): boolean {
  return text.startsWith("#!") ? /^.*\b(?:ba|z|da)?sh\b/.test(text) : /\.(?:ba)?sh$/i.test(path);
}

function wholeFile({ text }: SourceText): Embedding {
  // A carriage return would be part of a word. Swapping keeps the offsets.
  const plain = text.replaceAll("\r\n", "\n ");
  return {
    owner: THIS_FILE,
    language: "bash",
    text: plain,
    origin: (start, end) => [start, end],
    expressions: [],
    workingDirectory: "",
  };
}

/** Gives the scripts that the file holds. */
function writeDocument(writer: Writer): Embedding[] {
  const stream = parseYaml(writer.source.text);
  if ("message" in stream) {
    writeYamlError(writer, stream);
    writer.fault(`invalid YAML: ${stream.message}`, stream.offset, true);
    return [];
  }
  const ids = writeYaml(writer, stream);
  const workflows = new WorkflowWriter(writer, ids);
  for (const node of ids.keys()) {
    if (node.kind === "alias" && node.target === undefined)
      writer.fault(`invalid YAML: no anchor &${node.name} comes before this alias`, node.start);
  }
  try {
    for (const root of stream.documents.flatMap((document) => readElements(document) ?? []))
      workflows.write(root);
  } catch (error) {
    if (!(error instanceof TooManyElements)) throw error;
    writer.fault(`with its aliases expanded it has more than the limit of ${MAX_ELEMENTS} values`, 0);
  }
  return workflows.scripts;
}
