import { describe, expect, test } from "vitest";
import { interpretAlerts } from "../../src/report/alerts.ts";
import { node, pathRule, resultSet } from "./samples.ts";

interface Graph {
  /** `1-2` is a step, and `1~2` an assumed one. */
  edges: string;
  sources?: number[];
  named?: number[];
  merged?: number[];
  subpaths?: number[][];
  precision?: string;
  maxPaths?: number;
}

/** The alert at node 9. On its first path, `~` marks an assumed step and `?` one that is named like a check. */
function judged({
  edges,
  sources = [1],
  named = [],
  merged = [],
  subpaths,
  precision = "high",
  maxPaths,
}: Graph) {
  const sets = [
    resultSet(
      "#select",
      sources.map((source) => [node(9), node(source), node(9), "Flow."]),
    ),
    resultSet(
      "edges",
      edges
        .split(" ")
        .map(([from, how, to]) => [node(+from), node(+to), "provenance", how === "~" ? "assumed" : ""]),
    ),
    resultSet("nodes", [
      [node(9), "semmle.label", "n9"],
      ...named.map((id) => [node(id), "checked", "by name"]),
      ...merged.map((id) => [node(id), "fields", "merged"]),
    ]),
    ...(subpaths
      ? [
          resultSet(
            "subpaths",
            subpaths.map((row) => row.map((id) => node(id))),
          ),
        ]
      : []),
  ];
  const [{ confidence, paths }] = interpretAlerts({ ...pathRule, precision }, sets, maxPaths);
  const steps = (paths[0] ?? []).map(
    ({ label, assumptions = [] }) =>
      assumptions.map((it) => (it === "check-fails" ? "?" : "~")).join("") + label.slice(1),
  );
  return [confidence, ...steps].join(" ");
}

describe("confidence", () => {
  test.each([
    ["very-high", "high"],
    ["high", "high"],
    ["medium", "medium"],
    ["", "medium"],
    ["low", "low"],
  ])("starts from the precision %j", (precision, confidence) => {
    expect(judged({ edges: "1-9", precision })).toBe(`${confidence} 1 9`);
  });

  test("falls with each assumed step, as far as low", () => {
    expect(judged({ edges: "1~2 2-9" })).toBe("medium 1 ~2 9");
    expect(judged({ edges: "1~2 2~9" })).toBe("low 1 ~2 ~9");
    expect(judged({ edges: "1~2 2~3 3~4 4~5 5~9" })).toBe("low 1 ~2 ~3 ~4 ~5 ~9");
  });

  test("falls once for the steps that are named like a check", () => {
    expect(judged({ edges: "1-2 2-9", named: [2, 9] })).toBe("medium 1 ?2 ?9");
    expect(judged({ edges: "1~2 2-9", named: [2] })).toBe("low 1 ~?2 9");
  });

  test("falls where the data comes out of fields that were merged", () => {
    expect(judged({ edges: "1-2 2-3 3-4 4-9", merged: [2, 3] })).toBe("medium 1 2 3 ~4 9");
  });

  test("does not depend on how many paths are shown", () => {
    expect(judged({ edges: "1~9", maxPaths: 0 })).toBe("medium");
  });
});

describe("the best path", () => {
  test("is the one that assumes least, however long", () => {
    expect(judged({ edges: "1~9 1-2 2-3 3-9" })).toBe("high 1 2 3 9");
    expect(judged({ edges: "1-2 2-9 1-3 3-4 4-9", named: [2] })).toBe("high 1 3 4 9");
    expect(judged({ edges: "1~2 2~9 1-3 3-4 4-2" })).toBe("medium 1 3 4 2 ~9");
  });

  test("may start at any of the sources", () => {
    expect(judged({ edges: "1~9 2~9 3-4 4-9", sources: [1, 2, 3], maxPaths: 1 })).toBe("high 3 4 9");
  });

  test("counts what is assumed inside a call", () => {
    const subpaths = [[1, 5, 6, 9]];
    expect(judged({ edges: "1-9 1-5 5~6", subpaths })).toBe("medium 1 5 ~6 9");
    expect(judged({ edges: "1-9 1-5 5~6 1-2 2-3 3-9", subpaths })).toBe("high 1 2 3 9");
  });

  test("takes the callee that assumes least", () => {
    const subpaths = [
      [1, 5, 6, 9],
      [1, 7, 8, 9],
    ];
    expect(judged({ edges: "1-9 5~6 7-8", subpaths })).toBe("high 1 7 8 9");
  });

  test("does not lose an assumption in a recursion", () => {
    const subpaths = [
      [1, 5, 6, 9],
      [5, 5, 6, 6],
    ];
    expect(judged({ edges: "1-9 5-6 5~7 7-6", subpaths })).toBe("medium 1 5 ~7 6 9");
  });
});
