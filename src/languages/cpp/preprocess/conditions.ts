/** The value of the expression of an `#if`. */
import { characterOf, integerOf, isComparison, operate, operateOn, PRECEDENCE } from "../arithmetic.ts";
import type { Token } from "./lexer.ts";

interface Value {
  readonly number: bigint;
  readonly isUnsigned: boolean;
}

function fitted(number: bigint | undefined, isUnsigned: boolean): Value {
  return { number: (isUnsigned ? BigInt.asUintN : BigInt.asIntN)(64, number ?? 0n), isUnsigned };
}

/** The macros in `tokens` are expanded already. A name that is left is 0, with any arguments that it has. */
export function holds(tokens: readonly Token[]): boolean {
  let at = 0;
  const eat = (text: string): boolean => tokens[at]?.text === text && ++at > 0;

  function operand(): Value {
    const { kind, text } = tokens[at++] ?? { kind: "end", text: "" };
    if (text === "(") {
      const inner = conditional();
      eat(")");
      return inner;
    }
    if (kind === "mark") {
      const { number, isUnsigned } = operand();
      return fitted(operateOn(text, number), isUnsigned && text !== "!");
    }
    if (kind === "char") return fitted(characterOf(text), false);
    if (kind === "word" && eat("(")) while (at < tokens.length && !eat(")")) at++;
    const { value, suffix } = integerOf(text) ?? { value: BigInt(text === "true"), suffix: "" };
    return fitted(value, suffix.includes("u") || value >= 1n << 63n);
  }

  function binary(least: number): Value {
    let left = operand();
    while ((PRECEDENCE.get(tokens[at]?.text) ?? 0) >= least) {
      const { text } = tokens[at++];
      const right = binary((PRECEDENCE.get(text) as number) + 1);
      const isUnsigned = left.isUnsigned || (right.isUnsigned && text !== "<<" && text !== ">>");
      const [a, b] = [left, right].map(({ number }) => fitted(number, isUnsigned).number);
      left = fitted(operate(text, a, b), isUnsigned && !isComparison(text) && text !== "&&" && text !== "||");
    }
    return left;
  }

  function conditional(): Value {
    const test = binary(1);
    if (!eat("?")) return test;
    const first = conditional();
    eat(":");
    const second = conditional();
    return fitted((test.number === 0n ? second : first).number, first.isUnsigned || second.isUnsigned);
  }

  return conditional().number !== 0n;
}
