// Seeded integer programs, in which `show(line, value)` reports each value as it runs.
const TYPES = [
  "signed char",
  "unsigned char",
  "short",
  "unsigned short",
  "int",
  "unsigned",
  "long",
  "unsigned long",
];
const NUMBERS = [
  "0",
  "1",
  "2",
  "3",
  "7",
  "10",
  "100",
  "255",
  "-1",
  "-5",
  "65535",
  "2147483647",
  "4000000000u",
  "9223372036854775807",
  "18446744073709551615u",
];
const RELATIONS = ["<", "<=", ">", ">=", "==", "!="];
const NAMES = ["a", "b", "c", "d"];

// A signed overflow or a bad division traps, and the run goes on with the next call.
const PRELUDE = `#include <setjmp.h>
#include <signal.h>
#include <stdio.h>
static sigjmp_buf next;
static int fuel;
static void trapped(int signal) { siglongjmp(next, 1); }
static void show(int line, __int128 value) { printf("%d %ld %lu\\n", line, (long)(value >> 64), (unsigned long)value); }
`;

export function integerProgram(random, functions: number): string {
  const pick = (list) => random.pick(list);
  const small = () => pick(["1", "2", "3", "7"]);
  const value = (depth = 2) =>
    depth === 0
      ? pick([...NAMES, ...NAMES, pick(NUMBERS), pick(NUMBERS), small()])
      : pick([
          () => value(0),
          () => `(${value(depth - 1)} ${pick(["+", "-", "*", "/", "%", "&", "|", "^"])} ${value(depth - 1)})`,
          () => `(${value(depth - 1)} ${pick(["+", "-", "%", "&"])} ${pick(NUMBERS)})`,
          () => `(${value(depth - 1)} ${pick(["<<", ">>"])} (${value(0)} & 7))`,
          () => `(${pick(["-", "~", "!", `(${pick(TYPES)})`])}(${value(depth - 1)}))`,
          () => `(${test()} ? ${value(depth - 1)} : ${value(0)})`,
        ])();
  const comparison = () =>
    `${pick(["", "", `(${pick(TYPES)})`])}${pick(NAMES)} ${pick(RELATIONS)} ${value(0)}`;
  const test = () =>
    pick([
      comparison,
      comparison,
      () => `${comparison()} ${pick(["&&", "||"])} ${comparison()}`,
      () => `!${pick(NAMES)}`,
    ])();
  const block = (depth) =>
    `{\n${Array.from({ length: 3 }, () => `${statement(depth)}\nshow(__LINE__, ${value(1)});\n`).join("")}}`;
  const change = () =>
    pick([
      () => `${pick(NAMES)} = ${value()}`,
      () =>
        `${pick(NAMES)} ${pick(["+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", ">>=", "<<="])} ${small()}`,
      () => `${pick(NAMES)}${pick(["++", "--"])}`,
    ])();
  const statement = (depth) =>
    depth === 0
      ? `${change()};`
      : pick([
          () => `${change()};`,
          () => `if (${test()}) ${block(depth - 1)} else ${block(0)}`,
          () =>
            `for (${pick(NAMES)} = ${pick(NUMBERS)}; fuel-- > 0 && (${test()}); ${change()}) ${block(depth - 1)}`,
        ])();
  const names = Array.from({ length: functions }, (_, index) => `f${index}`);
  const calls = names.flatMap((name) =>
    Array.from(
      { length: 12 },
      () => `fuel = 40; if (!sigsetjmp(next, 1)) ${name}(${NAMES.map(() => pick(NUMBERS)).join(", ")});\n`,
    ),
  );
  return [
    PRELUDE,
    ...names.map(
      (name) => `void ${name}(${NAMES.map((each) => `${pick(TYPES)} ${each}`).join(", ")}) ${block(2)}\n`,
    ),
    `int main(void) {\nsignal(SIGILL, trapped);\nsignal(SIGTRAP, trapped);\nsignal(SIGFPE, trapped);\n${calls.join("")}}\n`,
  ].join("");
}
