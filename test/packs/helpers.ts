import { Packs } from "../../src/packs/index.ts";
import { formatDiagnostic } from "../../src/support/diagnostic.ts";

/** The text of a manifest. JSON is YAML too. */
export function manifest(name, version = "1.0.0", dependencies = {}, rest = {}) {
  return JSON.stringify({ name, version, dependencies, ...rest }, undefined, 2);
}

export function query(tags = {}) {
  const lines = Object.entries(tags).map(([key, value]) => ` * @${key} ${value}\n`);
  return `/**\n${lines.join("")} */\nselect 1\n`;
}

export function models(pack, predicate, ...rows) {
  const data = rows.map((row) => `      - ${row}\n`).join("");
  return `extensions:\n  - addsTo:\n      pack: ${pack}\n      extensible: ${predicate}\n    data:\n${data}`;
}

export function open(options = {}) {
  const warnings: string[] = [];
  const packs = new Packs({ ...options, warn: (warning) => warnings.push(formatDiagnostic(warning)) });
  return { packs, warnings };
}

export function versionsOn(library) {
  return library.packs.map(({ name, version }) => `${name}@${version}`);
}
