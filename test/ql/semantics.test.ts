import { describe, expect, test } from "vitest";
import { evaluate, rows } from "./run.ts";

const DIGIT = "class Digit extends int { Digit() { this = [0 .. 9] } }";
const EDGE = "int next(int n) { n = [1 .. 3] and result = n + 1 }";
const SHAPE = `newtype TShape = Dot() or Line(int length) { length = [1, 2] } or Box(int side) { side = 3 }
  class Shape extends TShape { string toString() { this = Dot() and result = "dot" or exists(int n | this = Line(n) and result = "line" + n) or this = Box(_) and result = "box" } }`;

function cases(list: [name: string, query: string, expected: string][]) {
  test.each(list)("%s", (_, query, expected) => expect(rows(query)).toBe(expected));
}

describe("expressions and formulas", () => {
  cases([
    ["ints wrap, and divide towards zero", "select 2147483647 + 1, -7 / 2, -7 % 2", "-2147483648,-3,-1"],
    ["dividing an int by zero has no result", "select count(1 / 0), 1.0 / 0", "0,Infinity"],
    [
      "ints and floats meet",
      "from int i where i = [1.0, 1.5, 2] select i, i + 0.5, (float) i",
      "1,1.5,1.0 2,2.5,2.0",
    ],
    [
      "a float has two texts",
      "select 1e0 / 3, (1.0 / 3).toString(), 4.0.toString()".replace("1e0", "1.0"),
      "0.3333333333333333,0.333333,4",
    ],
    ["addition is solved for an operand", "from int x where x + 2 = 5 select x", "3"],
    ["concatenation is solved for a part", 'from string s where "a" + s + "z" = "abcz" select s', "bc"],
    ["an index is enumerated", 'from int i where "abab".charAt(i) = "b" select i', "1 3"],
    ["concatenation calls toString", `${SHAPE} select "<" + Dot().(Shape) + 1 + true`, "<dot1true"],
    [
      "!= needs only one pair to differ",
      "select count(int i | i = 1 and [1, 2] != 1), count(int i | i = 1 and not [1, 2] = 1)",
      "1,0",
    ],
    [
      "if and implies",
      'from int i, string s where i = [1 .. 3] and (i = 2 implies none()) and if i > 1 then s = "big" else s = "small" select i, s',
      "1,small 3,big",
    ],
    [
      "forall holds on nothing, and forex does not",
      "from int n where n = [0, 1] and forall(int i | i = [1 .. n] | i > 0) select n, count(int k | k = 1 and forex(int i | i = [1 .. n] | i > 0))",
      "0,0 1,1",
    ],
    ["two negations bind", "from int i where not i != 4 select i", "4"],
    [
      "a disjunction binds together with its neighbours",
      "from int x, int y where (x = 1 or y = 2) and x = y select x",
      "1 2",
    ],
    [
      "labels and order by",
      "from int i where i = [1 .. 3] select i, -i as minus, minus * 2 order by minus",
      "3,-3,-6 2,-2,-4 1,-1,-2",
    ],
    ["big integers", 'select ("9".toBigInt().pow(20) + 1.toBigInt()).toString()', "12157665459056928802"],
    ["dates", 'select "2024-02-28".toDate().daysTo("2024-03-01".toDate())', "2"],
    [
      "a run inside a loop does not backtrack for ever",
      `select count("(${"a ".repeat(40)}".regexpFind("\\\\((?:[^()]+|x)*\\\\)", _, _))`,
      "0",
    ],
  ]);
});

