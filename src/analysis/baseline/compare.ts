/** The last step of a scan with `--baseline`: runs the same queries on an earlier revision, and keeps what is new. */
import { existsSync, mkdirSync, rmSync } from "node:fs";
import { basename, join, relative } from "node:path";
import { byPath, filesOf, findFiles, type Tree } from "../../extract/select.ts";
import { newAlerts } from "../../report/baseline.ts";
import type { Report } from "../../report/model.ts";
import { inputError } from "../../support/diagnostic.ts";
import { gapsOfKind } from "../../support/gaps.ts";
import { slashed } from "../../support/paths.ts";
import { workTreeOf } from "../../support/repository.ts";
import { temporaryFolder } from "../../support/temporary.ts";
import { type ExtractionRequest, extractTree } from "../databases/extraction.ts";
import type { Workload } from "../evaluation/find-alerts.ts";
import type { LanguageScan } from "../evaluation/scan-cache.ts";
import type { Source } from "../files/find-source.ts";
import { type AnalysisOptions, analyse } from "../results/build-report.ts";
import type { Settings } from "../settings/scan-settings.ts";
import { type Present, writeEarlierTree } from "./earlier-tree.ts";
import { Git } from "./git.ts";
import { FETCH_HINT, Revision } from "./revision.ts";

/** The scan of the code as it is today. */
export interface Scan {
  readonly paths: readonly string[];
  readonly settings: Settings;
  readonly source: Source;
  readonly scans: readonly LanguageScan[];
  readonly options: AnalysisOptions & ExtractionRequest;
}

export async function withoutOldAlerts(report: Report, baseline: string, scan: Scan): Promise<Report> {
  const { root } = scan.source.tree;
  const git = new Git(workTreeOf(root) ?? root, "--baseline");
  const revision = Revision.find(git, baseline);
  if (revision === undefined && !isUnborn(git, baseline))
    throw inputError(`--baseline: the repository has no commit named "${baseline}"`, { hint: FETCH_HINT });
  if (revision === undefined || report.alerts.length === 0) return { ...report, baselineCount: 0 };

  const scratch = temporaryFolder("baseline");
  try {
    // The name of the top folder can matter: it may be a Python package.
    const copy = join(scratch, basename(git.folder));
    const inCopy = (path: string): string => slashed(join(copy, relative(git.folder, path)));
    mkdirSync(inCopy(root), { recursive: true });
    writeEarlierTree(git, revision, copy, presentOf(scan));
    const earlier = await analyseEarlier(await findEarlierFiles(scan, inCopy), scan);
    const alerts = newAlerts(report, earlier);
    return { ...report, alerts, baselineCount: report.alerts.length - alerts.length };
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** Before the first commit, `HEAD` names a branch that does not exist yet. Every alert is new then. */
function isUnborn(git: Git, name: string): boolean {
  const branch = git.ask("symbolic-ref", "--quiet", "--short", "HEAD");
  return branch !== undefined && ["HEAD", "@", branch].includes(name);
}

function presentOf({ paths, source, scans, options }: Scan): Present {
  const { root } = source.tree;
  return {
    root,
    paths,
    inputs: new Set(scans.flatMap((scan) => scan.inputs())),
    isSource: (absolutePath) =>
      source.languages.some((language) =>
        language.selects({ path: slashed(relative(root, absolutePath)), absolutePath }, "found"),
      ),
    lacks: (submodule, commit) =>
      options.warn?.({
        severity: "warning",
        message: `--baseline: the submodule ${submodule} lacks its earlier commit ${commit}, so its alerts count as new`,
        hint: "fetch that commit in the submodule",
      }),
  };
}

/** Selects by today's settings. A file that is read today is read then too, whatever git ignored at the time. */
async function findEarlierFiles(
  { paths, settings, source }: Scan,
  inCopy: (path: string) => string,
): Promise<Tree> {
  const { configured } = settings.selection;
  const { root, repository } = source.tree;
  const found = await findFiles(inCopy(root), paths.map(inCopy).filter(existsSync), {
    ...settings.selection,
    repository: inCopy(repository),
    typedRoot: root,
    configured: configured && { ...configured, base: inCopy(configured.base) },
  });
  const kept = source.tree.files
    .map((file) => ({ ...file, absolutePath: inCopy(file.absolutePath) }))
    .filter(({ absolutePath }) => existsSync(absolutePath));
  const files = new Map([...found.files, ...kept].map((file) => [file.path, file]));
  return { ...found, files: [...files.values()].sort(byPath) };
}

async function analyseEarlier(tree: Tree, { scans, options }: Scan): Promise<Report> {
  const workloads: Workload[] = [];
  for (const scan of scans) {
    const { language } = scan.files;
    // A language that has no alerts today has none to be excused.
    if (scan.outcome().findings.alerts.length > 0 && filesOf(language, tree).length > 0)
      workloads.push({ database: await extractTree(language, tree, options), batches: scan.batches });
  }
  const report = await analyse(tree.root, workloads, { ...options, warn: undefined });
  for (const { query, message } of gapsOfKind(report.gaps, "stopped-query")) {
    options.warn?.({
      severity: "warning",
      message: `--baseline: ${query} did not finish on the earlier code, so its alerts count as new: ${message}`,
    });
  }
  return report;
}
