import { spawn } from "node:child_process";
import { existsSync, readdirSync, symlinkSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { commandPath, folderWith, quern } from "../cli/quern.ts";

const CHROMIUM = process.env.QUERN_CHROMIUM ?? "/usr/bin/chromium";
if (!existsSync(CHROMIUM)) console.warn(`There is no ${CHROMIUM}, so the tests in a browser are skipped.`);

const MARKUP = "<img src=x onerror=window.ran=1>";
const FILES = {
  [`${MARKUP}.py`]: `import os, kit\nfrom flask import request\n\ndef view():\n    # </script><script>window.ran=1</script>${MARKUP}\n    name = request.args["name"]\n    if name:\n        os.system("ls " + name)\n    kit.launch(name)\n`,
  "broken.py": "def (",
  "old.php": "",
};
const servers = [];
afterAll(() => servers.forEach((server) => void server.kill()));

function serve(root: string): Promise<URL> {
  const server = spawn(process.execPath, [commandPath, "ui", root]);
  servers.push(server);
  return new Promise((resolve) => server.stdout.once("data", (line) => resolve(new URL(String(line)))));
}

function post(url: URL, name: string, body: object, headers = {}) {
  return new Promise((resolve) =>
    request(
      new URL(`/api/${name}`, url),
      { method: "POST", headers: { "x-quern-token": url.searchParams.get("token"), ...headers } },
      async (response) => resolve({ status: response.statusCode, text: (await response.toArray()).join("") }),
    ).end(JSON.stringify(body)),
  );
}

test("the server wants its token, its host and its origin, and stays inside the project", async () => {
  const [outside, root] = [folderWith({ "secret.py": "x = 1" }), folderWith(FILES)];
  symlinkSync(outside, join(root, ".github"));
  const url = await serve(root);
  expect(url.hostname).toBe("127.0.0.1");
  expect((await fetch(url.origin)).status).toBe(403);
  const tries = [
    {},
    { "x-quern-token": "guess" },
    { host: `example.test:${url.port}` },
    { origin: "http://example.test" },
  ];
  expect(
    await Promise.all(tries.map(async (headers) => (await post(url, "overview", {}, headers)).status)),
  ).toEqual([200, 403, 403, 403]);
  expect((await post(url, "source", { path: `../${outside.split("/").at(-1)}/secret.py` })).text).toContain(
    "not among the analysed files",
  );
  expect((await post(url, "save", { language: "python", kept: [], added: [] })).text).toContain(
    "not inside the project",
  );
  expect(readdirSync(outside)).toEqual(["secret.py"]);
});

describe.skipIf(!existsSync(CHROMIUM))("in a browser", { timeout: 90_000 }, () => {
  const root = folderWith(FILES);
  let [browser, url] = [];
  beforeAll(async () => {
    [browser, url] = await Promise.all([chromium.launch({ executablePath: CHROMIUM }), serve(root)]);
  }, 60_000);
  afterAll(() => browser.close());

  async function open(address, tab?: string) {
    const page = await browser.newPage();
    await page.goto(String(address));
    if (tab !== undefined) await page.getByRole("tab", { name: tab }).click();
    const shown = (text) => page.getByText(text).filter({ visible: true }).first().waitFor();
    return { page, shown, button: (name) => page.getByRole("button", { name, exact: true }) };
  }

  async function expectPathWalkedAsText({ page, button }) {
    const marked = () => page.locator("mark").textContent();
    expect(await marked()).toBe('"ls " + name');
    await button("Previous").click();
    await expect.poll(marked).toBe("name");
    await page.getByRole("button", { name: /source/ }).click();
    await expect.poll(marked).toContain("request");
    expect(await page.locator(".path").textContent()).toBe(`${MARKUP}.py`);
    expect(await page.locator(".code").textContent()).toContain("</script><script>window.ran=1");
    expect(await page.evaluate("[window.ran, document.images.length]")).toEqual([undefined, 0]);
  }

  test("the report works offline, and its markup stays text", async () => {
    const cwd = folderWith({
      "Shout.ql": `/** @kind problem\n * @id own/shout\n * @problem.severity warning */\nimport python\nfrom DataFlow::CallNode call where call.getCalleeName() = "launch" select call, "${MARKUP}"`,
    });
    quern(["scan", root, "--suite", "code-scanning", "--queries", "Shout.ql", "--output", "report.html"], {
      cwd,
    });
    const opened = await open(pathToFileURL(join(cwd, "report.html")));
    const { page, shown } = opened;
    await expectPathWalkedAsText(opened);
    await page.getByRole("tab", { name: "Help" }).click();
    await shown("Recommendation");
    await page.getByText("2 things not analysed").click();
    await page.getByText("PHP, which has no front end").waitFor();
    await shown("broken.py:1");
    await page.getByLabel("Severity").selectOption("warning");
    await expect.poll(() => page.locator(".message").textContent()).toBe(MARKUP);
    expect(await page.evaluate("[window.ran, document.images.length]")).toEqual([undefined, 0]);
  });

  test("the workbench walks a path, and shows a file's tree and control flow", async () => {
    const opened = await open(url);
    const { page, shown, button } = opened;
    await expectPathWalkedAsText(opened);
    await page.getByText("2 things not analysed").waitFor();
    await page.getByRole("tab", { name: "Files" }).click();
    await page.getByRole("tab", { name: "Syntax tree" }).click();
    await page.locator(".tree").waitFor();
    await button("8").click();
    await page
      .locator(".tree")
      .getByRole("button", { name: /^Call .*Expr/ })
      .first()
      .waitFor();
    await page.getByRole("tab", { name: "Control flow" }).click();
    await page.locator(".graph .true").waitFor();
    await page.getByRole("tab", { name: "Why no flow?" }).click();
    await page.getByLabel("Query", { exact: true }).selectOption("py/sql-injection");
    await page.getByLabel("Sources").locator(".row").first().click();
    await shown("It reaches no sink");
  });

  test("the console completes, marks errors, runs, and cancels an endless query", async () => {
    const { page, shown, button } = await open(url, "Query");
    const editor = page.getByRole("textbox", { name: "Query" });
    await editor.fill("import python\nfrom DataFlow::CallNode call select call");
    await editor.pressSequentially(".getCalleeN");
    await page.getByRole("option", { name: /getCalleeName/ }).waitFor();
    await page.locator(".cm-lintRange-error, .cm-lintPoint-error").first().waitFor();
    await editor.fill(
      'string grown() { result = "a" or result = (grown().length() + 1).toString() or result = grown() + ["a", "b"] }\nselect count(grown())',
    );
    await button("Run").click();
    await button("Cancel").click();
    await shown("Cancelled.");
    await editor.fill("import python\nfrom DataFlow::CallNode call select call");
    await page.getByLabel("Profile").check();
    await button("Run").click();
    await page.getByRole("button", { name: /^launch/ }).click();
    await expect
      .poll(() => page.locator("mark").filter({ visible: true }).textContent())
      .toBe("kit.launch(name)");
    await page.getByRole("tab", { name: "Profile" }).click();
    await shown("iterations");
    expect(await page.getByLabel("History").locator("option").count()).toBe(3);
    for (const index of [1, 2, 3]) {
      await page.getByLabel("Starters").selectOption({ index });
      await button("Run").click();
      await shown(/\d rows? in/);
    }
  });

  test("a sink that is modelled gives a new alert, which a scan finds too", async () => {
    const { page, shown, button } = await open(url, "Models");
    await page.getByRole("button", { name: /launch/ }).click();
    await page.getByLabel("Where").fill("Argument[first]");
    await button("Add").click();
    await button("Save and scan").click();
    await shown("cannot take `first`");
    await button("Undo").click();
    await page.getByLabel("Where").fill("Argument[0]");
    await button("Add").click();
    await button("Save and scan").click();
    expect(await page.getByLabel("Changed alerts").textContent()).toMatch(
      /1 alert changed.*py\/sql-injection.*:9/,
    );
    await shown("It is modelled as a sink");
    await page.getByLabel("Role").selectOption("source");
    await button("Add").click();
    await button("Save and scan").click();
    await shown("It is modelled as a sink and a source");
    expect(quern(["scan", root]).stdout).toContain("py/sql-injection");
  });
});