describe("aggregates", () => {
  cases([
    [
      "over nothing",
      'select count(int i | i = [1 .. 0]), sum(int i | i = [1 .. 0]), concat(int i | i = [1 .. 0] | "x"), count(strictcount(int i | i = [1 .. 0]))',
      "0,0,,0",
    ],
    [
      "tuples are distinct, and values need not be",
      "select sum(int i | i = [1 .. 4] | i % 2), sum([1 .. 4] % 2), avg([1 .. 4])",
      "2,1,2.5",
    ],
    [
      "order by",
      'select max(string s | s = ["bb", "c"] | s order by s.length()), concat(int i | i = [1 .. 3] | i.toString(), "-" order by i desc)',
      "bb,3-2-1",
    ],
    ["rank binds its position", 'from int n select n, rank[n](string s | s = ["b", "a"])', "1,a 2,b"],
    ["unique", "select count(unique(int i | i = [1, 2])), unique(int i | i = [3, 3])", "0,3"],
    [
      "a strict aggregate binds its group",
      "from int parity select parity, strictcount(int i | i = [1 .. 5] and parity = i % 2)",
      "0,2 1,3",
    ],
    [
      "a monotonic one chooses among values",
      "language[monotonicAggregates] int total() { result = sum(int i | i = [1, 2] | [i, 10 * i]) } select total()",
      "3 12 21 30",
    ],
    [
      "a monotonic one may be recursive",
      "int child(int n) { n = [1 .. 3] and result = [2 * n, 2 * n + 1] } language[monotonicAggregates] int size(int n) { n = [1 .. 7] and result = 1 + sum(int c | c = child(n) | size(c)) } select size(1), size(2)",
      "7,3",
    ],
  ]);
});

describe("recursion", () => {
  cases([
    ["closures", `${EDGE} select concat(next+(2).toString(), ""), concat(next*(2).toString(), "")`, "34,234"],
    [
      "mutual",
      "predicate even(int n) { n = 0 or odd(n - 1) and n < 6 } predicate odd(int n) { even(n - 1) } from int n where odd(n) select n",
      "1 3 5",
    ],
    [
      "through forall",
      "int needs(int n) { n = 3 and result = [1, 2] or n = 2 and result = 1 or n = 4 and result = 4 } predicate ready(int n) { n = [1 .. 4] and forall(int m | m = needs(n) | ready(m)) } from int n where ready(n) select n",
      "1 2 3",
    ],
    [
      "through a newtype",
      'newtype T = Zero() or Succ(N n) { n.value() < 2 } class N extends T { int value() { this = Zero() and result = 0 or exists(N n | this = Succ(n) and result = n.value() + 1) } string toString() { result = "n" + this.value() } } select any(N n)',
      "n0 n1 n2",
    ],
    [
      "fastTC",
      `${EDGE} predicate reach(int a, int b) = fastTC(next/1)(a, b) from int b where reach(2, b) select b`,
      "3 4",
    ],
    [
      "distances",
      `${EDGE} predicate start(int n) { n = 2 } int far(int n) = shortestDistances(start/1, next/1)(_, n, result) from int n select n, far(n)`,
      "2,0 3,1 4,2",
    ],
    [
      "dominators",
      "predicate entry(int n) { n = 1 } predicate edge(int a, int b) { a = 1 and b = [2, 3] or a = [2, 3] and b = 4 } int idom(int n) = idominance(entry/1, edge/2)(_, result, n) select idom(4)",
      "1",
    ],
  ]);
});

describe("classes", () => {
  cases([
    [
      "every most specific override runs",
      `class D extends int { D() { this = [1, 2, 3, 6] } string name() { result = "plain" } }
       class Even extends D { Even() { this % 2 = 0 } override string name() { result = "even" } }
       class Third extends D { Third() { this % 3 = 0 } override string name() { result = "third/" + super.name() } }
       from D d select d, d.name()`,
      "1,plain 2,even 3,third/plain 6,even 6,third/plain",
    ],
    [
      "an abstract class is its subclasses",
      `${DIGIT} abstract class A extends Digit { } class B extends A { B() { this = 1 } } class C extends A { C() { this = 5 } } select any(A a)`,
      "1 5",
    ],
    [
      "instanceof neither adds nor overrides",
      `${DIGIT} abstract class A extends Digit { int f() { result = 1 } } class B extends A { B() { this = 1 } } class C instanceof A { int f() { result = super.f() + 1 } } from C c select c, c.f(), c.(A).f()`,
      "1,2,1",
    ],
    [
      "a final alias inherits without overriding",
      `${DIGIT} class A extends Digit { A() { this = 1 } int f() { result = 1 } int g() { result = this.f() } } final class F = A; class B extends F { int f() { result = 2 } } from B b select b.f(), b.g(), b.(A).f()`,
      "2,1,1",
    ],
    [
      "fields stay correlated",
      "class P extends int { int a; int b; P() { this = 0 and a = [1, 2] and b = 10 * a } int total() { result = a + b } } select any(P p).total()",
      "11 22",
    ],
    [
      "subclasses bind an abstract class's fields",
      'abstract class A extends int { string tag; bindingset[this, tag] A() { any() } string getTag() { result = tag } } class B extends A { B() { this = 1 and tag = "b" } } select any(A a).getTag()',
      "b",
    ],
    [
      "a class with a binding set filters",
      "bindingset[this] class Even extends int { bindingset[this] Even() { this % 2 = 0 } } from Even e where e = [1 .. 4] select e",
      "2 4",
    ],
    [
      "unions",
      `${SHAPE} class Flat = Dot or Line; from Shape s where s instanceof Flat select s`,
      "dot line1 line2",
    ],
    [
      "getAQlClass",
      `${SHAPE} class Long extends Shape { Long() { this = Line(2) } } select Line(2).(Shape).getAQlClass()`,
      "Long",
    ],
    [
      "a closure goes on beyond the receiver's class",
      `class N extends int { N() { this = [1 .. 3] } N up() { result = this + 1 } } class First extends N { First() { this = 1 } override N up() { result = 2 } } select any(First f).up+()`,
      "2 3",
    ],
  ]);
});

