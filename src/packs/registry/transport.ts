// One HTTP call, made again while the server is busy. It is not `fetch`, which knows no proxy in Node 20.
import type { IncomingHttpHeaders, IncomingMessage } from "node:http";
import type { RequestOptions } from "node:https";
import { setTimeout as pause } from "node:timers/promises";
import { quernVersion } from "../../support/version.ts";
import { hostOf } from "./proxy.ts";

const TIMEOUT_MILLISECONDS = 10 * 60_000;
/** Before each further try, unless the server says how long to wait. */
const PAUSES_SECONDS = [0.5, 1, 2, 4];
/** A server that wants a longer wait, as for an hourly quota, has refused. */
const LONGEST_PAUSE_SECONDS = 60;

export interface Call {
  readonly method?: "GET" | "HEAD" | "POST" | "PUT";
  readonly headers?: Readonly<Record<string, string>>;
  readonly body?: Uint8Array;
}

export interface Reply {
  readonly url: URL;
  readonly status: number;
  /** Whether the status is one of success. */
  readonly ok: boolean;
  readonly headers: IncomingHttpHeaders;
  /** Read it, or destroy it. */
  readonly body: IncomingMessage;
}

/** Follows no redirect. `progress` is told of each wait. */
export async function exchange(
  url: URL,
  call: Call,
  proxy: URL | undefined,
  progress?: (line: string) => void,
): Promise<Reply> {
  for (const usual of PAUSES_SECONDS) {
    const reply = await exchangeOnce(url, call, proxy);
    const seconds = secondsAsked(reply) ?? usual;
    if (!isBusy(reply) || seconds > LONGEST_PAUSE_SECONDS) return reply;
    reply.body.destroy();
    progress?.(`${url.host} answered HTTP ${reply.status}. Trying again in ${seconds} s.`);
    await pause(seconds * 1000);
  }
  return await exchangeOnce(url, call, proxy);
}

/** 501 and 505 say that the server can never do what was asked. */
export function isBusy({ status }: Reply): boolean {
  return status === 429 || (status >= 500 && status !== 501 && status !== 505);
}

/** `Retry-After` is a number of seconds, or a date. */
export function secondsAsked({ headers }: Reply): number | undefined {
  const text = headers["retry-after"] ?? "";
  const seconds = /^[\d.]+$/.test(text) ? Number(text) : Math.ceil((Date.parse(text) - Date.now()) / 1000);
  return Number.isNaN(seconds) ? undefined : Math.max(0, seconds);
}

async function exchangeOnce(url: URL, call: Call, proxy: URL | undefined): Promise<Reply> {
  const headers = { accept: "*/*", "user-agent": `quern/${quernVersion()}`, ...call.headers };
  const [address, options] = await routeTo(url, proxy, headers);
  const { request } = await (address.protocol === "https:" ? import("node:https") : import("node:http"));
  const signal = AbortSignal.timeout(TIMEOUT_MILLISECONDS);
  const body = await new Promise<IncomingMessage>((resolve, reject) => {
    // A refusal of the proxy's must not pass for one of the registry's.
    const refuse = (status: number): void => reject(new Error(`the proxy answered HTTP ${status}`));
    request(address, { ...options, method: call.method, signal })
      .on(
        "proxyConnect",
        ({ statusCode }: { statusCode: number }) => statusCode === 200 || refuse(statusCode),
      )
      .on("response", (response) => {
        if (response.statusCode !== 407) return resolve(response);
        refuse(response.statusCode);
        response.destroy();
      })
      .on("error", reject)
      .end(call.body);
  });
  const status = body.statusCode ?? 0;
  return { url, status, ok: status >= 200 && status < 300, headers: body.headers, body };
}

/** HTTPS goes through a tunnel that the proxy cannot read. Plain HTTP is handed to the proxy, with the whole URL. */
async function routeTo(
  url: URL,
  proxy: URL | undefined,
  headers: Readonly<Record<string, string>>,
): Promise<[address: URL, options: RequestOptions]> {
  if (proxy === undefined) return [url, { headers }];
  if (url.protocol === "https:") {
    const [{ HttpsProxyAgent }, tls] = await Promise.all([import("https-proxy-agent"), import("node:tls")]);
    // The agent forgets a host that is an IP address, and would check the certificate against another name.
    const checkServerIdentity: RequestOptions["checkServerIdentity"] = (_, certificate) =>
      tls.checkServerIdentity(hostOf(url), certificate);
    return [url, { headers, agent: new HttpsProxyAgent(proxy), checkServerIdentity }];
  }
  const login = Buffer.from(decodeURIComponent(`${proxy.username}:${proxy.password}`)).toString("base64");
  const forProxy = { host: url.host, ...(proxy.username && { "proxy-authorization": `Basic ${login}` }) };
  return [new URL(proxy.origin), { path: url.href, headers: { ...headers, ...forProxy } }];
}
