/** The syntax and the control flow of one file. */

import { runQueryFile } from "../analysis/authoring/run-query.ts";
import { effectsOf, heading } from "../extract/ir/print.ts";
import { analyseIr } from "../extract/ir/write.ts";
import { requireLanguage } from "../languages/index.ts";
import { splitKey } from "../ql/names/declarations.ts";
import type { Entity, Location } from "../ql/results.ts";
import { bindingsIn } from "../ql/service/complete.ts";
import { ancestorsOf } from "../ql/types/subtyping.ts";
import { groupBy } from "../report/collections.ts";
import type { Database } from "../store/database.ts";
import { distinct } from "../support/collections.ts";
import { Editor } from "./editor.ts";
import { consolePath, type Project } from "./project.ts";

export interface TreeNode {
  readonly id: number;
  readonly parent?: number;
  readonly label: string;
  /** The most specific first. */
  readonly classes: readonly string[];
  readonly location: Location;
}

export interface FlowGraph {
  readonly name: string;
  readonly line: number;
  readonly blocks: readonly {
    readonly lines: readonly string[];
    readonly line: number;
    readonly next: readonly (readonly [block: number, kind: string])[];
  }[];
}

/** Each class of the language's library that is a kind of `AstNode`, with how many supertypes it has. */
function syntaxClasses(language: string, database: Database): Map<string, number> {
  const editor = new Editor({ language, schema: database.schema });
  editor.edit(consolePath(language), `import ${language}\nselect 1`);
  const module = editor.moduleOf(consolePath(language));
  const classes = bindingsIn(module, true).flatMap(([key, binding]): [string, number][] => {
    const entity = key.startsWith("type:") ? module.world.attempts.run(binding.entity) : undefined;
    const ancestors = entity?.kind === "class" ? [...ancestorsOf(entity)] : [];
    return ancestors.some(({ name }) => name === "AstNode") ? [[splitKey(key).name, ancestors.length]] : [];
  });
  return new Map(classes);
}

export function treeOf(project: Project, path: string): TreeNode[] {
  const { database, source } = project.file(path);
  const language = requireLanguage(database.language ?? "");
  const classes = syntaxClasses(language.name, database);
  const text = `import ${language.name}
predicate isShown(AstNode node) { node.getLocation().getFile().getAbsolutePath() = "${source.path.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n")}" }
query predicate parents(AstNode node, AstNode parent) { isShown(node) and parent = node.${language.syntax ? "getParent" : "getParentNode"}() }
query predicate classes(AstNode node, string name) { isShown(node) and (${[...classes.keys()].map((name) => `node instanceof ${name} and name = "${name}"`).join(" or ")}) }`;
  const sets = runQueryFile(consolePath(language.name), { ...project.request(database), text });
  const rowsOf = <Row>(table: string): Row[] =>
    (sets.find(({ name }) => name === table)?.rows ?? []) as Row[];
  const parents = new Map(rowsOf<[Entity, Entity]>("parents").map(([node, parent]) => [node.id, parent.id]));
  return [...groupBy(rowsOf<[Entity, string]>("classes"), ([node]) => node.id).values()]
    .map((rows) => {
      const [[{ id, label, location }]] = rows;
      const names = distinct(rows.map(([, name]) => name)).sort(
        (a, b) => (classes.get(b) ?? 0) - (classes.get(a) ?? 0),
      );
      return {
        id,
        label,
        parent: parents.get(id),
        classes: names,
        location: project.relative(location as Location),
      };
    })
    .sort(({ location: a }, { location: b }) => a.startLine - b.startLine || a.startColumn - b.startColumn);
}

export async function graphsOf(project: Project, path: string): Promise<FlowGraph[]> {
  const { database, source } = project.file(path);
  const program = (await requireLanguage(database.language ?? "").loadFrontEnd()).read?.(source);
  const lineOf = ({ start }: { readonly start: number }): number => source.positionAt(start).line;
  return (program ? analyseIr(program.ir) : []).map((target) => ({
    name: heading(source, target),
    line: lineOf(target.syntax),
    blocks: target.blocks.map((block) => ({
      lines: [...effectsOf(source, block), ...(block.successors.length === 0 ? ["(end)"] : [])],
      line: lineOf((block.instructions[0] ?? target).syntax),
      next: block.successors.map(({ block: next, kind }) => [next.number, kind] as const),
    })),
  }));
}
