// Registries for tests, all on loopback.
import { spawn, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { onTestFinished } from "vitest";
import { folderWith } from "../cli/quern.ts";
import "./loopback-only.js";

/** For a child process: no credential or setting of the user's, and no host but this one. */
export const offline = {
  NODE_OPTIONS: `--import ${new URL("loopback-only.js", import.meta.url)}`,
  GITHUB_TOKEN: undefined,
  CODEQL_REGISTRIES_AUTH: undefined,
  ...Object.fromEntries(
    ["HTTP_PROXY", "HTTPS_PROXY", "NO_PROXY"].flatMap((name) => [
      [name, undefined],
      [name.toLowerCase(), undefined],
    ]),
  ),
};

/** A settings file that sends every pack to one registry. */
export function qlconfigFor(url: string) {
  const text = `registries:\n  - packages: "*"\n    url: ${url}\n`;
  return join(folderWith({ "qlconfig.yml": text }), "qlconfig.yml");
}

/** Serves for the rest of the test, and records what it is sent. */
export async function mockServer(listener: RequestListener) {
  const requests: { url?: string; authorization?: string }[] = [];
  const server = createServer((request, response) => {
    requests.push({ url: request.url, authorization: request.headers.authorization });
    listener(request, response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return { origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, requests };
}

/** Answers as a registry that holds archives, given by `scope/name@version`. Tags come one to a page. */
export function holding(archives: Record<string, Uint8Array>): RequestListener {
  const digest = (bytes) => `sha256:${createHash("sha256").update(bytes).digest("hex")}`;
  return (request, response) => {
    const url = new URL(request.url ?? "", "http://127.0.0.1");
    const [, name, kind, reference] = /^\/v2\/(.+)\/(tags|manifests|blobs)\/(.+)$/.exec(url.pathname) ?? [];
    const tags = Object.keys(archives).flatMap((key) =>
      key.startsWith(`${name}@`) ? key.split("@")[1] : [],
    );
    const archive =
      archives[`${name}@${reference}`] ?? Object.values(archives).find((each) => digest(each) === reference);
    if (kind === "tags" && tags.length > 0) {
      const page = Number(url.searchParams.get("page"));
      if (page + 1 < tags.length) response.setHeader("link", `<?page=${page + 1}>; rel="next"`);
      response.end(JSON.stringify({ tags: [tags[page]] }));
    } else if (archive === undefined) {
      response.writeHead(404).end("{}");
    } else {
      const layer = {
        mediaType: "application/vnd.oci.image.layer.v1.tar+gzip",
        digest: digest(archive),
        size: archive.length,
      };
      response.end(kind === "blobs" ? archive : JSON.stringify({ layers: [layer] }));
    }
  };
}

export const hasDockerRegistry = spawnSync("docker-registry", ["--version"]).status === 0;

/** Runs Debian's `docker-registry` for the rest of the test. Given no password file, it makes one and logs the entry. */
export async function dockerRegistry() {
  const folder = folderWith();
  const settings = {
    version: "0.1",
    log: { formatter: "json", accesslog: { disabled: true } },
    storage: { filesystem: { rootdirectory: join(folder, "data") } },
    auth: { htpasswd: { realm: "test", path: join(folder, "htpasswd") } },
    http: { addr: "127.0.0.1:0" },
  };
  const file = join(folderWith({ "config.yml": JSON.stringify(settings) }), "config.yml");
  const server = spawn("docker-registry", ["serve", file], { stdio: ["ignore", "ignore", "pipe"] });
  onTestFinished(() => void server.kill());
  let credential = "";
  for await (const line of createInterface(server.stderr)) {
    const { msg, user, password } = JSON.parse(line);
    if (password) credential = `${user}:${password}`;
    const address = /^listening on (\S+)/.exec(msg)?.[1];
    if (address === undefined) continue;
    setImmediate(() => server.stderr.resume());
    return { url: `http://${address}/v2/`, credential };
  }
  throw new Error("docker-registry stopped before it listened");
}
