import fc from "fast-check";
import { expect, test } from "vitest";
import { Backtracker } from "../../src/engine/builtins/regex/backtrack.ts";
import { parsePattern } from "../../src/engine/builtins/regex/parse.ts";
import { compileRegex } from "../../src/engine/builtins/regex/regex.ts";
import { QuernError } from "../../src/support/diagnostic.ts";

// A pattern, a text that it matches and one that it does not, as in Java 17.
test.each([
  ["a|ab", "ab", "abc"],
  ["(?i)k", "K", "\u212a"],
  ["(?iu)é", "É", "e"],
  ["a(?i:b)c", "aBc", "aBC"],
  ["(a(?i)b|c)d", "Cd", "CD"],
  ["(?i)[^a-c]", "d", "B"],
  [".", "😀", "\u0085"],
  ["(?s).", "\n", "ab"],
  ["(?d).", "\r", "\n"],
  ["(?x) a \\  b # comment\n c", "a bc", "abc"],
  ["a$\\s*", "a\r\n", "a\n\n"],
  ["(?m)a$\\s+^b", "a\r\nb", "a b"],
  ["\\s\\w", "\va", "\u00a0a"],
  ["(?U)\\w", "é", "-"],
  [".\\b.", "é-", "éa"],
  ["a*+b|a*+a", "aab", "aa"],
  ["(?>a|ab)c", "ac", "abc"],
  ["\\Qa.\\E+", "a..", "ab"],
  ["[a-z&&[^aeiou]]", "b", "e"],
  ["[^a[b]]", "c", "b"],
  ["[]a-]+", "]-a", "b"],
  ["[\\W\\d]+", "-1", "a"],
  ["\\p{Alnum}\\p{IsLetter}\\PL", "1é1", "éé1"],
  ["\\p{IsGreek}", "α", "a"],
  ["\\0101\\x{42}\\u0043\\cA\\e", "ABC\x01\x1b", "ABC"],
  ["\\R\\h", "\r\n\t", "\n\n"],
  ["(a)?b\\1", "aba", "b"],
  ["(?i)(\\w+) \\1", "eof EOF", "eof END"],
  ["(?i)(.)\\1.", "aAé", "éÉa"],
  ["(a)(?i)\\1", "aA", "Aa"],
  ["(?<quote>['\"])a\\k<quote>", "'a'", "'a\""],
  ["(a)\\11", "aa1", "aa"],
  ["\\@}]", "@}]", "@"],
])("%s", (pattern, matching, other) => {
  expect([matching, other].map((text) => compileRegex(pattern).matches(text))).toEqual([true, false]);
});

test.each([
  ["(?:(a)|(b))*", "ab", ["a", "b"]],
  ["a(.*)?", "a", [""]],
  ["(a*)*", "aa", [""]],
  ["(a++)(b)", "aab", ["aa", "b"]],
])("%s captures as Java does", (pattern, text, groups) => {
  expect(compileRegex(pattern).capture(text)?.slice(1)).toEqual(groups);
});

test.each([
  ["b*", "abc", "-", "-a--c-"],
  ["(?<x>a)(b)?", "a", `$0$2\\$$11\${x}`, "a$a1a"],
  ["\\G ", "  a b", "_", "__a b"],
  ["x", "a", "$", "a"],
])("%s in %s is replaced by %s", (pattern, text, replacement, expected) => {
  expect(compileRegex(pattern).replaceAll(text, replacement)).toBe(expected);
});

test.each([
  "(",
  ")",
  "[a",
  "*",
  "a{",
  "a{2,1}",
  "[b-a]",
  "\\y",
  "\\",
  "(?z)",
  "\\p{Nope}",
  "\\k<x>",
  "\\p{InGreek}",
])("the error for %s shows the pattern", (pattern) => {
  expect(() => compileRegex(pattern)).toThrow(QuernError);
  expect(() => compileRegex(pattern)).toThrow(JSON.stringify(pattern));
});

test.each(["$2", "$", "\\"])("the error for the replacement %s shows it", (replacement) => {
  expect(() => compileRegex("(a)").replaceAll("a", replacement)).toThrow(JSON.stringify(replacement));
});

test("a long text does not overflow the stack", () => {
  expect(compileRegex("(?:(a)|b)*").capture("ab".repeat(50_000))?.[1]).toBe("a");
});

test("RegExp is used only where it agrees with the backtracker", () => {
  const { pattern } = fc.letrec((tie) => ({
    atom: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom("a", "b", ".", "\\b", "$", "\\1", "[^a]"),
      fc
        .tuple(fc.constantFrom("(", "(", "(?:", "(?>", "(?=", "(?<!", "(?i:"), tie("pattern"))
        .map(([open, body]) => `${open}${body})`),
    ),
    pattern: fc
      .array(fc.tuple(tie("atom"), fc.constantFrom("", "", "*", "?", "+?", "*+", "{2}", "|")), {
        minLength: 1,
        maxLength: 3,
      })
      .map((parts) => parts.flat().join("")),
  }));
  const text = fc.string({ unit: fc.constantFrom(..."aabA\n"), maxLength: 4 });
  const property = fc.property(pattern, text, (pattern, text) => {
    const groups = new Backtracker(parsePattern(pattern)).match(text)?.groups;
    expect(compileRegex(pattern).matches(text)).toBe(groups !== undefined);
    expect(compileRegex(pattern).capture(text)?.slice()).toEqual(groups);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
