import { existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { packTar } from "modern-tar";
import { beforeEach, describe, expect, test, vi } from "vitest";
import {
  createPack,
  downloadMissing,
  downloadPacks,
  type InstallOptions,
  installPack,
  type Pack,
} from "../../src/packs/index.ts";
import { toArchive } from "../../src/packs/registry/archive.ts";
import { mayVisit } from "../../src/packs/registry/connection.ts";
import { registryFor } from "../../src/packs/registry/settings.ts";
import { folderWith } from "../cli/quern.ts";
import { manifest, models, open, query, versionsOn } from "./helpers.ts";
import { holding, mockServer, qlconfigFor } from "./servers.ts";

let cache: string;
beforeEach(() => {
  cache = folderWith();
  vi.stubEnv("QUERN_CACHE_DIR", cache)
    .stubEnv("GITHUB_TOKEN", "github-secret")
    .stubEnv("CODEQL_REGISTRIES_AUTH", "");
});

const archiveOf = (name, version, dependencies = {}) =>
  toArchive(
    new Map(
      Object.entries({ "qlpack.yml": manifest(name, version, dependencies), "Q.ql": query() }).map(
        ([path, text]) => [path, Buffer.from(text)],
      ),
    ),
  );
const onePack = async () => holding({ "a/p@1.0.0": await archiveOf("a/p", "1.0.0") });
const download = ({ origin }, token?) =>
  downloadPacks(open().packs, ["a/p@1.0.0"], {
    qlconfigFile: qlconfigFor(origin),
    registriesAuth: token && `${origin}/v2/=${token}`,
  });
const credentialsSentTo = ({ requests }) => [...new Set(requests.map(({ authorization }) => authorization))];
const BASIC = `Basic ${btoa("me:secret")}`;

describe("settings", () => {
  test("the first matching entry decides, and gets only its own credential", () => {
    const folder = folderWith({
      "c.yml":
        "registries:\n- {packages: a/*, url: 'https://one.test'}\n- {packages: '*', url: 'https://two.test/v2'}",
    });
    vi.stubEnv("CODEQL_REGISTRIES_AUTH", "https://one.test/v2/=t=1");
    const chosen = ["a/p", "b/p"].map((name) =>
      registryFor(name, folder, { qlconfigFile: join(folder, "c.yml") }),
    );
    expect(chosen.map(({ url, credential }) => [url.href, credential])).toEqual([
      ["https://one.test/v2/", "t=1"],
      ["https://two.test/v2/", undefined],
    ]);
  });

  test("plain HTTP is only for this machine, and a malformed credential is not shown", () => {
    const choose = (url, registriesAuth?) => () =>
      registryFor("a/p", cache, { qlconfigFile: qlconfigFor(url), registriesAuth });
    expect(choose("http://one.test")).toThrow("must use https");
    expect(choose("https://one.test", "secret")).toThrow(/^(?![\s\S]*secret).*is malformed/);
    const targets = ["https://two.test", "http://two.test", "https://127.0.0.1", "file:///x"];
    expect(targets.map((url) => mayVisit(new URL("https://one.test"), new URL(url)))).toEqual([
      true,
      false,
      false,
      false,
    ]);
  });
});

describe("credentials", () => {
  test("GITHUB_TOKEN goes to no other registry", async () => {
    const registry = await mockServer((_, response) =>
      response.writeHead(401, { "www-authenticate": "Basic" }).end(),
    );
    await expect(download(registry)).rejects.toThrow(/HTTP 401[\s\S]*CODEQL_REGISTRIES_AUTH/);
    expect(credentialsSentTo(registry)).toEqual([undefined]);
  });

  test("are exchanged for a token at the registry's own realm, and neither follows a redirect", async () => {
    const storage = await mockServer(await onePack());
    const registry = await mockServer(({ url, headers }, response) => {
      const challenge = `Bearer realm="${registry.origin}/token",scope="repository:a/p:pull"`;
      if (url?.startsWith("/token") && headers.authorization === BASIC) response.end('{"token":"granted"}');
      else if (headers.authorization === "Bearer granted")
        response.writeHead(307, { location: storage.origin + url }).end();
      else response.writeHead(401, { "www-authenticate": challenge }).end();
    });
    expect(await download(registry, "me:secret")).toMatchObject([{ name: "a/p" }]);
    expect(registry.requests[1].url).toBe("/token?scope=repository%3Aa%2Fp%3Apull");
    expect(credentialsSentTo(storage)).toEqual([undefined]);
  });

  test.each([
    [
      "a token realm",
      (other) => [401, { "www-authenticate": `Bearer realm="${other}/token"` }],
      "wants its credential sent to",
    ],
    ["the challenge of a server redirected to", (other) => [307, { location: other }], "HTTP 401"],
  ])("do not go to %s elsewhere", async (_, answer, error) => {
    const other = await mockServer((_, response) =>
      response.writeHead(401, { "www-authenticate": "Basic" }).end(),
    );
    const registry = await mockServer((_, response) =>
      response.writeHead(...(answer(other.origin) as [number, Record<string, string>])).end(),
    );
    await expect(download(registry, "me:secret")).rejects.toThrow(error);
    expect(credentialsSentTo(other)).toEqual([undefined]);
  });
});

describe("a download installs nothing", () => {
  test.each([
    [{ name: "../escaped" }, "could lead outside"],
    [{ name: "x/../../escaped" }, "could lead outside"],
    [{ name: join(folderWith(), "escaped") }, "could lead outside"],
    [{ name: "..\\escaped" }, "could lead outside"],
    [{ name: "link", type: "symlink", linkname: ".." }, "not a plain file"],
    [{ name: "link", type: "link", linkname: "../escaped" }, "not a plain file"],
  ] as const)("from an archive with the entry %j", async (header, error) => {
    const body = Buffer.from(manifest("a/p"));
    const tar = await packTar([
      { header: { name: "qlpack.yml", size: body.length }, body },
      { header: { ...header, size: 0 } },
    ]);
    await expect(download(await mockServer(holding({ "a/p@1.0.0": gzipSync(tar) })))).rejects.toThrow(error);
    expect(readdirSync(cache)).toEqual([]);
  });

  test("if the archive is altered, is another pack, or does not arrive", async () => {
    const serve = await onePack();
    const altering = await mockServer((request, response) =>
      request.url?.includes("/blobs/") ? response.end("altered") : serve(request, response),
    );
    await expect(download(altering)).rejects.toThrow("with the wrong digest");
    const other = await mockServer(holding({ "a/p@1.0.0": await archiveOf("a/other", "1.0.0") }));
    await expect(download(other)).rejects.toThrow("holds a/other@1.0.0");
    await expect(download(await mockServer((request) => request.socket.destroy()))).rejects.toThrow(
      "cannot be reached",
    );
    expect(readdirSync(cache)).toEqual([]);
  });
});

describe("installing", () => {
  async function registryWith(archives = {}) {
    const held = {
      "a/x@1.0.0": await archiveOf("a/x", "1.0.0", { "a/y": "^1.0.0" }),
      "a/x@1.1.0": await archiveOf("a/x", "1.1.0", { "a/y": "^2.0.0" }),
      "a/y@1.0.0": await archiveOf("a/y", "1.0.0"),
      "a/y@2.0.0": await archiveOf("a/y", "2.0.0"),
      ...archives,
    };
    const { origin, requests } = await mockServer(holding(held));
    return { qlconfigFile: qlconfigFor(origin), requests };
  }
  async function install(root, options: InstallOptions) {
    const { packs } = open();
    await installPack(packs, packs.packOf(root) as Pack, options);
    return versionsOn(open().packs.libraryPath(root)).slice(1);
  }
  const needing = (dependencies) => folderWith({ "qlpack.yml": manifest("a/q", "1.0.0", dependencies) });

  test("goes back on a conflict, and keeps to the lock until told to upgrade", async () => {
    const root = needing({ "a/x": "^1.0.0", "a/y": "^1.0.0" });
    expect(await install(root, await registryWith())).toEqual(["a/x@1.0.0", "a/y@1.0.0"]);
    const later = await registryWith({ "a/y@1.5.0": await archiveOf("a/y", "1.5.0") });
    expect(await install(root, later)).toEqual(["a/x@1.0.0", "a/y@1.0.0"]);
    expect(later.requests).toEqual([]);
    expect(await install(root, { ...later, mode: "upgrade" })).toEqual(["a/x@1.0.0", "a/y@1.5.0"]);
  });

  test("says why no versions fit, and then writes no lock", async () => {
    const registry = await registryWith();
    const root = needing({ "a/x": "1.1.0", "a/y": "^1.0.0" });
    await expect(install(root, registry)).rejects.toThrow(
      "a/q@1.0.0 needs ^1.0.0, and a/x@1.1.0 needs ^2.0.0",
    );
    expect(readdirSync(root)).toEqual(["qlpack.yml"]);
    await expect(install(needing({ "a/y": "^3.0.0" }), registry)).rejects.toThrow(
      "its newest are 2.0.0, 1.0.0",
    );
    await expect(install(needing({ "a/y": "*" }), { ...registry, mode: "verify" })).rejects.toThrow(
      "is out of date",
    );
  });

  test("an analysis downloads only what is missing", async () => {
    const registry = await registryWith();
    const specifiers = ["a/x:Q.ql", "code-scanning", folderWith()];
    const { packs } = open();
    await downloadMissing(packs, specifiers, registry);
    expect(versionsOn(packs.libraryPath(packs.queries(["a/x"])[0].path))).toEqual(["a/x@1.1.0", "a/y@2.0.0"]);
    registry.requests.length = 0;
    await downloadMissing(open().packs, specifiers, registry);
    expect(registry.requests).toEqual([]);
  });
});

describe("creating", () => {
  function create(root) {
    const { packs } = open({ additionalPacks: [root] });
    return createPack(packs, packs.packOf(join(root, "p")) as Pack);
  }

  test("bundles dependencies, fixes workspace ranges and leaves hidden files behind", () => {
    const range = ["^$", "{workspace}"].join("");
    const created = create(
      folderWith({
        "p/qlpack.yml": manifest("a/p", "1.0.0", { "a/lib": range }),
        "p/.env": "",
        "lib/qlpack.yml": manifest("a/lib", "2.1.0"),
      }),
    );
    expect(readFileSync(join(created, "qlpack.yml"), "utf8")).toContain('"a/lib": "^2.1.0"');
    expect(existsSync(join(created, ".env"))).toBe(false);
    expect(open().packs.libraryPath(created).packs[1].root).toBe(
      join(created, ".codeql/libraries/a/lib/2.1.0"),
    );
  });

  test("refuses a link out of the pack", () => {
    const root = folderWith({ "p/qlpack.yml": manifest("a/p"), "private.txt": "" });
    symlinkSync(join(root, "private.txt"), join(root, "p/notes.txt"));
    expect(() => create(root)).toThrow("is a link to a file outside the pack");
  });

  test("checks a model pack's rows against its target", () => {
    const root = folderWith({
      "lib/qlpack.yml": manifest("a/lib"),
      "lib/Lib.qll": "extensible predicate sinks(string name);",
      "p/qlpack.yml": manifest(
        "a/p",
        "1.0.0",
        {},
        { extensionTargets: { "a/lib": "*" }, dataExtensions: "m.yml" },
      ),
      "p/m.yml": models("a/lib", "sinks", "[1]"),
    });
    expect(() => create(root)).toThrow(/m.yml:6:9: error: value 1 of this row must be of type string/);
  });
});
