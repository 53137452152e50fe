// Runs the steps of `.qls` files.

import { basename, dirname, resolve } from "node:path";
import { readMetadata } from "../ql/metadata.ts";
import { memoised } from "../support/collections.ts";
import { inputError } from "../support/diagnostic.ts";
import { readSource } from "../support/files.ts";
import { isSuppressionQuery } from "./built-in.ts";
import type { Catalogue } from "./catalogue.ts";
import { filterQueries, patternOf } from "./filters.ts";
import { checkedName, inlineSuiteOf } from "./manifest.ts";
import { filesUnder, isFile, isFolder, portableRelative, realPath } from "./paths.ts";
import { RuleIds } from "./rule-ids.ts";
import type { Pack, QueryFilter, SelectedQuery } from "./types.ts";
import { Field } from "./yaml.ts";

const VERBS = ["query", "queries", "qlpack", "import", "apply", "include", "exclude"];
const STEP_KEYS = [...VERBS, "from", "version", "description"];

/** A step either finds queries, or filters those that earlier steps found. */
type Step = { readonly found: readonly SelectedQuery[] } | { readonly filter: QueryFilter };

export function readFilter(action: QueryFilter["action"], field: Field): QueryFilter {
  const constraints = field.entries().map(([key, values]) => {
    if (values.isEmpty) throw values.fault(`${values.label} needs a value`, "write // to match any value");
    return [key, values.oneOrMore().map(checkedConstraint)];
  });
  if (constraints.length === 0) {
    throw field.fault(`\`${action}\` needs a condition`, "indent one under it, such as `id: my/query`");
  }
  return { action, constraints: Object.fromEntries(constraints) };
}

function checkedConstraint(field: Field): string {
  const value = field.text();
  try {
    patternOf(value);
  } catch (error) {
    throw field.fault((error as SyntaxError).message);
  }
  return value;
}

export function distinctQueries(queries: readonly SelectedQuery[]): SelectedQuery[] {
  return [...new Map(queries.map((query) => [query.path, query])).values()];
}

/** Selects the queries of files, folders, suites and packs. */
export class Selector {
  readonly ids: RuleIds;
  private readonly catalogue: Catalogue;
  private readonly queries = new Map<string, SelectedQuery>();
  /** The suites being run, outermost first. */
  private readonly running: string[] = [];

  constructor(catalogue: Catalogue) {
    this.catalogue = catalogue;
    // A suite that names an id is not run again to look for it.
    this.ids = new RuleIds(catalogue, (path) =>
      this.running.includes(path) ? [] : (this.atPath(path) ?? []),
    );
  }

  /** The queries of a folder, a query or a suite. Nothing if there is no such path. */
  atPath(path: string): SelectedQuery[] | undefined {
    if (isFolder(path)) return this.folder(path);
    if (!isFile(path)) return undefined;
    if (path.endsWith(".ql")) return [this.query(path)];
    if (/\.(?:qls|ya?ml)$/.test(path)) return this.suite(path);
    throw inputError(`${path} is neither a query nor a suite`, { hint: "name a .ql or .qls file" });
  }

  query(file: string): SelectedQuery {
    const path = realPath(file);
    return memoised(this.queries, path, () => {
      const pack = this.catalogue.packOf(path);
      return {
        path,
        pathInPack: pack ? portableRelative(pack.root, path) : basename(path),
        pack: pack?.name === undefined ? undefined : { name: pack.name, version: pack.version },
        metadata: readMetadata(readSource(path).text),
      };
    });
  }

  folder(folder: string): SelectedQuery[] {
    return filesUnder(folder, /\.ql$/).map((file) => this.query(file));
  }

  suite(file: string): SelectedQuery[] {
    return run(this.stepsOf(file, Field.read(file)));
  }

  /** What a pack runs when it is named alone: its default suite, or else all its queries. */
  defaultSuite(pack: Pack): SelectedQuery[] {
    const { defaultSuiteFile, hasInlineSuite, manifest } = pack;
    const inline = hasInlineSuite ? inlineSuiteOf(Field.read(manifest)) : undefined;
    if (inline !== undefined) return run(this.stepsOf(manifest, inline));
    if (defaultSuiteFile === undefined) return this.folder(pack.root);
    if (isFile(defaultSuiteFile)) return this.suite(defaultSuiteFile);
    const span = Field.read(manifest).get("defaultSuiteFile", "default-suite-file")?.span;
    throw inputError(`there is no suite ${defaultSuiteFile}`, { span });
  }

  private stepsOf(file: string, steps: Field): Step[] {
    const path = realPath(file);
    if (this.running.includes(path)) {
      const cycle = [...this.running.slice(this.running.indexOf(path)), path].map((suite) => basename(suite));
      throw steps.fault(`a suite includes itself: ${cycle.join(" -> ")}`);
    }
    this.running.push(path);
    try {
      const list = steps.isMapping ? [steps] : steps.list("each step of a suite");
      return list.flatMap((step) => this.step(step, path));
    } finally {
      this.running.pop();
    }
  }

  private step(step: Field, suite: string): Step[] {
    step.allowOnly(STEP_KEYS);
    const [first, second] = step.entries().filter(([key]) => VERBS.includes(key));
    if (second !== undefined) {
      const hint = "start each step with `- `";
      throw inputError(`\`${second[0]}\` must be a step of its own`, { span: second[1].keySpan, hint });
    }
    if (first === undefined) return [];
    const [verb, argument] = first;
    if (verb === "include" || verb === "exclude") return [{ filter: readFilter(verb, argument) }];

    const own = this.catalogue.packOf(suite);
    const named = (name: Field): Pack => {
      if (name.text() === own?.name) return own;
      const range = step.get("version")?.text() ?? "*";
      const dependency = { name: checkedName(name.text(), name), range, span: name.span };
      return this.catalogue.require(dependency, { root: own, folder: dirname(suite) });
    };
    if (verb === "qlpack") return [{ found: this.defaultSuite(named(argument)) }];
    const from = step.get("from");
    const home = from ? named(from) : own;
    const base = home?.root ?? dirname(suite);
    if (argument.isEmpty) throw argument.fault(`\`${verb}\` needs a path`);
    return argument.oneOrMore().flatMap((item): Step[] => {
      const path = resolve(base, item.text());
      if (!(verb === "queries" ? isFolder(path) : isFile(path))) {
        if (home?.builtIn && isSuppressionQuery(item.text())) return [];
        const found = verb.startsWith("quer") ? this.ids.find(item.text()) : undefined;
        if (found !== undefined) return [{ found }];
        const kind = verb === "queries" ? "folder" : "file";
        throw item.fault(`there is no ${kind} ${item.text()}`, `paths in this step start from ${base}`);
      }
      if (verb === "apply") return this.stepsOf(path, Field.read(path));
      if (verb === "import") return [{ found: this.suite(path) }];
      if (verb === "queries") return [{ found: this.folder(path) }];
      if (path.endsWith(".ql")) return [{ found: [this.query(path)] }];
      throw item.fault(`${item.text()} is not a .ql file`, "add a suite with `import`");
    });
  }
}

function run(steps: readonly Step[]): SelectedQuery[] {
  const selected = steps.flatMap((step, index) => {
    if (!("found" in step)) return [];
    const filters = steps.slice(index).flatMap((later) => ("filter" in later ? [later.filter] : []));
    return filterQueries(step.found, filters);
  });
  return distinctQueries(selected);
}
