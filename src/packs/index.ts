export { readConfig } from "./config.ts";
export { queryHelp } from "./help/index.ts";
export { helpPages, placePages } from "./help/pages.ts";
export * from "./light.ts";
export { describePack } from "./manifest.ts";
export { Packs } from "./packs.ts";
export * from "./registry/index.ts";
