/** The compiler's entry points. */
import { optimise } from "../engine/index.ts";
import { distinct, reachable } from "../support/collections.ts";
import { type Diagnostic, QuernError } from "../support/diagnostic.ts";
import { checkBody } from "./check/bodies.ts";
import { checkFile } from "./check/modules.ts";
import { checkRecursion } from "./check/recursion.ts";
import type { Environment } from "./environment.ts";
import type { Lowered } from "./lower/lowered.ts";
import { bareOutputsOf, outputsOf, probeOf, probeOutputs } from "./lower/outputs.ts";
import { definitionsIn } from "./lower/roots.ts";
import { readMetadata } from "./metadata.ts";
import { activeModules } from "./names/activation.ts";
import type { Module } from "./names/module.ts";
import { World } from "./names/world.ts";
import { type CompiledQuery, mapPredicates, type Output, type Query, queryRoots } from "./query.ts";

interface Analysis {
  readonly diagnostics: readonly Diagnostic[];
  readonly query: Query<Lowered>;
  readonly reached: readonly Lowered[];
}

/** Compiles the queries of one library path. Each file is parsed, checked and translated once for all of them. */
export class Compiler {
  private readonly world: World;

  constructor(environment: Environment) {
    this.world = new World(environment);
  }

  /** The errors and warnings of a query or library file, and of all that it imports. */
  check(path: string): readonly Diagnostic[] {
    return this.analyse(path, outputsOf).diagnostics;
  }

  /** As `check`, without following calls into other files. That leaves out the faults of recursion, and is much quicker. */
  checkLocally(path: string): readonly Diagnostic[] {
    return this.analyse(path, outputsOf, false).diagnostics;
  }

  moduleOf(path: string): Module {
    return this.world.file(path);
  }

  /** For a file that has changed, and that no other imports. */
  forget(path: string): void {
    this.world.forget(path);
  }

  /**
   * Throws a `QuernError` with every error. `wanted` names the result sets to keep, if not all. With a `probe`, the
   * predicates of that name, in the modules that the results draw on, give result sets too: `probe:Module`.
   */
  compile(path: string, wanted?: readonly string[], probe?: string): CompiledQuery {
    const own = (module: Module): Output<Lowered>[] =>
      outputsOf(module).filter(({ name }) => wanted?.includes(name) ?? true);
    const analysis = this.analyse(path, own);
    const probed = probe === undefined ? [] : this.probedModules(analysis, probe);
    if (probe === undefined || probed.length === 0) return optimised(analysis);
    const probes = probeOutputs(probed, probe).map((output) => ({
      ...output,
      name: `${probe}:${output.name}`,
    }));
    return optimised(this.analyse(path, () => [...analysis.query.outputs, ...probes]));
  }

  /** For results that become tables again, and so need no labels or places. */
  compileRows(path: string): CompiledQuery {
    return optimised(this.analyse(path, bareOutputsOf));
  }

  /** In place of a query's results, the predicate called `name` of each module that those results draw on. */
  compileProbes(path: string, name: string): CompiledQuery {
    const analysis = this.analyse(path, outputsOf);
    const probed = this.probedModules(analysis, name);
    return probed.length === 0
      ? { ...optimised(analysis), outputs: [] }
      : optimised(this.analyse(path, () => probeOutputs(probed, name)));
  }

  private probedModules(analysis: Analysis, name: string): Module[] {
    requireValid(analysis);
    const reached = new Set(analysis.reached);
    return [...this.world.hierarchy.program].filter(
      (module) =>
        probeOf(module, name) && definitionsIn(module).some((definition) => reached.has(definition)),
    );
  }

  private analyse(
    path: string,
    findOutputs: (module: Module) => Output<Lowered>[],
    isWhole = true,
  ): Analysis {
    const { world } = this;
    const module = world.file(path);
    const program = activeModules(module);
    world.hierarchy.enter(program);
    const files = reachable(
      [...program].filter(({ parent }) => parent === undefined),
      checkFile,
    );
    const diagnosticsNow = (): Diagnostic[] =>
      [...files].reverse().flatMap((file) => world.diagnosticsOf(file));

    const outputs = findOutputs(module);
    const select = outputs.find(({ name }) => name === "#select");
    if (select !== undefined && module.checked)
      checkBody(module, select.rows.span ?? module.file, select.rows);
    if (outputs.length === 0 && !path.endsWith(".qll") && !diagnosticsNow().some(isError))
      reportNoOutput(module);
    const query = {
      path,
      metadata: readMetadata(module.file.source.text),
      warnings: [],
      outputs,
      inputs: [],
    };
    if (!isWhole || diagnosticsNow().some(isError))
      return { diagnostics: diagnosticsNow(), query, reached: [] };

    const needed = checkRecursion(queryRoots(query));
    const faults =
      needed.faults.length > 0 || !module.checked
        ? needed.faults
        : checkRecursion(definitionsIn(module)).faults;
    const diagnostics = [...diagnosticsNow(), ...faults];
    const inputs = distinct(needed.predicates.flatMap(({ input }) => input ?? []));
    return { diagnostics, query: { ...query, warnings: diagnostics, inputs }, reached: needed.predicates };
  }
}

function requireValid({ diagnostics, reached }: Analysis): void {
  const faults = [...diagnostics, ...reached.flatMap(({ obstacle }) => obstacle ?? [])];
  if (faults.some(isError)) throw new QuernError(faults);
}

function optimised(analysis: Analysis): CompiledQuery {
  requireValid(analysis);
  const { query } = analysis;
  const roots = queryRoots(query);
  const compiled = optimise(roots);
  return mapPredicates(query, (root) => compiled[roots.indexOf(root)]);
}

function isError({ severity }: Diagnostic): boolean {
  return severity === "error";
}

function reportNoOutput(module: Module): void {
  const { end } = module.file;
  module.error(
    { start: end, end },
    "this query has nothing to show",
    "add a `select` clause, or mark a predicate `query`",
  );
}
