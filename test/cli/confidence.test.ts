// Every format says how sure an alert is, and what its path assumes.
import { expect, test } from "vitest";
import { folderWith, quern } from "./quern.ts";

const pack = folderWith({
  "qlpack.yml": "name: test/doubts\nversion: 0.0.1\ndependencies:\n  codeql/python-all: '*'\n",
  "Doubts.ql": `/**
 * @name Doubts
 * @kind path-problem
 * @id test/doubts
 * @precision high
 */
import python
import semmle.python.dataflow.new.DataFlow

module Config implements DataFlow::ConfigSig {
  predicate isSource(DataFlow::Node node) { node.(DataFlow::InvokeNode).getCalleeName() = "source" }

  predicate isSink(DataFlow::Node node) {
    node = any(DataFlow::InvokeNode call | call.getCalleeName() = "sink").getAnArgument()
  }

  predicate isAssumedFlowStep(DataFlow::Node argument, DataFlow::Node call) {
    call.(DataFlow::InvokeNode).getCalleeName() = "unknown" and
    argument = call.(DataFlow::InvokeNode).getAnArgument()
  }
}

module Flow = DataFlow::Global<Config>;

import Flow::PathGraph

from Flow::PathNode source, Flow::PathNode sink
where Flow::flowPath(source, sink)
select sink.getNode(), source, sink, "Flow."
`,
});

const code = folderWith({
  "a.py": `def wrap(x): return unknown(x)
def same(x): return x
def main(c):
    sink(unknown(wrap(source())))
    sink(wrap(source()))
    x = source()
    sink(unknown(x) if c else same(same(x)))
`,
});

const printed = (format: string) =>
  quern(["scan", ".", "--queries", `${pack}/Doubts.ql`, "--format", format], { cwd: code }).stdout;

const LEVELS = ["low", "medium", "high"];
const found = (text: string, pattern: RegExp) => [...text.matchAll(pattern)].map((match) => match[1]);

test("JSON has it, with the assumptions of each step", () => {
  const { alerts } = JSON.parse(printed("json"));
  expect(alerts.map((alert) => alert.confidence)).toEqual(LEVELS);
  const assumedLines = alerts.map(({ paths }) =>
    paths[0]
      .filter((step) => step.assumptions?.includes("passes-data"))
      .map((step) => step.location.startLine),
  );
  expect(assumedLines).toEqual([[1, 4], [1], []]);
});

test("SARIF has it among the properties of a result", () => {
  const { results } = JSON.parse(printed("sarif")).runs[0];
  expect(results.map((result) => result.properties.confidence)).toEqual(LEVELS);
  expect(JSON.stringify(results[1].codeFlows)).toContain("(assumed to pass the data on)");
});

test("text has it, and marks the steps", () => {
  const text = printed("text");
  expect(found(text, /confidence: (\w+)/g)).toEqual(LEVELS);
  expect(found(text, /a\.py:(\d).*\(assumed to pass the data on\)/g)).toEqual(["1", "4", "1"]);
});

test("annotations have it, and the surest comes first", () => {
  expect(found(printed("github"), /Confidence: (\w+)/g)).toEqual(LEVELS.toReversed());
});

test("CSV has it, and still has nine columns", () => {
  const text = printed("csv");
  expect(found(text, /\((\w+) confidence\)/g)).toEqual(LEVELS);
  expect(text.split("\n")[0].split('","')).toHaveLength(9);
});

test("the HTML report has it", () => {
  expect(found(printed("html"), /"confidence":"(\w+)"/g)).toEqual(LEVELS);
});
