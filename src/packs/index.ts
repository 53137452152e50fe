export { readConfig } from "./config.ts";
export * from "./light.ts";
export { Packs } from "./packs.ts";
