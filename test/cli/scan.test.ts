import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folderWith, projectRoot, quern } from "./quern.ts";

const TITLE = `\${{ github.event.issue.title }}`;
const FILE = ".github/workflows/a.yml";
const header =
  "on: issues\npermissions:\n  issues: write\njobs:\n  a:\n    runs-on: ubuntu-latest\n    steps:\n";
const FLAWED = `${header}      - run: echo "${TITLE}"\n`;

const scan = (cwd: string, ...flags: string[]) => quern(["scan", ...flags], { cwd });
const places = (cwd: string, ...flags: string[]) =>
  JSON.parse(scan(cwd, "--format", "json", ...flags).stdout).alerts.map(
    ({ location: at }) => `${at.path}:${at.startLine}:${at.startColumn}`,
  );

test("the examples show an excerpt, a path, a severity and a fix", () => {
  const { stdout, stderr, status } = scan(projectRoot, "examples");
  expect(stdout).toMatch(
    /triage\.yml:27:51: error: Untrusted text[\s\S]*\^{9}[\s\S]*path: 8 steps[\s\S]*18:18 +github\.event\.issue\.title[\s\S]*fix: Pass the text/,
  );
  expect(stderr).toMatch(/^12 alerts \(11 errors, 1 warning\) in 10 files/);
  expect(status).toBe(0);
});

test("a scan writes nothing into the tree, and --fail-on sets the status", () => {
  const root = folderWith({ [FILE]: FLAWED });
  expect(scan(root, "--fail-on", "error").status).toBe(1);
  expect(readdirSync(root)).toEqual([".github"]);
});

test("SARIF has the flow, the help and a fingerprint", () => {
  const [run] = JSON.parse(scan(projectRoot, "examples", "--format", "sarif").stdout).runs;
  const result = run.results.find(({ ruleId }) => ruleId === "actions/code-injection/critical");
  expect(result.codeFlows[0].threadFlows[0].locations).toHaveLength(8);
  expect(result.partialFingerprints.primaryLocationLineHash).toMatch(/^[0-9a-f]+:1$/);
  expect(result.fixes).toHaveLength(1);
  expect(run.tool.driver.rules[result.ruleIndex].help.markdown).toContain("## Recommendation");
});

test("a workflow that is named is scanned wherever it lies", () => {
  expect(places(folderWith({ "draft.yaml": FLAWED }), "draft.yaml")).toEqual(["draft.yaml:8:20"]);
});

test.each([
  ["a byte-order mark", Buffer.from(`\ufeff${FLAWED}`)],
  ["UTF-16", Buffer.from(`\ufeff${FLAWED}`, "utf16le")],
  ["CRLF", Buffer.from(FLAWED.replaceAll("\n", "\r\n"))],
  ["Windows-1252", Buffer.from(`${FLAWED}# caf\xe9`, "latin1")],
])("a file with %s gives the same alert, and keeps its encoding when it is fixed", (_, bytes) => {
  const root = folderWith({ [FILE]: bytes });
  expect(places(root)).toEqual([`${FILE}:8:20`]);
  expect(places(root, "--fix")).toEqual([]);
  expect(readFileSync(join(root, FILE)).subarray(0, 40)).toEqual(bytes.subarray(0, 40));
});

describe("bad input", () => {
  test("a file that cannot be analysed is named, and the others are scanned", () => {
    const root = folderWith({
      [FILE]: FLAWED,
      ".github/workflows/bad.yml": "on: push\njobs:\n  a: [\n",
      ".github/workflows/binary.yml": "\0\0\x01",
    });
    symlinkSync(join(projectRoot, "package.json"), join(root, ".github/workflows/link.yml"));
    const { stderr } = scan(root);
    expect(stderr).toContain("1 alert (1 error) in 1 of 4 files");
    expect(stderr).toMatch(/bad\.yml:4:1: invalid YAML/);
    expect(stderr).toContain("binary.yml: it is not a text file");
    expect(stderr).toContain("link.yml: it is a link that leads out of the source root");
  });

  test.each([
    [["missing"], "cannot read missing: no such file or folder"],
    [["--sweet", "all"], "unknown option '--sweet'"],
    [["--language", "cobol"], 'there is no front end for the language "cobol"'],
    [["--queries", "bad.ql"], "bad.ql:2:21: error: unknown type `Stepp`"],
    [["bad.ql"], "bad.ql is not a kind of file that can be scanned"],
  ])("%j", (flags, message) => {
    const { status, stderr } = scan(
      folderWith({
        [FILE]: FLAWED,
        "bad.ql": '/** @kind problem */\nimport actions from Stepp s select s, ""',
      }),
      ...flags,
    );
    expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
    expect(stderr).not.toMatch(/^\s+at /m);
  });
});

