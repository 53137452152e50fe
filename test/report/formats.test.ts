import { describe, expect, test, vi } from "vitest";
import { inertInSpreadsheets } from "../../src/report/cells.ts";
import { LineHashes } from "../../src/report/fingerprints.ts";
import { FORMATS } from "../../src/report/formats/index.ts";
import { ProgressBar } from "../../src/report/progress.ts";
import { SourceText } from "../../src/support/source.ts";
import { alert, at, options, report, rule } from "./samples.ts";

describe("text from a repository", () => {
  const odd = "=1+x\x1b[2J\x9b\u202e\r\n::error::50%";
  const location = at(1, 1, 5, `/repo/a,${odd}`);
  const steps = [location, at(2)].map((place) => ({ label: odd, location: place }));
  const found = report(
    [alert({ location, messages: [[odd, { text: odd, location: at(3) }]], paths: [steps] })],
    {
      [location.path]: odd,
    },
  );

  test.each(Object.keys(FORMATS))("holds no control character in %s", (format) => {
    expect(FORMATS[format](found, options).replace(/[\r\n]/g, "")).not.toMatch(/[\p{Cc}\u202e]/u);
  });

  test("starts no line of text, and no second annotation", () => {
    expect(FORMATS.text(found, options)).not.toMatch(/^\s*::/m);
    expect(FORMATS.github(found, options)).toMatch(/^::warning file=a%2C[^:\r\n]*::.*%0A::error::50%25.*\n$/);
  });

  test("is no formula", () => {
    expect(FORMATS.csv(found, options)).toContain(`"warning","'=1+x`);
    expect(["@a", " +b", "-1", "+", "a=b"].map(inertInSpreadsheets)).toEqual([
      "'@a",
      "' +b",
      "-1",
      "+",
      "a=b",
    ]);
  });
});

describe("SARIF", () => {
  const runOf = (...parameters: Parameters<typeof FORMATS.sarif>) =>
    JSON.parse(FORMATS.sarif(...parameters)).runs[0];

  test("escapes brackets and paths, and ends regions exclusively", () => {
    const link = { text: "a[0]", location: at(2, 3, 4, "/repo/x y#.yml") };
    const [result] = runOf(report([alert({ messages: [["[x](y) ", link]] })]), options).results;
    expect(result.message.text).toBe("\\[x\\](y) [a\\[0\\]](1)");
    expect(result.relatedLocations[0].physicalLocation).toMatchObject({
      artifactLocation: { uri: "x%20y%23.yml", uriBaseId: "%SRCROOT%" },
      region: { startLine: 2, startColumn: 3, endLine: 2, endColumn: 5 },
    });
  });

  test("keeps the 25,000 most severe results, and says so", () => {
    const alerts = [
      ...Array.from({ length: 25_000 }, () => alert()),
      alert({ rule: { ...rule, id: "demo/worst", severity: "error" } }),
    ];
    const warn = vi.fn();
    const run = runOf(report(alerts), { ...options, warn });
    expect([run.results.length, run.results.at(-1).ruleId]).toEqual([25_000, "demo/worst"]);
    expect(run.invocations[0].toolExecutionNotifications[0].message.text).toBe(warn.mock.calls[0][0]);
  });

  test("says so when it cuts the links or the path of one alert", () => {
    const links = Array.from({ length: 1000 }, (_, line) => ({ text: "x", location: at(line + 1) }));
    const path = Array.from({ length: 10_001 }, () => ({ label: "x", location: at(1) }));
    const run = runOf(report([alert({ messages: [links] }), alert({ paths: [path] })]), options);
    expect(run.invocations[0].toolExecutionNotifications.map(({ message }) => message.text)).toEqual([
      expect.stringContaining("only the first 999 links of 1 alert"),
      expect.stringContaining("shortened paths for 1 alert"),
    ]);
  });

  test("hashes lines without regard to spaces or line endings, and numbers repeats", () => {
    const hashOf = (text: string, line: number) => new LineHashes(new SourceText("a", text)).of(line);
    const fold = [..."ab\n\uffff".padEnd(100, "\0")].reduce(
      (hash, unit) => BigInt.asUintN(64, hash * 37n + BigInt(unit.charCodeAt(0))),
      0n,
    );
    expect(hashOf("x\r\n\ta b\r\n", 2)).toBe(`${fold.toString(16)}:1`);
    expect(hashOf("same\n".repeat(40), 3)).toMatch(/:3$/);
  });
});

test("the progress bar appears only on long work, and clears itself", () => {
  const now = vi.spyOn(performance, "now").mockReturnValue(0);
  const write = vi.fn();
  const bar = new ProgressBar({ write });
  bar.update("Reading", 1, 4);
  now.mockReturnValue(1000);
  bar.update("Reading", 2, 4);
  bar.clear();
  now.mockRestore();
  expect(write.mock.calls.flat()).toEqual(["\r\x1b[K[##########----------] 2/4 Reading", "\r\x1b[K"]);
});
