// How each language writes the parts of a generated program. `$` stands for a part, and `#` for the program's number.
// A sink notes its own number if it is given what `source()` gives. `flip()` is a choice that no analysis can know.

export interface Dialect {
  extension: string;
  /** Around the statements. `LIMIT` never changes, and `raise_level` changes `level`. */
  program: string;
  /** Each starts with the types of its parts: `n` for a number, `t` a text, `b` a test, `d` data, `i` a position, `s` statements. */
  number: string[];
  text: string[];
  test: string[];
  data: string[];
  simple: string[];
  compound: string[];
  end: string;
}

const NUMBER = ["nn:($ + $)", "nn:($ - $)", "nn:($ * $)", "n:($ % 3)", "n:($ % -4)", "n:($ / 2)", "n:(- $)"];
const BITS = ["nn:($ & $)", "nn:($ | $)", "nn:($ ^ $)", "n:($ << 30)", "n:($ >> 1)", "n:(~$)"];
const COMPARED = [":flip()", "nn:($ < $)", "nn:($ >= $)", "nn:($ == $)", "nn:($ != $)"];
const LOGIC = ["b:!$", "bb:($ && $)", "bb:($ || $)"];
const ASSIGNED = ["n:a = $", "n:b = $", "n:a += $", "t:s = $", "d:held = $", ":raise_level()", ":fail()"];
const BRACED = ["bs:if ($) {\n$\n}", "bss:if ($) {\n$\n} else {\n$\n}", "s:while (flip()) {\n$\n}"];
const SWITCH = "nsss:switch ($) {\ncase 0:\n$\ncase 1:\n$\nbreak;\ndefault:\n$\n}";

