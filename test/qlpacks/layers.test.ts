import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";

const root = join(import.meta.dirname, "..", "..", "qlpacks");
/** The shared one, and the one that gives C and C++ the IR under CodeQL's names. */
const IR_LIBRARIES = /^(shared\/quern\/ir|cpp\/lib\/semmle\/code\/cpp\/ir)\//;

test("only the IR's libraries name its tables and their types", () => {
  const naming = readdirSync(root, { recursive: true, encoding: "utf8" })
    .map((path) => path.replaceAll("\\", "/"))
    .filter((path) => /\.qll?$/.test(path) && /@ir_|\bir_\w+\(/.test(readFileSync(join(root, path), "utf8")));
  expect(naming).toContain("shared/quern/ir/IR.qll");
  expect(naming.filter((path) => !IR_LIBRARIES.test(path))).toEqual([]);
});
