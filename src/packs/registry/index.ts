export {
  downloadMissing,
  downloadPacks,
  INSTALL_MODES,
  type InstallOptions,
  installPack,
} from "./install.ts";
export { createPack, type InitOptions, initPack, type PublishOptions, publishPack } from "./publish.ts";
export type { RegistryOptions } from "./settings.ts";
