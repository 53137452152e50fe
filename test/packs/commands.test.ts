import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, quern, quernAsync } from "../cli/quern.ts";
import { manifest, query } from "./helpers.ts";
import { dockerRegistry, hasDockerRegistry, offline, qlconfigFor } from "./servers.ts";

const failure = (text) => ({ status: 2, stderr: expect.stringContaining(text) });

test("pack init starts a pack that pack create accepts", () => {
  const cwd = folderWith();
  const pack = (...words) => quern(["pack", ...words], { cwd, env: offline });
  expect(pack("init", "a/p", "--version", "2.0.0").stdout).toBe(`${join(cwd, "p/qlpack.yml")}\n`);
  expect(pack("init", "a/p")).toMatchObject(failure("already exists"));
  expect(pack("create", "p", "-o", "out", "--no-precompile")).toEqual({
    status: 0,
    stdout: `${join(cwd, "out/a/p/2.0.0")}\n`,
    stderr: expect.stringMatching(/^note: --no-precompile is ignored: .*\n$/),
  });
  expect(pack("create", "p/missing")).toMatchObject(failure("there is no pack at"));
});

test("resolve lists queries and packs", () => {
  const cwd = folderWith({
    "p/qlpack.yml": manifest("a/p", "1.0.0", {}, { extractor: "toy" }),
    "p/Q.ql": query(),
  });
  const resolve = (...words) => quern(["resolve", ...words, "--additional-packs", "."], { cwd }).stdout;
  const file = join(cwd, "p/Q.ql");
  expect(resolve("queries", "a/p")).toBe(`${file}\n`);
  expect(JSON.parse(resolve("queries", "p", "--format=bylanguage")).byLanguage).toEqual({
    toy: { [file]: {} },
  });
  expect(resolve("packs")).toContain(`additional-packs:\n  a/p@1.0.0 (${join(cwd, "p")})\n`);
});

test("packs go to a real registry and come back", async ({ skip }) => {
  if (!hasDockerRegistry) {
    process.stderr.write("note: docker-registry is not installed, so publishing is not tested\n");
    skip();
  }
  const { url, credential } = await dockerRegistry();
  const cwd = folderWith({
    "lib/qlpack.yml": manifest("a/lib", "1.2.0", {}, { library: true }),
    "lib/Lib.qll": "predicate p() { any() }",
    "q/qlpack.yml": manifest("a/q", "1.0.0", { "a/lib": "^1.0.0" }),
    "q/Q.ql": query(),
  });
  const settings = ["--qlconfig-file", qlconfigFor(url), "--registries-auth-stdin"];
  const pack = (words, secret = credential) =>
    quernAsync(["pack", ...words, ...settings], { cwd, env: offline, input: `${url}=${secret}\n` });

  expect(await pack(["publish", "lib"], "docker:wrong")).toMatchObject(failure("HTTP 401"));
  expect((await pack(["publish", "lib", "--dry-run"])).stdout).toBe(
    `Would publish a/lib@1.2.0 to ${url}:\n  Lib.qll\n  qlpack.yml\n`,
  );
  expect(await pack(["publish", "lib"])).toMatchObject({
    status: 0,
    stdout: `Published a/lib@1.2.0 to ${url}\n`,
  });
  expect(await pack(["publish", "lib"])).toMatchObject(failure("a/lib@1.2.0 is already in"));
  expect(await pack(["install", "q"])).toMatchObject({ status: 0 });
  expect(readFileSync(join(cwd, "q/codeql-pack.lock.yml"), "utf8")).toContain(
    "  a/lib:\n    version: 1.2.0\n",
  );
  expect(await pack(["publish", "q"])).toMatchObject({ status: 0 });
  expect(await pack(["download", "a/q", "--dir", "got"])).toMatchObject({ status: 0 });
  expect(readFileSync(join(cwd, "got/a/q/1.0.0/.codeql/libraries/a/lib/1.2.0/Lib.qll"), "utf8")).toBe(
    "predicate p() { any() }",
  );
});
