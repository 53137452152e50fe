/** Reads the files that say what a test runs. */
import type { Packs } from "../../packs/index.ts";
import { isFile, realPath } from "../../packs/paths.ts";
import { Field } from "../../packs/yaml.ts";
import { companion } from "./discover.ts";

export interface TestDefinition {
  readonly query: string;
  /** Queries that each rewrite the results of the one before. */
  readonly postprocessors: readonly string[];
  /** The data extension file that applies to this test alone. */
  readonly models?: string;
}

export function readDefinition(test: string, packs: Packs, language: string | undefined): TestDefinition {
  const models = [companion(test, ".ext.yml")].find(isFile);
  if (test.endsWith(".ql")) return { query: realPath(test), postprocessors: [], models };
  const locate = (field: Field): string => {
    const path = field.text().trim();
    const found = path.endsWith(".ql")
      ? packs.findQuery(path, test, language)
      : packs.ids.find(path)?.find(({ metadata }) => metadata.id === path)?.path;
    if (found !== undefined) return found;
    throw field.fault(
      `there is no query ${path}`,
      "give a rule's id, or the path of a .ql file from the root of this pack or of one that it depends on",
    );
  };
  const reference = Field.read(test);
  if (reference.isEmpty) throw reference.fault("this file names no query", "write the path of a .ql file");
  if (!reference.isMapping) return { query: locate(reference), postprocessors: [], models };
  reference.allowOnly(["query", "postprocess"]);
  const postprocessors = reference.get("postprocess")?.oneOrMore().map(locate) ?? [];
  return { query: locate(reference.require("query")), postprocessors, models };
}
