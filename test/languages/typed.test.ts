import { execFileSync, spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, projectRoot, quern, quernAsync } from "../cli/quern.ts";

const has = (command: string) => spawnSync(command, ["--version"]).error === undefined;
const order = (language: string, file: string) => join(projectRoot, "qlpacks", language, "test/order", file);
const alerts = (root: string) =>
  JSON.parse(quern(["scan", root, "--format", "json"]).stdout).alerts.map(
    ({ ruleId, location }) => `${ruleId} ${location.path}:${location.startLine}`,
  );
const withModels = (language: string, rows: Record<string, string[]>) => ({
  ".github/codeql/extensions/own/codeql-pack.yml": `name: a/b\nversion: 1.0.0\nlibrary: true\nextensionTargets: { codeql/${language}-all: "*" }\ndataExtensions: [m.yml]\n`,
  ".github/codeql/extensions/own/m.yml": `extensions:\n${Object.entries(rows)
    .map(
      ([name, data]) =>
        `  - addsTo: { pack: codeql/${language}-all, extensible: ${name} }\n    data:\n${data.map((row) => `      - [${row}]\n`).join("")}`,
    )
    .join("")}`,
});

test.skipIf(!has("go"))("Go confirms the times of its control-flow test", { timeout: 120_000 }, () => {
  const env = { ...process.env, GOCACHE: folderWith({}) };
  expect(execFileSync("go", ["run", order("go", "order.go")], { encoding: "utf8", env })).toBe("confirmed\n");
});

test.skipIf(!has("mcs"))("Mono confirms the times of C#'s", () => {
  const program = join(folderWith({}), "order.exe");
  execFileSync("mcs", ["-warn:0", `-out:${program}`, order("csharp", "Order.cs")]);
  expect(execFileSync("mono", [program], { encoding: "utf8" })).toBe("confirmed\n");
});

test("a Go model names a group of packages, any major version, and one of several results", () => {
  const root = folderWith({
    ...withModels("go", {
      packageGrouping: ["kits, example.com/kit"],
      sourceModel: ['"group:kits", "", false, Next, "", "", "ReturnValue[1]", remote, manual'],
      sinkModel: [
        'example.com/kit, Job, true, Run, "", "", "Argument[receiver]", command-injection, manual',
        '"fixed-version:example.com/kit", "", false, Open, "", "", "Argument[0]", path-injection, manual',
      ],
    }),
    "a.go":
      'package a\nimport "example.com/kit/v3"\nfunc f() {\n\tfirst, second := kit.Next()\n\tfirst.Run()\n\tsecond.Run()\n\tkit.Open(second)\n}\n',
  });
  expect(alerts(root)).toEqual(["go/command-injection a.go:6"]);
});

test("a C# model names a property by its accessor, and `RawUrl` and `IsAbsoluteUri` make a redirect safe", () => {
  const root = folderWith({
    ...withModels("csharp", {
      sinkModel: ['Kit, Job, true, set_Script, "", "", "Argument[0]", code-injection, manual'],
    }),
    "A.cs": `using Kit; using System.Web;
class A { void F(HttpContext c, Job job) {
  var url = new Uri(c.Request.QueryString["to"]);
  job.Script = c.Request.RawUrl;
  c.Response.Redirect(c.Request.RawUrl);
  if (!url.IsAbsoluteUri) c.Response.Redirect(url.ToString());
  else c.Response.Redirect(url.ToString());
} }`,
  });
  expect(alerts(root)).toEqual(["cs/code-injection A.cs:4", "cs/web/unvalidated-url-redirection A.cs:7"]);
});

test("a model flows into the Razor view that it is given to", () => {
  const view = "@model string\n@* Html.Raw(Model) *@\n<p>@Model @Html.Raw(Model)</p>\n";
  const root = folderWith({
    "A.cs": "public class HomeController : Controller { public object Index(string name) => View(name); }",
    "Views/Home/Index.cshtml": view,
    "Views/Other/Index.cshtml": view,
  });
  expect(alerts(root)).toEqual(["cs/web/xss Views/Home/Index.cshtml:3"]);
});

test("Swift's operators bind as they should", () => {
  const file = join(
    folderWith({ "a.swift": "let x = a + f(b) * -c\nlet y = !a.b() && c ?? d < e\n" }),
    "a.swift",
  );
  const nodes = quern(["inspect", "ast", file]).stdout.match(/(?<=(Binary|Unary)Expr ")[^"]+|Call/g);
  expect(nodes).toEqual(["+", "*", "Call", "-", "&&", "!", "Call", "<", "?:"]);
});

test.each([
  ["a.go", "package a\nfunc f() { x := }\n", /a\.go:2:17: invalid Go: expected an expression/],
  ["a.cs", "class A { void F() { x = ; } }", /a\.cs:1:26: invalid C#: expected an expression/],
  ["a.swift", "func f() { let x = ) }", /a\.swift:1:20: invalid Swift: expected an expression/],
])("a syntax error in %s is named", (name, text, message) => {
  expect(quern(["scan", folderWith({ [name]: text })]).stderr).toMatch(message);
});

const ANY_LANGUAGE =
  'import quern\nwhere exists(Call call, Function function) and exists(ActiveThreatModelSource source) select "calls"';

test.concurrent.each([
  ["go", "go"],
  ["csharp", "csharp"],
  ["swift", "swift"],
  ["cpp", "c"],
  ["python", "python"],
])("one query runs on %s", async (language, example) => {
  const cwd = folderWith({ "any.ql": ANY_LANGUAGE });
  await quernAsync(
    [
      "database",
      "create",
      "db",
      "--language",
      language,
      "--source-root",
      join(projectRoot, "examples", example),
    ],
    { cwd },
  );
  expect(
    (await quernAsync(["query", "run", "any.ql", "--database", "db", "--format", "csv"], { cwd })).stdout,
  ).toContain('"calls"');
});

test.concurrent.each([
  ["go", "kit.go", 'package kit\nimport "os"\nfunc Drop(name string) { os.Remove(name) }\n'],
  ["csharp", "Kit.cs", "public class Kit { public void Drop(string name) { File.Delete(name); } }"],
  [
    "swift",
    "Kit.swift",
    "public func Drop(name: String) throws { try FileManager.default.removeItem(atPath: name) }",
  ],
])("models are generated for %s", async (language, name, text) => {
  const { stdout } = await quernAsync([
    "model",
    "generate",
    folderWith({ [name]: text }),
    "--language",
    language,
  ]);
  expect(stdout).toMatch(/Drop.*Argument\[0.*path-injection/);
});
