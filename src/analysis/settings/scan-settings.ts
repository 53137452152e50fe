/** What a scan is to do: its flags, joined with what the scanned repository says. */
import { repositoryModelPacks } from "../../packs/light.ts";
import type { Diagnostic } from "../../support/diagnostic.ts";
import type { SourceOptions } from "../files/find-source.ts";
import { type Configuration, loadConfig, type Wishes } from "./configuration.ts";

export interface SettingsRequest extends Wishes {
  readonly languages?: readonly string[];
  readonly configFile?: string;
  /** Whether the scanned code's own configuration, models and suppressions count. They do by default. */
  readonly repositoryConfig?: boolean;
  readonly defaultExcludes?: boolean;
  readonly exclude?: readonly string[];
  readonly skipHidden?: boolean;
  readonly warn?: (warning: Diagnostic) => void;
}

export interface Settings {
  /** Whether the scanned code has a say in how it is scanned. */
  readonly isTrusted: boolean;
  readonly config?: Configuration;
  /** Which files to read. */
  readonly selection: SourceOptions;
  /** Which queries to run, and with which models. */
  readonly wishes: Wishes;
}

export async function readSettings(root: string, request: SettingsRequest): Promise<Settings> {
  const {
    repositoryConfig: isTrusted = true,
    defaultExcludes = true,
    languages,
    exclude,
    skipHidden,
  } = request;
  const config = await loadConfig(root, request.configFile, isTrusted, request.warn);
  const modelPacks = [...(isTrusted ? repositoryModelPacks(root) : []), ...(request.modelPacks ?? [])];
  return {
    isTrusted,
    config,
    selection: { languages, defaultExcludes, gitignore: isTrusted, exclude, skipHidden, configured: config },
    wishes: { ...request, modelPacks },
  };
}
