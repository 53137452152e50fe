import type { Random } from "../../engine/programs/random.ts";
import type { Dialect } from "./dialects.ts";

/** Puts the parts into a template, each at the indentation of its line. */
function filled(template: string, part: (index: number) => string): string {
  let index = 0;
  return template
    .split("\n")
    .map((line) => line.replace(/\$/g, () => part(index++).replaceAll("\n", `\n${/^ */.exec(line)[0]}`)))
    .join("\n");
}

/** A program whose sinks are numbered from `1000 * number`. */
export function generate(random: Random, dialect: Dialect, number: number): string {
  let [sinks, names] = [1000 * number, 0];

  function oneOf(rules: string[], depth: number): string {
    const [, types, template] = /^(\w*):(.*)/s.exec(random.pick(rules));
    return filled(template.replace("@", String(names++)), (index) => make(types[index], depth - 1));
  }

  function statement(depth: number): string {
    return random.weighted([
      [3, () => oneOf(dialect.simple, 3) + dialect.end],
      [3, () => `sink(${sinks++}, ${make("d", 1)})${dialect.end}`],
      [depth > 0 ? 3 : 0, () => oneOf(dialect.compound, depth + 1)],
    ]);
  }

  function make(type: string, depth: number): string {
    const isLeaf = depth <= 0 || random.chance(35);
    switch (type) {
      case "n":
        return isLeaf
          ? random.pick(["0", "1", "2", "7", "a", "a", "b", "LIMIT", "level"])
          : oneOf(dialect.number, depth);
      case "t":
        return isLeaf ? random.pick(["s", "s", '"a"', '"b"', '"abc"', '""']) : oneOf(dialect.text, depth);
      case "b":
        return depth < 0 ? "flip()" : oneOf(dialect.test, depth);
      case "d":
        return isLeaf ? random.pick(["source()", "source()", "held", '"x"']) : oneOf(dialect.data, depth);
      case "i":
        return random.pick(["0", "0", "1", "1", "2", "-1", "(LIMIT - 2)", "b"]);
      default:
        return random.some(1, 3, () => statement(depth - 1)).join("\n");
    }
  }

  return filled(dialect.program.replace(/#(?!include)/g, String(number)), () =>
    random.some(6, 10, () => statement(2)).join("\n"),
  );
}