describe("modules", () => {
  const SIG =
    "signature module Sig { int base(); default int twice() { result = 2 * base() } } module Use<Sig S> { int get() { result = S::twice() } }";
  cases([
    [
      "a default sees the implementation",
      `${SIG} module A implements Sig { int base() { result = 4 } } module B implements Sig { int base() { result = 4 } int twice() { result = 0 } } select Use<A>::get(), Use<B>::get(), A::twice()`,
      "8,0,8",
    ],
    [
      "predicate and type parameters",
      `${DIGIT} signature class Num extends int; signature int op(int n); module Sum<Num T, op/1 f> { int get() { result = sum(T t | | f(t)) } } ${EDGE} select Sum<Digit, next/1>::get()`,
      "9",
    ],
    [
      "instantiating twice gives one module",
      `${DIGIT} signature class Any; module Box<Any T> { newtype B = Mk(T t) } class Same = Digit; select count(Box<Digit>::B b | b = Box<Same>::Mk(_))`,
      "10",
    ],
    [
      "a parameter shows only its signature",
      "signature module S { int a(); } module M implements S { int a() { result = 1 } int b() { result = 2 } } int b() { result = 3 } module U<S X> { import X int get() { result = a() + b() } } select U<M>::get()",
      "4",
    ],
    [
      "equivalence classes",
      "predicate same(int a, int b) { a = [1 .. 4] and b = a + 2 } module E = QlBuiltins::EquivalenceRelation<int, same/2>; select count(E::EquivalenceClass c), count(int n | E::getEquivalenceClass(n) = E::getEquivalenceClass(1))",
      "2,3",
    ],
    [
      "interned sets",
      "int member(int k) { k = [1 .. 4] and result = [k % 2, 5] } module S = QlBuiltins::InternSets<int, int, member/1>; select count(S::Set s), sum(int v | S::getSet(3).contains(v))",
      "2,6",
    ],
  ]);

  test("files may import each other, and a private import goes no further", () => {
    const libraries = {
      "A.qll": "import B private import C int a() { result = b() + c() }",
      "B.qll": "import A int b() { result = 1 }",
      "C.qll": "int c() { result = 2 }",
    };
    expect(rows("import B int c() { result = 0 } select a(), c()", libraries)).toBe("3,0");
  });

  test("query predicates come through imports", () => {
    const { sets } = evaluate("import Lib select 1", { "Lib.qll": "query int extra() { result = 7 }" });
    expect(sets.map(({ name, rows }) => [name, rows])).toEqual([
      ["extra", [[7]]],
      ["#select", [[1]]],
    ]);
  });
});

test("a join on a computed key is not a product", () => {
  const { sets, processed } =
    evaluate(`pragma[noinline] string name() { result = "N" + [1 .. 2000] and result != "" }
    pragma[noinline] string lower() { result = "n" + [1 .. 2000] and result != "" }
    select count(string a, string b | a = name() and b = lower() and b = a.toLowerCase())`);
  expect(sets[0].rows).toEqual([[2000]]);
  expect(processed).toBeLessThan(100_000);
});
