import type { FilePlace, Language, Selection } from "../../extract/language.ts";
import { ACTIONS_SCHEMA } from "./schema.ts";

export const actions: Language = {
  name: "actions",
  displayName: "GitHub Actions",
  aliases: [],
  schema: ACTIONS_SCHEMA,
  followsReferences: true,
  selects,
  loadFrontEnd: async () => (await import("./front-end.ts")).frontEnd,
};

function selects({ path, absolutePath }: FilePlace, selection: Selection): boolean {
  if (!/\.ya?ml$/i.test(path)) return false;
  if (selection === "named" || /(^|\/)action\.ya?ml$/i.test(path)) return true;
  if (selection === "codeql") return path.startsWith(".github/workflows/");
  if (absolutePath.includes("/.github/workflows/")) return true;
  // The scanned folder is a copy of `workflows`.
  return absolutePath.endsWith(`/workflows/${path}`);
}