export const DIALECTS = {
  python: {
    extension: "py",
    program: `LIMIT = 3
level = 0
def raise_level():
    global level
    level += 1
def fail():
    if LIMIT > # % 6:
        raise ValueError()
def main():
    a, b, s, held = 1, 2, "ab", "x"
    items = ["x", source(), "y"]
    table = {"ab": "x", "a1": source(), "b": "y"}
    $`,
    number: [
      ...NUMBER,
      ...BITS,
      "n:($ // -2)",
      "t:len($)",
      "tt:$.find($)",
      "nn:max($, $)",
      "nbn:($ if $ else $)",
    ],
    text: [
      "tt:($ + $)",
      "tn:($ + str($))",
      "t:$.upper()",
      "ti:$[$]",
      "ti:$[$:]",
      "tii:$[$:$]",
      't:$.split("b")[0]',
    ],
    test: [
      ...COMPARED,
      "b:(not $)",
      "bb:($ and $)",
      "bb:($ or $)",
      "tt:($ == $)",
      "tt:($ in $)",
      "tt:$.endswith($)",
      "n:$",
      "t:$",
      "n:($ in (1, 2))",
    ],
    data: ["i:items[$]", ":items.pop()", "i:items.pop($)", "t:table.get($)", "dbd:($ if $ else $)"],
    simple: [
      ...ASSIGNED,
      "d:items.append($)",
      "id:items.insert($, $)",
      "id:items[$] = $",
      "i:del items[$]",
      ":items.reverse()",
      "td:table[$] = $",
    ],
    compound: [
      "bs:if $:\n    $",
      "bss:if $:\n    $\nelse:\n    $",
      "s:while flip():\n    $",
      "ss:try:\n    $\nexcept Exception:\n    $",
      "ss:try:\n    $\nfinally:\n    $",
    ],
    end: "",
  },
  javascript: {
    extension: "js",
    program: `const LIMIT = 3;
let level = 0;
function raise_level() { level++; }
function fail() { if (LIMIT > # % 6) throw new Error(); }
function main() {
    let a = 1, b = 2, s = "ab", held = "x";
    const items = ["x", source(), "y"];
    const table = { ab: "x", a1: source(), b: "y" };
    $
}`,
    number: [
      ...NUMBER,
      ...BITS,
      "t:$.length",
      "tt:$.indexOf($)",
      "n:Math.floor($)",
      "bnn:($ ? $ : $)",
      "nn:($ && $)",
      "nn:($ || $)",
    ],
    text: [
      "tt:($ + $)",
      "tn:($ + $)",
      "t:$.toUpperCase()",
      "ti:$.charAt($)",
      "ti:$.slice($)",
      "tii:$.substring($, $)",
      't:$.split("b")[0]',
    ],
    test: [
      ...COMPARED,
      ...LOGIC,
      "tt:($ === $)",
      "tt:$.includes($)",
      "tt:$.endsWith($)",
      "n:$",
      "t:$",
      "n:[1, 2].includes($)",
    ],
    data: ["i:items[$]", "i:items.at($)", ":items.pop()", ":items.shift()", "t:table[$]", "bdd:($ ? $ : $)"],
    simple: [
      ...ASSIGNED,
      ":b++",
      "d:items.push($)",
      "d:items.unshift($)",
      "id:items[$] = $",
      ":items.reverse()",
      "i:delete items[$]",
      "td:table[$] = $",
    ],
    compound: [
      ...BRACED,
      SWITCH,
      "ss:try {\n$\n} catch {\n$\n}",
      "ss:try {\n$\n} finally {\n$\n}",
      "s:[0].forEach(() => {\n$\n});",
    ],
    end: ";",
  },
  java: {
    extension: "java",
    program: `import java.util.*;
class p# extends Harness {
  static final int LIMIT = 3;
  private static int level = 0;
  static void raise_level() { level++; }
  static void fail() { if (LIMIT > # % 6) throw new IllegalStateException(); }
  static void main() {
    int a = 1, b = 2;
    String s = "ab", held = "x";
    List<String> items = new ArrayList<>();
    items.add("x"); items.add(source()); items.add("y");
    Map<String, String> table = new HashMap<>();
    table.put("ab", "x"); table.put("a1", source());
    $
  }
}`,
    number: [
      ...NUMBER,
      ...BITS,
      "t:$.length()",
      "tt:$.indexOf($)",
      "ti:$.charAt($)",
      "n:((byte) $)",
      "n:((int) ($ * 3000000000L))",
      "bnn:($ ? $ : $)",
    ],
    text: [
      "tt:($ + $)",
      "tn:($ + $)",
      "t:$.toUpperCase()",
      "ti:$.substring($)",
      "tii:$.substring($, $)",
      't:$.split("b")[0]',
    ],
    test: [...COMPARED, ...LOGIC, "tt:$.equals($)", "tt:$.contains($)", "tt:$.endsWith($)", "t:$.isEmpty()"],
    data: [
      "i:items.get($)",
      "i:items.remove($)",
      ":items.get(items.size() - 1)",
      "t:table.get($)",
      "bdd:($ ? $ : $)",
    ],
    simple: [
      ...ASSIGNED,
      ":b++",
      "d:items.add($)",
      "id:items.add($, $)",
      "id:items.set($, $)",
      ":Collections.reverse(items)",
      "td:table.put($, $)",
    ],
    compound: [
      ...BRACED,
      SWITCH,
      "ss:try {\n$\n} catch (RuntimeException e@) {\n$\n}",
      "ss:try {\n$\n} finally {\n$\n}",
    ],
    end: ";",
  },
  cpp: {
    extension: "c",
    program: `#include <string.h>
const char *source(void);
void sink(int, const char *);
int flip(void);
_Noreturn void stop(void);
static const int LIMIT = 3;
static int level = 0;
static void raise_level(void) { level++; }
static void fail(void) { if (LIMIT > # % 6) stop(); }
void p#(void) {
    int a = 1, b = 2, *pointer = &b;
    const char *s = "ab", *held = "x";
    const char *items[4] = { "x", source(), "y", "z" };
    $
}`,
    number: [
      ...NUMBER,
      ...BITS,
      "t:strlen($)",
      "t:$[0]",
      "n:((unsigned) $)",
      "n:((unsigned char) $)",
      "n:((long) $)",
      "b:(!!$)",
      "bnn:($ ? $ : $)",
    ],
    text: ["btt:($ ? $ : $)", ':("abc" + 1)'],
    test: [...COMPARED, ...LOGIC, "tt:(strcmp($, $) < 0)", "n:$", "t:$"],
    data: ["n:items[$ & 3]", "bdd:($ ? $ : $)"],
    simple: [...ASSIGNED, ":a++", "n:*pointer = $", "nd:items[$ & 3] = $"],
    compound: [...BRACED, SWITCH],
    end: ";",
  },
} satisfies Record<string, Dialect>;
