// Where the data flow of a linked language gives up, the scan says so.
import { describe, expect, test } from "vitest";
import { scanned } from "./flaws.ts";
import { folderWith } from "./quern.ts";

const times = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => line(index)).join("\n");

const go = (body: string) =>
  folderWith({
    "go.mod": "module example.test/a\n",
    "a.go": `package a\nimport ("net/http"; "os/exec")\n${body}\n`,
  });

describe("a call of many function values", () => {
  const program = (count: number) =>
    go(`var hook func(string)
func Serve(r *http.Request) { hook(r.FormValue("a")) }
${times(count, (n) => `func set${n}() { hook = func(s string) { exec.Command(s) } }`)}`);

  test("is followed up to the limit", () => {
    const { findings } = scanned([program(8)]);
    expect([findings.alerts.length, findings.gaps]).toEqual([8, []]);
  });

  test("is a gap beyond it", () => {
    expect(scanned([program(9)]).findings.gaps).toMatchObject([
      {
        kind: "limit",
        path: "a.go",
        position: { line: 4 },
        message: expect.stringMatching(/not followed into the 9 functions/),
      },
    ]);
  });
});

describe("a field that many places assign", () => {
  const program = (count: number, value: string) =>
    go(`var last string
func Run() { exec.Command(last) }
func Serve(r *http.Request) { last = r.FormValue("a") }
${times(count - 1, (n) => `func set${n}(s string) { last = ${value} }`)}`);

  test.each([
    [32, "s"],
    [100, '"literal"'],
  ])("is followed with %i stores of %s", (count, value) => {
    const { findings } = scanned([program(count, value)]);
    expect([findings.alerts.length, findings.gaps]).toEqual([1, []]);
  });

  test("is a gap beyond the limit", () => {
    expect(scanned([program(33, "s")]).findings.gaps).toMatchObject([
      {
        kind: "limit",
        path: "a.go",
        position: { line: 4 },
        message: expect.stringMatching(/reads of last are not paired with the 33 places/),
      },
    ]);
  });
});

test("what tests assign to a field does not count towards its limit", () => {
  const folder = folderWith({
    "go.mod": "module example.test/a\n",
    "a.go": `package a
import ("net/http"; "os/exec")
var last string
func Run() { exec.Command(last) }
func Serve(r *http.Request) { last = r.FormValue("a") }\n`,
    "a_test.go": `package a\n${times(40, (n) => `func set${n}(s string) { last = s }`)}\n`,
  });
  const { findings } = scanned([folder]);
  expect([findings.alerts.length, findings.gaps]).toEqual([1, []]);
});

test("a call of a library's interface that over 128 types of Go reach is a gap", () => {
  const folder = go(`import "io"
func Shut(c io.Closer, r *http.Request) { c.Close(); exec.Command("a") }
${times(129, (n) => `type t${n} struct{}\nfunc (t${n}) Close() error { return nil }\nfunc use${n}() { Shut(t${n}{}, nil) }`)}`);
  expect(scanned([folder]).findings.gaps).toMatchObject([
    { kind: "limit", message: expect.stringMatching(/not followed into the 129 methods/) },
  ]);
});

test("40 components that Spring gives as one list give 40 alerts, and no gap", () => {
  const folder = folderWith({
    "app/Step.java": "package app; public interface Step { void run(String s) throws Exception; }",
    "app/Steps.java": `package app;
import java.util.List;
class Steps {
  private final List<Step> steps;
  Steps(List<Step> steps) { this.steps = steps; }
  void serve(jakarta.servlet.http.HttpServletRequest r) throws Exception { for (Step step : steps) step.run(r.getParameter("a")); }
}`,
    ...Object.fromEntries(
      Array.from({ length: 40 }, (_, n) => [
        `p${n}/Own.java`,
        `package p${n};
@org.springframework.stereotype.Component
class Own implements app.Step { public void run(String s) throws Exception { Runtime.getRuntime().exec(s); } }`,
      ]),
    ),
  });
  const { findings } = scanned([folder]);
  expect([findings.alerts.length, findings.gaps]).toEqual([40, []]);
});

describe("100 packages that each implement one interface", () => {
  const packages = (wiring: string) =>
    folderWith({
      "go.mod": "module example.test/a\n",
      "job/job.go": `package job
import "net/http"
type Job interface{ Run(s string) }
func Serve(j Job, r *http.Request) { j.Run(r.FormValue("a")) }\n`,
      ...Object.fromEntries(
        Array.from({ length: 100 }, (_, n) => [
          `p${n}/p.go`,
          `package p${n}
import ("net/http"; "os/exec"; "example.test/a/job")
type own struct{}
func (*own) Run(s string) { exec.Command(s) }
type handler struct{ job job.Job }
${wiring}\n`,
        ]),
      ),
    });
  const serve = 'func (h *handler) Serve(r *http.Request) { h.job.Run(r.FormValue("a")) }';

  test.each([
    ["a constructor", `${serve}\nfunc with(j job.Job) *handler { return &handler{j} }\nvar H = with(&own{})`],
    ["nothing that can be seen", serve],
    ["one shared function", "func Serve(r *http.Request) { job.Serve(&own{}, r) }"],
  ])("give 100 alerts when they are wired up by %s", (_, wiring) => {
    expect(new Set(scanned([packages(wiring)]).alerts).size).toBe(100);
  });

  test("leave no gap where all that reaches a call is seen", () => {
    const wiring = "func Serve(r *http.Request) { job.Serve(&own{}, r) }";
    expect(scanned([packages(wiring)]).findings.gaps).toEqual([]);
  });
});
