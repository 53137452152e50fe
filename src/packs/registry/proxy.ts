// Which proxy a call goes through, by the variables that curl, git and npm read.
import { BlockList, isIP } from "node:net";
import { inputError } from "../../support/diagnostic.ts";
import { isLoopback } from "./settings.ts";

export function proxyFor(url: URL): URL | undefined {
  const name = url.protocol === "https:" ? "HTTPS_PROXY" : "HTTP_PROXY";
  const address = variable(name);
  const exceptions =
    variable("NO_PROXY")
      .toLowerCase()
      .match(/[^\s,]+/g) ?? [];
  if (address === "" || exceptions.some((exception) => covers(exception, url))) return undefined;
  const written = address.includes("://") ? address : `http://${address}`;
  const proxy = URL.canParse(written) ? new URL(written) : undefined;
  // Another machine's `localhost` is not ours, and a call to ours may have a credential in plain HTTP.
  if (isLoopback(url) && !(proxy && isLoopback(proxy))) return undefined;
  if (proxy !== undefined && /^https?:$/.test(proxy.protocol)) return proxy;
  // The address may hold a password, so it is not shown.
  throw inputError(`${name} is not the address of an HTTP proxy`, {
    hint: `write http://HOST:PORT, or add ${url.hostname} to NO_PROXY`,
  });
}

function variable(name: string): string {
  return (process.env[name.toLowerCase()] || process.env[name] || "").trim();
}

/** An item of `NO_PROXY` is `*`, a range such as `10.0.0.0/8`, or a host with its subdomains, perhaps with a port. */
function covers(exception: string, url: URL): boolean {
  const host = hostOf(url);
  if (exception === "*" || exception === host) return true;
  const [, network, bits] = /^(.+)\/(\d+)$/.exec(exception) ?? [];
  if (network !== undefined) return isInRange(host, network, Number(bits));
  const [, written = "", port] = /^(?:\*?\.)?(\[.*\]|[^:]+)(?::(\d+))?$/.exec(exception) ?? [];
  const domain = withoutBrackets(written);
  const isAtPort = port === undefined || port === (url.port || (url.protocol === "https:" ? "443" : "80"));
  return isAtPort && (host === domain || (domain !== "" && !isIP(host) && host.endsWith(`.${domain}`)));
}

function isInRange(host: string, network: string, bits: number): boolean {
  const version = isIP(network);
  if (version === 0 || version !== isIP(host) || bits > (version === 4 ? 32 : 128)) return false;
  const family = version === 4 ? "ipv4" : "ipv6";
  const range = new BlockList();
  range.addSubnet(network, bits, family);
  return range.check(host, family);
}

/** A URL has brackets around an IPv6 address, and other texts have none. */
export function hostOf(url: URL): string {
  return withoutBrackets(url.hostname);
}

function withoutBrackets(host: string): string {
  return host.replace(/^\[|\]$/g, "");
}
