export { readConfig } from "./config.ts";
export { queryHelp } from "./help/index.ts";
export * from "./light.ts";
export { Packs } from "./packs.ts";
export { downloadMissing, type RegistryOptions } from "./registry/index.ts";
