import { expect, test } from "vitest";
import { diagnostics } from "./run.ts";

const ONE = "class A extends int { A() { this = 1 } int f() { result = 1 } final int g() { result = 1 } }\n";

test.each([
  [
    "select lenght()\nint length() { result = 1 }",
    "1:8 unknown predicate `lenght/0` (did you mean `length`?)",
  ],
  [
    'select "a".toUpperCase(1)',
    "1:12 `string` has no member predicate `toUpperCase/1` (`toUpperCase` takes 0 arguments)",
  ],
  [
    "from Strin s select 1\nclass String extends int { String() { this = 1 } }",
    "1:6 unknown type `Strin` (did you mean `String`?)",
  ],
  ["from int total where total = 1 select totl", "1:39 unknown variable `totl` (did you mean `total`?)"],
  ["import no.such.Library\nselect missing()", "1:8 cannot find `no.such.Library`"],
  [
    "module M { private int p() { result = 1 } }\nselect M::p()",
    "2:11 the module `M` has no predicate `p/0` (`p` is private)",
  ],
  [
    "module A { int p() { result = 1 } } module B { int p() { result = 2 } }\nimport A import B select p()",
    "2:26 `p` is ambiguous",
  ],
  ["module A = B; module B = A;\nselect 1", "this alias means nothing"],
  ['where 1 = "a" select 1', "1:11 this has the type `string`, which shares no value with `int`"],
  [
    "from int i where i > 0 select i",
    "1:10 `i` is not bound: it could be any int (in every branch, outside `not`, pass it to a predicate",
  ],
  ["int twice(int n) { result = 2 * n }\nselect 1", "or let callers bind it, with `bindingset[n]`"],
  ["from int i, int j where i = 1 or j = 1 select i, j", "is not bound"],
  ["bindingset[n] predicate big(int n) { n > 9 }\nwhere big(_) select 1", "2:11 this is not bound"],
  [
    "predicate p() { not q() }\npredicate q() { p() }\nwhere p() select 1",
    "break this cycle: p -[a negation]-> q -> p",
  ],
  ["int p() { result = count(p()) }\nselect 1", "`p` is recursive through an aggregate"],
  ["int p() { result = 1 }\nwhere p() select 1", "2:7 `p` has a result, so it is a value and not a formula"],
  ["predicate p() { result = 1 }\nselect 1", "there is no `result` here"],
  ["predicate p();\nselect 1", "`p` has no body"],
  ["abstract predicate p() { any() }\nselect 1", "a predicate outside a class cannot be `abstract`"],
  ["pragma[inlin] predicate p() { any() }\nselect 1", "did you mean `inline`?"],
  ["class A extends B { } class B extends A { }\nselect 1", "is its own supertype"],
  [
    `${ONE}class B extends A { int f() { result = 2 } } select 1`,
    "2:25 `f` replaces the one in `A` (mark it `override`, or rename it)",
  ],
  [
    `${ONE}class B extends A { override int g() { result = 2 } } select 1`,
    "`A.g` cannot be overridden: it is final",
  ],
  [
    `${ONE}class B extends A { override string f() { result = "" } } select 1`,
    "must have a result of `int` or a subtype",
  ],
  [`${ONE}class B instanceof A { int h() { result = this.f() } } select 1`, "`instanceof` inherits nothing"],
  [
    "abstract class A extends int { A() { this = 1 } abstract int f(); }\nclass B extends A { } select 1",
    "2:7 `B` does not define `f`",
  ],
  ["newtype T = X()\nselect X()", "cannot be shown: it has no toString()"],
  [
    "signature module S { int a(); } module M implements S { }\nselect 1",
    "`M` does not fit the signature `S`: it has no predicate `a/0`",
  ],
  [
    "signature class T; module M<T X> { int f(X x) { result = x.size() } }\nselect 1",
    "`X` has no member predicate `size/0`",
  ],
  ["signature class T; module M<T X> { } import M\nselect 1", "the module `M` needs arguments"],
  ['select sum(string s | s = "a")', "`sum` needs numbers"],
  ["predicate p() { any() }", "this query has nothing to show"],
  [
    "deprecated int old() { result = 1 }\nselect old()",
    "2:8 predicate 'old' has been deprecated and may be removed in future",
  ],
])("%s", (query, expected) => {
  expect(diagnostics(query).join("\n")).toContain(expected);
});

test("one fault is one error, and a run reports all of them", () => {
  const found = diagnostics(
    "predicate a(Missing m) { m.anything() = 1 }\npredicate b() { 1 = }\nselect unknown()",
  );
  expect(found.map((text) => text.split(" ")[0])).toEqual(["1:13", "2:21", "3:8"]);
});

test("what is deprecated may use what is deprecated", () => {
  expect(
    diagnostics("deprecated int a() { result = 1 } deprecated int b() { result = a() } select 1"),
  ).toEqual([]);
});
