// Which registry holds a pack, and which credential belongs to it.
import { homedir } from "node:os";
import { join } from "node:path";
import picomatch from "picomatch";
import { inputError } from "../../support/diagnostic.ts";
import { firstFile } from "../paths.ts";
import { workspaceAbove } from "../workspace.ts";
import { Field } from "../yaml.ts";

const GITHUB_REGISTRY = "https://ghcr.io/v2/";

export interface RegistryOptions {
  /** Used instead of `~/.codeql/qlconfig.yml`. */
  readonly qlconfigFile?: string;
  /** `url=token` pairs, used instead of `CODEQL_REGISTRIES_AUTH` and `GITHUB_TOKEN`. */
  readonly registriesAuth?: string;
  /** Used instead of `GITHUB_TOKEN`. */
  readonly githubToken?: string;
  /** Told of each transfer as it starts, and of each wait for a busy registry. */
  readonly progress?: (line: string) => void;
}

export interface RegistryAddress {
  /** The root of its API, with a final slash. */
  readonly url: URL;
  /** A token, or `user:password`. */
  readonly credential?: string;
  readonly progress?: RegistryOptions["progress"];
}

export function isLoopback({ hostname }: URL): boolean {
  return /^(?:localhost|127(?:\.\d+){3}|\[::1\])$/.test(hostname);
}

/** The first entry that matches decides: those of the workspace above `folder`, and then those of the user. */
export function registryFor(name: string, folder: string, options: RegistryOptions): RegistryAddress {
  const userFile = options.qlconfigFile ?? firstFile(join(homedir(), ".codeql"), ["qlconfig.yml"]);
  const entries = [workspaceAbove(folder), userFile].flatMap((file) => (file ? readRegistries(file) : []));
  const url = entries.find(({ holds }) => holds(name))?.url ?? new URL(GITHUB_REGISTRY);
  return { url, credential: credentials(options).get(url.href), progress: options.progress };
}

function readRegistries(file: string): { url: URL; holds: (name: string) => boolean }[] {
  return (Field.read(file).get("registries")?.list("each registry") ?? []).map((entry) => {
    const field = entry.require("url");
    const url = apiRoot(field.text());
    if (url === undefined) throw field.fault("this is not a registry's URL", "write https://HOST/v2/");
    if (url.protocol === "http:" && !isLoopback(url)) {
      throw field.fault("a registry on another machine must use https");
    }
    // Here `*` crosses the slash after the scope.
    return { url, holds: picomatch(entry.require("packages").texts().filter(Boolean), { bash: true }) };
  });
}

function apiRoot(text: string): URL | undefined {
  if (!URL.canParse(text)) return undefined;
  const { protocol, origin, pathname, username, password } = new URL(text);
  if (!/^https?:$/.test(protocol) || username || password) return undefined;
  return new URL(`${origin}${pathname === "/" ? "/v2/" : pathname.replace(/\/?$/, "/")}`);
}

function credentials({ registriesAuth, githubToken }: RegistryOptions): Map<string, string> {
  const found = new Map<string, string>();
  if (registriesAuth === undefined && process.env.GITHUB_TOKEN)
    found.set(GITHUB_REGISTRY, process.env.GITHUB_TOKEN);
  const pairs = (registriesAuth ?? process.env.CODEQL_REGISTRIES_AUTH ?? "").split(",");
  for (const [index, pair] of pairs.entries()) {
    if (pair.trim() === "") continue;
    const [, address = "", token] = /^([^=]+)=(.+)$/.exec(pair.trim()) ?? [];
    const url = apiRoot(address);
    if (url === undefined) {
      // The text may be a secret, so it is not shown.
      const origin = registriesAuth === undefined ? "CODEQL_REGISTRIES_AUTH" : "--registries-auth-stdin";
      throw inputError(`item ${index + 1} of ${origin} is malformed`, {
        hint: "write https://HOST/v2/=TOKEN",
      });
    }
    found.set(url.href, token);
  }
  if (githubToken) found.set(GITHUB_REGISTRY, githubToken);
  return found;
}