describe("living with alerts", () => {
  test("a comment suppresses an alert, unless the repository is not trusted", () => {
    const root = folderWith({
      [FILE]: FLAWED.replace(/\n$/, " # quern-ignore[actions/code-injection]: known\n"),
    });
    expect(scan(root).stderr).toContain("1 suppressed by comments");
    expect(places(root, "--no-repository-config")).toHaveLength(1);
  });

  test("a .gitignore hides a file, unless the repository is not trusted", () => {
    const root = folderWith({ ".gitignore": "b.js\n", "a.js": "f();", "b.js": "eval(location.hash);" });
    expect(places(root)).toEqual([]);
    expect(places(root, "--no-repository-config")).toEqual(["b.js:1:6"]);
  });

  test("the configuration chooses files and queries", () => {
    const root = folderWith({
      [FILE]: `${FLAWED}      - uses: acme/a@v1\n`,
      ".github/workflows/old.yml": `${FLAWED}      - uses: acme/a@v1\n`,
      ".github/codeql/codeql-config.yml":
        "paths-ignore: ['**/old.yml']\nqueries:\n  - uses: security-extended\nquery-filters:\n  - exclude:\n      id: actions/code-injection/critical\n",
    });
    expect(places(root)).toEqual([`${FILE}:9:15`]);
  });

  test("the local threat model makes inputs sources", () => {
    const root = folderWith({
      [FILE]: FLAWED.replace("on: issues", "on: { workflow_dispatch: { inputs: { a: {} } } }").replace(
        "github.event.issue.title",
        "inputs.a",
      ),
    });
    expect([
      places(root, "--suite", "all"),
      places(root, "--suite", "all", "--threat-model", "local"),
    ]).toEqual([[], [`${FILE}:8:20`]]);
  });

  test("--baseline reports only what is new", () => {
    const root = folderWith({ [FILE]: FLAWED });
    const git = (...words) =>
      execFileSync("git", ["-c", "user.name=test", "-c", "user.email=test@example.com", ...words], {
        cwd: root,
      });
    git("init", "-q");
    git("add", ".");
    git("commit", "-qm", "first");
    writeFileSync(join(root, FILE), `# moved\n${FLAWED}      - run: greet ${TITLE}\n`);
    expect(places(root, "--baseline", "HEAD")).toEqual([`${FILE}:10:20`]);
  });

  test("--fix moves expressions into env and mends conditions, and --dry-run changes nothing", () => {
    const body = `\${{ github.event.issue.body }}`;
    const before = `${header}      # keep me\n      - if: \${{ github.actor }} == 'a'\n        run: |\n          echo '${TITLE}' ${body}\n\n      - run: ls\n`;
    const root = folderWith({ [FILE]: before });
    expect(scan(root, "--fix", "--dry-run").stdout).toContain("+++ b/.github/workflows/a.yml");
    expect(readFileSync(join(root, FILE), "utf8")).toBe(before);
    expect(places(root, "--fix")).toEqual([]);
    const after = readFileSync(join(root, FILE), "utf8");
    expect(after).toContain("      # keep me\n      - if: ( github.actor ) == 'a'\n");
  });

  test("--fix reads each expression from a variable of its own", () => {
    const root = folderWith({
      [FILE]: `${header}      - run: |\n          echo '${TITLE}' \${{ github.event.issue.body }}\n`,
    });
    expect(places(root, "--fix")).toEqual([]);
    expect(readFileSync(join(root, FILE), "utf8")).toBe(
      `${header}      - run: |\n          echo ''"\${ISSUE_TITLE}"'' "\${ISSUE_BODY}"\n        env:\n          ISSUE_TITLE: ${TITLE}\n          ISSUE_BODY: \${{ github.event.issue.body }}\n`,
    );
  });
});

test("explain shows where a flow stops, and where one comes from", () => {
  const root = folderWith({
    [FILE]: `${header}      - env:\n          T: ${TITLE}\n        run: |\n          n=$(echo "$T" | wc -c)\n          eval "$n"\n`,
  });
  const forwards = quern(["explain", "actions/code-injection", `${FILE}:9`], { cwd: root }).stdout;
  expect(forwards).toMatch(
    /:11:15 +echo "\$T" +\[stops here\]\nThe line has a source. Its flow reaches no sink/,
  );
  const backwards = quern(["explain", "actions/code-injection", `${FILE}:12`, "--backwards"], {
    cwd: root,
  }).stdout;
  expect(backwards).toMatch(/wc -c +\[stops here\]\nThe line has a sink. Its flow comes from no source/);
});
