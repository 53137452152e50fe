/** What an editor asks about QL, on texts that may be unsaved and unfinished. Libraries stay compiled between edits. */

import { Libraries, type LibraryOptions } from "../analysis/queries/libraries.ts";
import { existingPath } from "../extract/select.ts";
import { matchFiles } from "../packs/glob.ts";
import { Packs } from "../packs/packs.ts";
import { isFile } from "../packs/paths.ts";
import type { PackOptions } from "../packs/types.ts";
import type { Module } from "../ql/names/module.ts";
import type { Declarer } from "../ql/names/observer.ts";
import { type Completion, completionsOf } from "../ql/service/complete.ts";
import { identityOf, NameIndex, type Use } from "../ql/service/names.ts";
import { distinct } from "../support/collections.ts";
import { type Diagnostic, QuernError } from "../support/diagnostic.ts";
import { readSource } from "../support/files.ts";

/** A compiler keeps what each old text has instantiated, so it is started afresh now and then. */
const EDITS_PER_COMPILER = 500;

export class Editor {
  private readonly texts = new Map<string, string>();
  private readonly index = new NameIndex();
  private readonly options: PackOptions & LibraryOptions;
  private libraries: Libraries;
  private edits = 0;

  constructor(options: PackOptions & LibraryOptions) {
    this.options = { ...options, unsaved: this.texts, observer: this.index };
    this.libraries = this.reload();
  }

  /** For when files or packs have changed on disk. */
  reload(): Libraries {
    this.libraries = new Libraries(new Packs(this.options), this.options);
    return this.libraries;
  }

  /** Without a text, the file is read from disk again. */
  edit(path: string, text: string | undefined): void {
    if (text === this.texts.get(path)) return;
    if (text === undefined) this.texts.delete(path);
    else this.texts.set(path, text);
    if (++this.edits % EDITS_PER_COMPILER === 0) this.libraries.forget();
    else this.libraries.changed(path);
  }

  /** Only a `thorough` check finds the faults of recursion. */
  diagnostics(path: string, thorough = false): readonly Diagnostic[] {
    try {
      const { compiler } = this.libraries.of(path);
      return thorough ? compiler.check(path) : compiler.checkLocally(path);
    } catch (fault) {
      if (!(fault instanceof QuernError)) throw fault;
      return fault.diagnostics;
    }
  }

  moduleOf(path: string): Module {
    this.diagnostics(path);
    return this.libraries.of(path).compiler.moduleOf(path);
  }

  useAt(path: string, offset: number): Use | undefined {
    return this.index
      .usesIn(this.moduleOf(path))
      .find(({ span }) => span.start <= offset && offset <= span.end);
  }

  /** In the open files, and in the QL under `folders`. */
  usesOf(declarer: Declarer, folders: readonly string[]): Use[] {
    const { module, name } = declarer;
    const onDisk = folders.flatMap((folder) => matchFiles(folder, ["**/*.ql", "**/*.qll"]));
    const paths = distinct([module.file.source.path, ...this.texts.keys(), ...onDisk.map(existingPath)]);
    const mentions = (path: string): boolean =>
      (this.texts.get(path) ?? (isFile(path) ? readSource(path).text : "")).includes(
        name?.text ?? module.name,
      );
    return paths
      .filter(mentions)
      .flatMap((path) => this.index.usesIn(this.moduleOf(path)))
      .filter((use) => identityOf(use.declarer) === identityOf(declarer));
  }

  /** The unfinished name is replaced by a whole one, and the compiler says where it looked for that. */
  completions(path: string, offset: number): Completion[] {
    const text = this.texts.get(path) ?? "";
    const start = offset - (/\w*$/.exec(text.slice(Math.max(0, offset - 200), offset)) as string[])[0].length;
    const rest = text.slice(offset).replace(/^\w*/, "");
    const isMember = text[start - 1] === ".";
    const call = rest.startsWith("(") ? "x" : "x()";
    try {
      for (const filler of isMember ? [call, `${call})`] : ["x", "x = x", call, "X", "X x", "x)"]) {
        this.edit(path, text.slice(0, start) + filler + rest);
        const search = this.index.searchAt(this.moduleOf(path), start);
        if (search !== undefined) return completionsOf(search);
      }
      return isMember ? [] : completionsOf({ module: this.moduleOf(path) });
    } finally {
      this.edit(path, text);
    }
  }
}
