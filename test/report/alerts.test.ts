import { describe, expect, test } from "vitest";
import { interpretAlerts } from "../../src/report/alerts.ts";
import { newAlerts } from "../../src/report/baseline.ts";
import { alertText } from "../../src/report/model.ts";
import { describeRule, reaches } from "../../src/report/rules.ts";
import { markSuppressed } from "../../src/report/suppressions.ts";
import { alert, at, node, pathRule, report, resultSet, rule } from "./samples.ts";

describe("messages", () => {
  test("link each $@ that has an element, and keep the rest", () => {
    const [found] = interpretAlerts(rule, [
      resultSet("#select", [[node(1), "$@ and $@", node(2), "this $@"]]),
    ]);
    expect(found.messages).toEqual([[{ text: "this $@", location: at(2) }, " and ", "$@"]]);
  });

  test("of one place merge, each once", () => {
    const twin = { ...node(1), id: 9 };
    const rows = [
      [node(1), "A"],
      [twin, "A"],
      [node(1), "B"],
      [node(2), "C"],
    ];
    expect(interpretAlerts(rule, [resultSet("#select", rows)]).map(alertText)).toEqual(["A\nB", "C"]);
  });

  test("beyond fifty at one place are counted", () => {
    const rows = Array.from({ length: 53 }, (_, index) => [node(1), `M${index}`]);
    const lines = alertText(interpretAlerts(rule, [resultSet("#select", rows)])[0]).split("\n");
    expect(lines.slice(49)).toEqual(["M49", "And 3 more results at this place."]);
  });

  test.each([
    [[node(1)], "at least 2 columns"],
    [["x", "y"], "needs an element in column 1"],
    [[node(1), "$@", node(2)], "both an element and a text"],
  ])("of the wrong shape are refused", (row, cause) => {
    expect(() => interpretAlerts(rule, [resultSet("#select", [row])])).toThrow(cause);
  });
});

describe("paths", () => {
  const pathOf = (edges: number[][], subpaths: number[][] = [[90, 91, 92, 93]]) => {
    const sets = [
      resultSet("#select", [[node(9), node(1), node(9), "Flow."]]),
      resultSet(
        "edges",
        edges.map((row) => row.map((id) => node(id))),
      ),
      resultSet("nodes", [[node(1), "semmle.label", "source"]]),
      resultSet(
        "subpaths",
        subpaths.map((row) => row.map((id) => node(id))),
      ),
    ];
    return interpretAlerts(pathRule, sets)[0].paths.map((path) => path.map((step) => step.label).join(" "));
  };

  test("are shortest, also with cycles", () => {
    expect(
      pathOf([
        [1, 2],
        [2, 1],
        [2, 3],
        [3, 4],
        [4, 9],
        [2, 5],
        [5, 9],
      ]),
    ).toEqual(["source n2 n5 n9"]);
  });

  test("go through callees, and through a recursive one once", () => {
    const edges = [
      [1, 2],
      [2, 9],
      [3, 4],
      [4, 5],
    ];
    expect(pathOf(edges, [[2, 3, 5, 9]])).toEqual(["source n2 n3 n4 n5 n9"]);
    expect(
      pathOf(edges, [
        [2, 3, 5, 9],
        [3, 3, 5, 4],
      ]),
    ).toEqual(["source n2 n3 n4 n5 n4 n5 n9"]);
  });

  test("are not made up where the edges give none", () => {
    expect(pathOf([[1, 2]])).toEqual([]);
  });
});

describe("rules", () => {
  const help =
    "# T\n\n## Recommendation\n\nUse [env](https://example.com), e.g. `X`,\ninstead. Then rest.\n\n## Example\n";

  test("take their advice from @fix, or else from the help", () => {
    expect(describeRule({ fix: "Do\n this." }, "id", help).advice).toBe("Do this.");
    expect(describeRule({}, "id", help).advice).toBe("Use env, e.g. `X`, instead.");
  });

  test("reach thresholds by level or by score", () => {
    const scored = describeRule({ "problem.severity": "warning", "security-severity": "7.5" }, "id");
    const thresholds = ["error", "warning", "note", "recommendation", "critical", "high", "low"] as const;
    expect(thresholds.filter((it) => reaches(scored, it))).toEqual([
      "warning",
      "note",
      "recommendation",
      "high",
      "low",
    ]);
    expect(reaches(rule, "low")).toBe(false);
  });
});

describe("suppression comments", () => {
  const suppression = (text: string) => {
    const line = text.split("\n").findIndex((candidate) => candidate.includes("BAD")) + 1;
    const variant = { ...rule, id: "demo/rule/critical" };
    const { alerts, source } = report([alert({ rule: variant, location: at(line) })], {
      "/repo/a.yml": text,
    });
    return markSuppressed(alerts, source)[0].suppression;
  };

  test.each([
    ["BAD # quern-ignore[demo/rule/critical]: it's checked", "it's checked"],
    ["name: Don't BAD # quern-ignore[other/x, demo/rule]: it's fine", "it's fine"],
    ["# quern-ignore[demo/rule]: one\n# two\n\nBAD", "one"],
    ["// codeql[demo/rule]\nBAD", ""],
    ["BAD(); /* lgtm [demo/rule] why */", "why"],
    ["BAD('#') # lgtm", ""],
    ["# quern-ignore[demo/rule]: block\n- run: |\n    a\n\n    BAD", "block"],
    ["run: > # quern-ignore[demo/rule]: block\n  BAD", "block"],
  ])("cover %j", (text, reason) => expect(suppression(text)).toBe(reason));

  test.each([
    "BAD # quern-ignore[demo/other]: no",
    "BAD # quern-ignore[demo]: no",
    "BAD # quern-ignore",
    "BAD # lgtm[demo/other]",
    "BAD # this is lgtm",
    'BAD "# quern-ignore[demo/rule]: a string"',
    "BAD https://example.com/lgtm[demo/rule]",
    "fine # quern-ignore[demo/rule]: x\nBAD",
    "# quern-ignore[demo/rule]: x\nfine\nBAD",
    "# quern-ignore[demo/rule]: x\n- run: |\n    a\n  name: BAD",
  ])("do not cover %j", (text) => expect(suppression(text)).toBeUndefined());
});

describe("a baseline", () => {
  const findings = (text: string, path = "/repo/a.yml") => {
    const alerts = text.split("\n").flatMap((line, index) => {
      const match = /BAD\w*/.exec(line);
      return match
        ? alert({ location: at(index + 1, match.index + 1, match.index + match[0].length, path) })
        : [];
    });
    return report(alerts, { [path]: text });
  };
  const newLines = (text: string, path?: string) =>
    newAlerts(findings(text, path), findings("a\nb\nrun BAD\nc\nd")).map((found) => found.location.startLine);

  test("excuses alerts that moved, were indented, renamed or had their line edited", () => {
    expect(newLines("x\ny\nz\nw\n    run BAD")).toEqual([]);
    expect(newLines("run BAD", "/repo/b.yml")).toEqual([]);
    expect(newLines("run now BAD")).toEqual([]);
  });

  test("does not excuse a copy or a different element", () => {
    expect(newLines("run BAD\nx\na\nb\nrun BAD\nc\nd")).toEqual([1]);
    expect(newLines("a\nb\nrun BADDER\nc\nd")).toEqual([3]);
  });
});
