/** The signatures of libraries: those that come with Quern, and those in the jars of the class path. */
import { readFileSync } from "node:fs";

import { unzipSync } from "fflate";
import { signatureText } from "../../extract/typed/link/library.ts";
import { splitSignatures } from "../../extract/typed/link/signatures.ts";
import type { Library } from "../../extract/typed/link/world.ts";
import { inputError, QuernError } from "../../support/diagnostic.ts";
import { describeFault } from "../../support/files.ts";
import { signaturesOfClass } from "./class-file.ts";

const LARGEST_CLASS = 1 << 24;

export function libraryOf(classpath: readonly string[]): Library {
  const frameworks = signatureText("java", "frameworks.txt");
  // Jakarta EE is Java EE under another name.
  const known = splitSignatures(
    [
      frameworks.replaceAll(/javax\.(?=servlet|ws|persistence|websocket)/g, "jakarta."),
      frameworks,
      signatureText("java", "jdk.txt.gz"),
    ].join("\n"),
  );
  const jars = classpath.map(openJar);
  return (name) =>
    jars.reduce((found: string | undefined, jar) => found ?? jar(name), undefined) ?? known.get(name);
}

/** A class is unpacked only if the program names it. */
function openJar(path: string): Library {
  function reading<T>(what: string, work: () => T): T {
    try {
      return work();
    } catch (error) {
      throw inputError(
        `cannot read ${what}: ${error instanceof QuernError ? error.diagnostics[0].message : describeFault(error)}`,
        {
          hint: "leave it out of --classpath",
        },
      );
    }
  }
  const bytes = reading(path, () => readFileSync(path));
  const names = new Set<string>();
  reading(path, () =>
    unzipSync(bytes, {
      filter: ({ name, originalSize }) => originalSize <= LARGEST_CLASS && names.add(name).size < 0,
    }),
  );
  return (qualified) => {
    const entry = `${qualified.replaceAll(".", "/")}.class`;
    return names.has(entry)
      ? reading(`${entry} in ${path}`, () =>
          signaturesOfClass(unzipSync(bytes, { filter: ({ name }) => name === entry })[entry]),
        )
      : undefined;
  };
}
