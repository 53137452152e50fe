/** Finds the files that are included: those of the tree, and Quern's own stand-ins for the system's. */
import { posix } from "node:path";
import type { Project } from "../../extract/language.ts";
import { addTo, memoised } from "../../support/collections.ts";
import { readSource } from "../../support/files.ts";
import { packagePath } from "../../support/installation.ts";
import { SourceText } from "../../support/source.ts";
import type { Flags } from "./commands.ts";
import { type Setting, SourceFile } from "./preprocess/preprocessor.ts";

const CPP_PREAMBLE = ["__cplusplus 202002L", "and &&", "or ||", "not !", "xor ^"]
  .map((text) => `#define ${text}`)
  .join("\n");

export class Headers {
  /** Those of the tree, by absolute path. */
  readonly files = new Map<string, SourceFile | undefined>();
  private readonly project: Project;
  private readonly byBaseName = new Map<string, string[]>();
  private readonly own = new Map<string, SourceFile>();
  /** By the name of a system header. */
  private readonly standIns = new Map<string, SourceFile>();
  private readonly nearest = new Map<string, string | undefined>();

  constructor(sources: readonly SourceText[], project: Project) {
    this.project = project;
    for (const source of sources) {
      this.files.set(source.path, new SourceFile(source));
      addTo(this.byBaseName, posix.basename(source.path), source.path);
    }
    for (const name of ["c.h", "posix.h", "std.hpp"]) {
      const file = this.builtIn(name);
      for (const header of /Stands for: ([^*]*)/.exec(file.source.text)?.[1].split(/\s+/) ?? [])
        this.standIns.set(header, file);
    }
  }

  settingFor(unit: SourceFile, isCpp: boolean, flags: Flags | undefined): Setting {
    const text = `${isCpp ? CPP_PREAMBLE : "#define __STDC_VERSION__ 201710L"}\n${flags?.preamble ?? ""}`;
    return {
      preamble: [
        this.builtIn("compiler.h"),
        memoised(this.own, text, () => new SourceFile(new SourceText("", text))),
      ],
      find: (name, isQuoted, from, isNext): SourceFile | undefined => {
        if (!this.files.has(from.source.path) && this.standIns.has(name)) return this.standIns.get(name);
        for (const folder of [
          ...(isQuoted && !isNext ? [posix.dirname(from.source.path)] : []),
          ...(flags?.folders ?? []),
        ]) {
          const found = this.at(posix.resolve(folder, name));
          if (found !== undefined && !(isNext && found === from)) return found;
        }
        const standIn = this.standIns.get(name);
        return standIn && !isQuoted
          ? standIn
          : (this.beside(unit, name, from) ?? this.inTree(name, from.source.path ? from : unit) ?? standIn);
      },
    };
  }

  private builtIn(name: string): SourceFile {
    return memoised(this.own, name, () => new SourceFile(readSource(packagePath("signatures", "cpp", name))));
  }

  private at(path: string): SourceFile | undefined {
    if (this.files.has(path)) return this.files.get(path);
    const text = this.project.readSettings(path);
    return text === undefined
      ? undefined
      : memoised(this.files, path, () => new SourceFile(new SourceText(path, text)));
  }

  private beside({ source }: SourceFile, name: string, from: SourceFile): SourceFile | undefined {
    const found = this.files.get(posix.join(source.path, "..", name));
    return found === from ? undefined : found;
  }

  /** Of the files whose paths end in `name`, the nearest. Those for Windows come last, since Linux is assumed. */
  private inTree(name: string, { source: { path: from } }: SourceFile): SourceFile | undefined {
    const path = memoised(this.nearest, `${from}\0${name}`, () => {
      const tail = `/${posix.normalize(name).replace(/^(\.\.\/)+/, "")}`;
      const distance = (other: string): number => {
        const way = posix.relative(posix.dirname(from), other);
        return (
          way.split("/").length + way.split("../").length + (/(^|\/)win(32|dows)?\//i.test(way) ? 100 : 0)
        );
      };
      return this.byBaseName
        .get(posix.basename(name))
        ?.filter((other) => other.endsWith(tail) && other !== from)
        .sort((a, b) => distance(a) - distance(b))[0];
    });
    return path === undefined ? undefined : this.files.get(path);
  }
}
