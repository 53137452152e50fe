// HTTP for one registry. Its credential, and any token got with it, go to that registry's origin and nowhere else.
import { inputError, type QuernError } from "../../support/diagnostic.ts";
import { proxyFor } from "./proxy.ts";
import { isLoopback, type RegistryAddress } from "./settings.ts";
import { type Call, exchange, isBusy, type Reply, secondsAsked } from "./transport.ts";

const MOST_REDIRECTS = 5;
const MOST_JSON_BYTES = 4 << 20;

export class Connection {
  readonly root: URL;
  private readonly basic: string | undefined;
  private readonly progress: RegistryAddress["progress"];
  /** What answered the last challenge. */
  private authorization: string | undefined;

  constructor({ url, credential, progress }: RegistryAddress) {
    this.progress = progress;
    this.root = url;
    const pair = credential?.includes(":") ? credential : credential && `quern:${credential}`;
    this.basic = pair && `Basic ${Buffer.from(pair).toString("base64")}`;
  }

  /** Makes a call, and makes it again if the registry asks for credentials. */
  async send(url: URL, call: Call = {}): Promise<Reply> {
    const response = await this.follow(url, call, this.authorization);
    if (response.status !== 401 || response.url.origin !== this.root.origin) return response;
    const authorization = await this.answer(response.headers["www-authenticate"] ?? "");
    if (authorization === undefined) return response;
    response.body.destroy();
    this.authorization = authorization;
    return this.follow(url, call, authorization);
  }

  /** Reads a body, giving up as soon as it is longer than it may be. */
  async bytes(response: Reply, limit = MOST_JSON_BYTES): Promise<Buffer> {
    const chunks: Uint8Array[] = [];
    let length = 0;
    try {
      for await (const chunk of response.body) {
        length += chunk.length;
        if (length > limit) break;
        chunks.push(chunk);
      }
    } catch (error) {
      throw this.fault(`broke off its answer: ${causeOf(error)}`);
    }
    if (length > limit) throw this.fault(`sent more than the ${limit} bytes expected`);
    return Buffer.concat(chunks);
  }

  json(bytes: Buffer): Record<string, unknown> {
    try {
      return { ...JSON.parse(bytes.toString()) };
    } catch {
      throw this.fault("did not answer in JSON", "check that its URL is that of an OCI registry");
    }
  }

  /** The address in a header of a response. */
  target(response: Reply, address: string | null | undefined): URL {
    if (address && URL.canParse(address, response.url.href)) return new URL(address, response.url);
    throw this.fault("answered without a valid address");
  }

  /** The error for a response that is not the one wanted. */
  async refusal(response: Reply, action: string): Promise<QuernError> {
    const body = await this.bytes(response).catch(() => "");
    const reason = /"message"\s*:\s*"([^"\\]{1,200})/.exec(body.toString())?.[1];
    const denied = response.status === 401 || response.status === 403;
    const remedy = this.basic
      ? "check the pack's name, and that the credential is valid and allows this"
      : `check the pack's name, or set CODEQL_REGISTRIES_AUTH=${this.root.href}=TOKEN`;
    const cause = `HTTP ${response.status}${reason ? `, ${reason}` : ""}`;
    const seconds = secondsAsked(response);
    const later = isBusy(response) ? `try again ${seconds ? `in ${seconds} s` : "later"}` : undefined;
    return this.fault(`refused to ${action} (${cause})`, denied ? remedy : later);
  }

  fault(what: string, hint?: string): QuernError {
    return inputError(`the registry ${this.root.href} ${what}`, { hint });
  }

  private async answer(challenge: string): Promise<string | undefined> {
    if (/^basic\b/i.test(challenge)) return this.basic;
    const parameters = new Map<string, string>();
    for (const [, key, quoted, bare] of challenge.matchAll(/(\w+)=(?:"([^"]*)"|([^,\s]+))/g)) {
      parameters.set(key.toLowerCase(), quoted ?? bare);
    }
    const realm = parameters.get("realm");
    if (!/^bearer\b/i.test(challenge) || realm === undefined || !URL.canParse(realm)) return undefined;
    const url = new URL(realm);
    for (const key of ["service", "scope"]) {
      for (const value of parameters.get(key)?.split(" ") ?? []) url.searchParams.append(key, value);
    }
    const response = await this.follow(url, {}, this.basic);
    if (!response.ok && this.basic !== undefined && url.origin !== this.root.origin) {
      const hint = "a credential is sent only to the registry that it is for";
      throw this.fault(`wants its credential sent to ${url.origin}`, hint);
    }
    if (!response.ok) throw await this.refusal(response, "grant access");
    const granted = this.json(await this.bytes(response));
    const token = granted.token ?? granted.access_token;
    if (typeof token === "string" && /^[!-~]+$/.test(token)) return `Bearer ${token}`;
    throw this.fault("granted no token");
  }

  private async follow(start: URL, call: Call, authorization: string | undefined): Promise<Reply> {
    let url = start;
    for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
      const response = await this.visit(
        url,
        call,
        url.origin === this.root.origin ? authorization : undefined,
      );
      if (![301, 302, 303, 307, 308].includes(response.status)) return response;
      response.body.destroy();
      url = this.target(response, response.headers.location);
    }
    throw this.fault("redirects without end");
  }

  private async visit(url: URL, call: Call, authorization: string | undefined): Promise<Reply> {
    if (!mayVisit(this.root, url))
      throw this.fault(`pointed to an unsafe address at ${url.protocol}//${url.host}`);
    const headers = { ...call.headers, ...(authorization && { authorization }) };
    const proxy = proxyFor(url);
    try {
      return await exchange(url, { ...call, headers }, proxy, this.progress);
    } catch (error) {
      const where = url.origin === this.root.origin ? "" : ` at ${url.origin}`;
      const how = proxy === undefined ? "" : ` through the proxy ${proxy.origin}`;
      throw this.fault(
        `cannot be reached${where}${how}: ${causeOf(error)}`,
        `check ${proxy === undefined ? "the network" : "the proxy's variable, NO_PROXY,"} and \`registries\` in qlconfig.yml`,
      );
    }
  }
}

/** Whether a registry may send us to an address: plain HTTP and this machine are only for a local registry. */
export function mayVisit(registry: URL, url: URL): boolean {
  if (isLoopback(url)) return isLoopback(registry) && /^https?:$/.test(url.protocol);
  return url.protocol === "https:";
}

function causeOf(error: unknown): string {
  // A host with several addresses fails with an error for each, and no message of its own.
  const { cause, message, errors } = error as AggregateError;
  return (cause instanceof Error && cause.message) || message || String(errors?.[0]?.message);
}
