/** Writes a program in Python or JavaScript. Whoever runs it supplies `source`, `sink` and `flip`. */
import type { Expression, Statement } from "./tree.ts";

const PYTHON_CLASSES = `class Pair:
    def __init__(self, a, b):
        self.a = a
        self.b = b
    def getA(self):
        return self.a
    def setA(self, a):
        self.a = a
class Holder:
    def __init__(self, inner, a):
        self.inner = inner
        self.a = a
    def getInner(self):
        return self.inner
class Failure(Exception):
    def __init__(self, detail):
        self.detail = detail
`;

const JAVASCRIPT_CLASSES = `class Pair {
  constructor(a, b) { this.a = a; this.b = b; }
  getA() { return this.a; }
  setA(a) { this.a = a; }
}
class Holder {
  constructor(inner, a) { this.inner = inner; this.a = a; }
  getInner() { return this.inner; }
}
class Failure extends Error {
  constructor(detail) { super(); this.detail = detail; }
}
`;

export function print(program: Statement[], language: "python" | "javascript"): string {
  const isPython = language === "python";
  const list = (values: Expression[]) => values.map(text).join(", ");
  const construct = (name: string, parts: Expression[]) => `${isPython ? "" : "new "}${name}(${list(parts)})`;

  function text(value: Expression): string {
    switch (value.kind) {
      case "source":
        return `source(${value.id})`;
      case "fixed":
        return '"fixed"';
      case "variable":
        return value.name;
      case "field":
        return `${text(value.object)}.${value.name}`;
      case "key":
        return `${text(value.object)}[${JSON.stringify(value.key)}]`;
      case "call":
        return `${value.callee}(${list(value.args)})`;
      case "method":
        return `${text(value.object)}.${value.name}(${list(value.args)})`;
      case "either":
        return isPython
          ? `(${text(value.first)} if flip() else ${text(value.second)})`
          : `(flip() ? ${text(value.first)} : ${text(value.second)})`;
      case "new":
        if (value.type === "table") return `{"k": ${text(value.parts[0])}, "m": ${text(value.parts[1])}}`;
        if (value.type === "texts" || value.type === "pairs") return `[${list(value.parts)}]`;
        return construct(value.type === "pair" ? "Pair" : "Holder", value.parts);
    }
  }

  function block(python: string, javascript: string, body: Statement[], first: string[] = []): string[] {
    const inside = [...first, ...body.flatMap(lines)].map((line) => `    ${line}`);
    return isPython
      ? [`${python}:`, ...(inside.length > 0 ? inside : ["    pass"])]
      : [`${javascript} {`, ...inside, "}"];
  }

  function lines(statement: Statement): string[] {
    const simple = (line: string) => [isPython ? line : `${line};`];
    switch (statement.kind) {
      case "declare":
      case "assign":
        return simple(
          `${statement.kind === "declare" && !isPython ? "let " : ""}${statement.name} = ${text(statement.value)}`,
        );
      case "store":
        return simple(`${text(statement.place)} = ${text(statement.value)}`);
      case "append": {
        // A loop may append to the list that it goes through.
        const name = text(statement.list);
        const append = `${name}.${isPython ? "append" : "push"}(${text(statement.value)})`;
        return [isPython ? `if flip(): ${append}` : `if (flip()) ${append};`];
      }
      case "sink":
        return simple(`sink(${statement.id}, ${text(statement.value)})`);
      case "do":
        return simple(text(statement.value));
      case "return":
        return simple(`return ${text(statement.value)}`);
      case "throw":
        return simple(`${isPython ? "raise" : "throw"} ${construct("Failure", [statement.value])}`);
      case "if":
        return [
          ...block("if flip()", "if (flip())", statement.yes),
          ...(statement.no.length > 0 ? block("else", "else", statement.no) : []),
        ];
      case "each": {
        const { name, list: items, body } = statement;
        return block(`for ${name} in ${text(items)}`, `for (let ${name} of ${text(items)})`, body);
      }
      case "try":
        return [
          ...block("try", "try", statement.body),
          ...block(`except Exception as ${statement.name}`, `catch (${statement.name})`, statement.handler),
        ];
      case "function": {
        const { name, parameters, assigns, body } = statement;
        const first = isPython && assigns.length > 0 ? [`nonlocal ${assigns.join(", ")}`] : [];
        const javascript = name.startsWith("g")
          ? `const ${name} = (${parameters.join(", ")}) =>`
          : `function ${name}(${parameters.join(", ")})`;
        return block(`def ${name}(${parameters.join(", ")})`, javascript, body, first);
      }
    }
  }

  return `${isPython ? PYTHON_CLASSES : JAVASCRIPT_CLASSES}${program.flatMap(lines).join("\n")}\n`;
}
