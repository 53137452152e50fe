// `pack init`, `pack create` and `pack publish`.
import { readFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import prerelease from "semver/functions/prerelease.js";
import { inputError } from "../../support/diagnostic.ts";
import { writeOutputFile } from "../../support/output-file.ts";
import { isWithin } from "../../support/paths.ts";
import { SourceText } from "../../support/source.ts";
import { builtInLanguages } from "../built-in.ts";
import { BUNDLED_LIBRARIES } from "../catalogue.ts";
import { checkedName, formatLock, isWorkspaceRange, LOCK_FILE, parseManifest } from "../manifest.ts";
import type { Packs } from "../packs.ts";
import { filesUnder, firstFile, MANIFEST_NAMES, portableRelative, realPath } from "../paths.ts";
import type { Pack } from "../types.ts";
import { Field } from "../yaml.ts";
import { type PackFiles, toArchive, writeFolder } from "./archive.ts";
import { Repository } from "./repository.ts";
import { type RegistryOptions, registryFor } from "./settings.ts";

export interface InitOptions {
  /** The folder in which to make the pack's folder. */
  readonly dir?: string;
  readonly version?: string;
  readonly extractor?: string;
}

/** Starts a pack in a new folder, and returns the path of its manifest. */
export function initPack(
  name: string,
  { dir = ".", version = "0.0.1", extractor }: InitOptions = {},
): string {
  const folder = resolve(dir, basename(checkedName(name)));
  const existing = firstFile(folder, MANIFEST_NAMES);
  if (existing !== undefined)
    throw inputError(`${existing} already exists`, { hint: "choose another name or --dir" });
  const lines = [`name: ${name}`, `version: ${version}`, "library: false", "warnOnImplicitThis: true"];
  if (extractor !== undefined) lines.push(`extractor: ${extractor}`);
  if (builtInLanguages().includes(extractor ?? ""))
    lines.push("dependencies:", `  codeql/${extractor}-all: "*"`);
  const manifest = new SourceText(join(folder, MANIFEST_NAMES[0]), `${lines.join("\n")}\n`);
  parseManifest(manifest);
  writeOutputFile(manifest.path, manifest.text);
  return manifest.path;
}

/** Checks a pack and writes it as it would be published, under `output` as `scope/name/version`. */
export function createPack(packs: Packs, pack: Pack, output = join(pack.root, ".codeql", "pack")): string {
  const { name, version } = identityOf(pack);
  const target = realPath(join(output, name, version));
  if (isWithin(target, pack.root)) {
    throw inputError(`the output would replace the pack itself in ${pack.root}`, {
      hint: "choose another --output",
    });
  }
  check(packs, pack);
  writeFolder(target, publishedFiles(packs, pack, realPath(join(output, name))));
  return target;
}

export interface PublishOptions extends RegistryOptions {
  readonly dryRun?: boolean;
  readonly allowPrerelease?: boolean;
}

/** Checks a pack and uploads it. A version that is already there is never replaced. */
export async function publishPack(
  packs: Packs,
  pack: Pack,
  options: PublishOptions = {},
): Promise<{ readonly registry: string; readonly files: readonly string[] }> {
  const { name, version } = identityOf(pack);
  if (prerelease(version) !== null && !options.allowPrerelease) {
    const span = Field.read(pack.manifest).get("version")?.span;
    throw inputError(`${version} is a pre-release`, { span, hint: "pass --allow-prerelease to publish it" });
  }
  const repository = new Repository(name, registryFor(name, pack.root, options));
  check(packs, pack);
  const files = publishedFiles(packs, pack);
  if (!options.dryRun) {
    if (await repository.has(version)) {
      const span = Field.read(pack.manifest).get("version")?.span;
      throw inputError(`${name}@${version} is already in ${repository.registry}`, {
        span,
        hint: "raise the version",
      });
    }
    options.progress?.(`Uploading ${name}@${version} to ${repository.registry}`);
    await repository.push(version, await toArchive(files));
  }
  return { registry: repository.registry, files: [...files.keys()].sort() };
}

function identityOf({ name, version, manifest }: Pack): { name: string; version: string } {
  if (name?.includes("/") && version !== undefined) return { name, version };
  throw inputError(`${manifest}: a pack to publish needs a scoped name and a version`, {
    hint: "write `name: scope/name` and `version: 0.0.1`",
  });
}

/** Throws at a fault in the pack's dependencies, default suite or data extensions. */
function check(packs: Packs, pack: Pack): void {
  const library = packs.libraryPath(pack.root);
  packs.extensions(library);
  for (const target of pack.extensionTargets) {
    const found = packs.catalogue.find(target, { root: pack });
    if (found !== undefined) packs.modelPackExtensions(packs.libraryPath(found.root), [pack.root]);
  }
  if (!pack.library) packs.queries([pack.root]);
}

/** A query pack carries its dependencies, apart from the built-in ones, so that it runs wherever it is downloaded. */
function publishedFiles(packs: Packs, pack: Pack, skipped?: string): PackFiles {
  const files = ownFiles(packs, pack, pack, skipped);
  if (pack.library) return files;
  const versions = new Map<string, string>();
  for (const dependency of packs.libraryPath(pack.root).packs.slice(1)) {
    if (dependency.builtIn) continue;
    const { name, version } = identityOf(dependency);
    versions.set(name, version);
    for (const [path, content] of ownFiles(packs, dependency, pack, skipped)) {
      files.set(`${BUNDLED_LIBRARIES}/${name}/${version}/${path}`, content);
    }
  }
  return files.set(LOCK_FILE, Buffer.from(formatLock(versions)));
}

/** Hidden files stay behind, and so that nothing private leaves by accident, a link may not lead outside. */
function ownFiles(
  packs: Packs,
  pack: Pack,
  root: Pack,
  skipped: string | undefined,
): Map<string, Uint8Array> {
  const files = new Map<string, Uint8Array>();
  for (const file of filesUnder(pack.root, /^[^.]/)) {
    if (skipped !== undefined && isWithin(skipped, file) && !isWithin(skipped, pack.root)) continue;
    if (!isWithin(pack.root, realPath(file))) {
      throw inputError(`${file} is a link to a file outside the pack`, {
        hint: "copy the file in, or remove the link",
      });
    }
    files.set(portableRelative(pack.root, file), readFileSync(file));
  }
  return files.set(basename(pack.manifest), Buffer.from(publishedManifest(packs, pack, root)));
}

/** The manifest with each `${workspace}` replaced by the version that the workspace has. */
function publishedManifest({ catalogue }: Packs, pack: Pack, root: Pack): string {
  const top = Field.read(pack.manifest);
  const ranges = ["dependencies", "extensionTargets"].flatMap((key) => top.get(key)?.entries() ?? []);
  let { text } = top.span.source;
  for (const [name, field] of ranges.sort(([, a], [, b]) => b.span.start - a.span.start)) {
    if (field.isEmpty || !isWorkspaceRange(field.text())) continue;
    const found = catalogue.require(
      { name, range: field.text(), span: field.span },
      { root, dependent: pack },
    );
    const range = found.builtIn ? "*" : field.text().replace(/\$.*/, identityOf(found).version);
    text = `${text.slice(0, field.span.start)}"${range}"${text.slice(field.span.end)}`;
  }
  return text;
}
