import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer, request } from "node:http";
import { createServer as createSecureServer } from "node:https";
import { connect } from "node:net";
import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { toArchive } from "../../src/packs/registry/archive.ts";
import { proxyFor } from "../../src/packs/registry/proxy.ts";
import { folderWith, quernAsync } from "../cli/quern.ts";
import { holding, mockServer, offline, qlconfigFor } from "./servers.ts";

const manifest = Buffer.from("name: t/p\nversion: 1.0.0\nlibrary: true\n");
const registry = holding({ "t/p@1.0.0": await toArchive(new Map([["qlpack.yml", manifest]])) });

const download = (origin: string, env = {}) =>
  quernAsync(["pack", "download", "t/p", "--qlconfig-file", qlconfigFor(`${origin}/v2/`)], {
    env: { ...offline, QUERN_CACHE_DIR: folderWith(), ...env },
  });

async function listening(server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return `127.0.0.1:${server.address().port}`;
}

describe("a busy registry", () => {
  test("is asked again, no sooner than it says", async () => {
    const refusals = [[429, "1"], [503, new Date(0).toUTCString()], [502], [], [500, "0"]];
    const times = [];
    const { origin } = await mockServer((incoming, response) => {
      times.push(Date.now());
      const [status, wait] = refusals.shift() ?? [];
      if (status) response.writeHead(status, wait ? { "retry-after": wait } : {}).end();
      else registry(incoming, response);
    });
    const { status, stderr } = await download(origin);
    expect([status, stderr.match(/HTTP \d+\. Trying again in [\d.]+/g)]).toEqual([
      0,
      [
        [429, 1],
        [503, 0],
        [502, 2],
        [500, 0],
      ].map(([code, wait]) => `HTTP ${code}. Trying again in ${wait}`),
    ]);
    expect(times[1] - times[0]).toBeGreaterThan(900);
  });

  test.each([
    [503, "0", 5, "try again later"],
    [429, "3600", 1, "try again in 3600 s"],
    [403, "0", 1, "check the pack's name"],
  ])("that always answers %i with Retry-After: %s gets %i calls", async (code, wait, calls, hint) => {
    const { origin, requests } = await mockServer((_, response) =>
      response.writeHead(code, { "retry-after": wait }).end(),
    );
    expect(await download(origin)).toMatchObject({ status: 2, stderr: expect.stringContaining(hint) });
    expect(requests).toHaveLength(calls);
  });
});

describe("a proxy", () => {
  const LOGIN = `Basic ${Buffer.from("me:p@ss").toString("base64")}`;

  async function startProxy() {
    const seen = [];
    const server = createServer((incoming, response) => {
      seen.push(incoming.url);
      if (incoming.headers["proxy-authorization"] !== LOGIN) return void response.writeHead(407).end();
      request(incoming.url, (answer) =>
        answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
      ).end();
    }).on("connect", ({ url, headers }, client) => {
      seen.push(url);
      client.on("error", () => {});
      if (headers["proxy-authorization"] !== LOGIN) return void client.end("HTTP/1.1 407 No\r\n\r\n");
      const far = connect(Number(url.split(":")[1]), "127.0.0.1").on("error", () => {});
      client.write("HTTP/1.1 200 OK\r\n\r\n");
      client.pipe(far).pipe(client);
    });
    return { address: await listening(server), seen };
  }

  test("in HTTP_PROXY is used, unless NO_PROXY names the host", async () => {
    const [{ origin }, { address, seen }] = [await mockServer(registry), await startProxy()];
    const HTTP_PROXY = `me:p%40ss@${address}`;
    expect([(await download(origin, { HTTP_PROXY, no_proxy: "a.test, 127.0.0.1" })).status, seen]).toEqual([
      0,
      [],
    ]);
    expect((await download(origin, { HTTP_PROXY })).status).toBe(0);
    expect(seen).toContain(`${origin}/v2/t/p/manifests/1.0.0`);
  });

  const hasOpenssl = spawnSync("openssl", ["version"]).status === 0;
  test.skipIf(!hasOpenssl)("in HTTPS_PROXY makes a tunnel, and its refusal is its own", async () => {
    const cwd = folderWith();
    const words = "req -x509 -newkey rsa:2048 -nodes -keyout key -out cert -subj /CN=t -addext";
    spawnSync("openssl", [...words.split(" "), "subjectAltName=IP:127.0.0.1"], { cwd });
    const [key, cert] = ["key", "cert"].map((name) => readFileSync(join(cwd, name)));
    const host = await listening(createSecureServer({ key, cert }, registry));
    const { address, seen } = await startProxy();
    const through = (login: string, trusted?: string) =>
      download(`https://${host}`, {
        HTTPS_PROXY: `http://${login}@${address}`,
        NODE_EXTRA_CA_CERTS: trusted,
      });
    expect([(await through("me:p%40ss", join(cwd, "cert"))).status, seen[0]]).toEqual([0, host]);
    expect((await through("me:p%40ss")).stderr).toMatch(/self.signed/);
    const { stderr } = await through("me:wrong");
    expect(stderr).toContain(`through the proxy http://${address}: the proxy answered HTTP 407`);
    expect(stderr).not.toContain("wrong");
  });

  test.each([
    ["https://a.corp.test", "", true],
    ["https://a.corp.test", "corp.test", false],
    ["https://a.corp.test", "x.test,.CORP.test", false],
    ["https://a.corp.test", "*.corp.test:443", false],
    ["https://a.corp.test", "*", false],
    ["https://a.corp.test", "orp.test corp.test:80", true],
    ["https://192.0.2.7", "192.0.2.0/24", false],
    ["https://192.0.2.7", "192.0.3.0/24,2.7,::/0,192.0.2.0/99", true],
    ["https://[2001:db8::1]", "2001:db8::1", false],
    ["https://localhost", "", false],
  ])("for %s with NO_PROXY=%s is chosen: %s", (url, exceptions, isChosen) => {
    onTestFinished(() => void vi.unstubAllEnvs());
    vi.stubEnv("https_proxy", "proxy.test:3128").stubEnv("no_proxy", exceptions).stubEnv("NO_PROXY", "");
    expect(proxyFor(new URL(url))?.href).toBe(isChosen ? "http://proxy.test:3128/" : undefined);
  });
});
