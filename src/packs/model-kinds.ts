// The kinds that the rows of models have, and those that CodeQL defines.
import type { Extension } from "./types.ts";

/** A `group` is a name in a row of `threatModelGrouping`, which defines it. */
export type KindRole = "source" | "sink" | "barrier" | "summary" | "neutral" | "threat model" | "group";

/** A kind as one row has it. */
export interface Kind {
  readonly role: KindRole;
  readonly name: string;
  readonly extension: Extension;
  readonly index: number;
}

/** The kinds that are right for a role even if no built-in query reads them. */
export interface Vocabulary {
  readonly names: readonly string[];
  /** Whether a query can give another name a meaning. */
  readonly isOpen: boolean;
  has(name: string): boolean;
}

function vocabulary(words: string, isOpen: boolean, families?: RegExp): Vocabulary {
  const names = words.split(/\s+/);
  return { names, isOpen, has: (name) => names.includes(name) || families?.test(name) === true };
}

const THREATS = vocabulary(
  `all android android-external-storage-dir commandargs contentprovider database database-access-result default
   environment file file-write library local remote request response reverse-dns stdin view-component-input
   windows-registry`,
  true,
  /^(?:qltest|test-)|string-.*length$/,
);

const SINKS = vocabulary(
  `all bean-validation bind-socket-all-interfaces code-injection command-injection cors-origin database-store
   environment-injection envvar-injection file-content-store format-string fragment-injection groovy-injection
   hash-iteration-count hostname-verification html-injection information-leak intent-redirection jexl-injection
   jndi-injection js-injection jwt ldap-injection log-injection mongodb.sink mvel-injection nosql-injection notification
   ognl-injection path-injection pending-intents predicate-injection preferences-store prompt-injection regex-use
   remote-sink request-forgery response-splitting secret-exfiltration sql-injection system-prompt-injection
   template-injection tls-protocol-version transmission trust-boundary-violation unsafe-deserialization url-forward
   url-redirection user-prompt-injection webview-fetch xpath-injection xslt-injection xxe`,
  true,
  /^(?:credentials-|encryption-|weak-hash-input-|qltest|test-|(?:regex-use|path-injection|request-forgery|url-redirection)\[.*\]$)|string-.*length$/,
);

const STANDARD: Readonly<Record<KindRole, Vocabulary>> = {
  source: THREATS,
  "threat model": THREATS,
  group: THREATS,
  sink: SINKS,
  barrier: SINKS,
  summary: vocabulary("taint value type", false),
  neutral: vocabulary("summary source sink", false),
};

export function standardKinds(role: KindRole): Vocabulary {
  return STANDARD[role];
}

/** Names that are far in spelling from the kind that is meant. Most are what CodeQL once called it. */
const REPLACEMENTS: Readonly<Record<string, string>> = {
  "command-line-injection": "command-injection",
  "create-file": "path-injection",
  "header-splitting": "response-splitting",
  "jdbc-url": "request-forgery",
  logging: "log-injection",
  "open-url": "request-forgery",
  "path-traversal": "path-injection",
  "read-file": "path-injection",
  ssrf: "request-forgery",
  ssti: "template-injection",
  xss: "html-injection",
};

export function replacementFor(role: KindRole, name: string): string | undefined {
  if (STANDARD[role] !== SINKS) return undefined;
  return Object.hasOwn(REPLACEMENTS, name) ? REPLACEMENTS[name] : [`${name}-injection`].find(SINKS.has);
}

/** The kind of an `actionsSourceModel` is only a label, so any will do. */
const ROLES: ReadonlyMap<string, KindRole> = new Map([
  ["sourceModel", "source"],
  ["sinkModel", "sink"],
  ["actionsSinkModel", "sink"],
  ["barrierModel", "barrier"],
  ["barrierGuardModel", "barrier"],
  ["summaryModel", "summary"],
  ["actionsSummaryModel", "summary"],
  ["neutralModel", "neutral"],
  ["threatModelConfiguration", "threat model"],
  ["threatModelGrouping", "group"],
]);
/** A longer row is one by signature, and has a provenance after its kind. */
const WIDEST_BY_PATH = 5;

export function kindsIn(extension: Extension): Kind[] {
  const { predicate, rows } = extension;
  const role = ROLES.get(predicate);
  if (role === undefined) return [];
  return rows.flatMap((row, index) => {
    const hasProvenance = row.length > WIDEST_BY_PATH || predicate.startsWith("actions");
    const names = role === "group" ? row : [row.at(role === "threat model" ? 0 : hasProvenance ? -2 : -1)];
    return names.filter((name) => typeof name === "string").map((name) => ({ role, name, extension, index }));
  });
}
