/**
 * Lowers the scripts of `actions/github-script`. A call becomes a command, and any other expression a word whose
 * parts are the variables and calls that its value may come from. `process.env.X` is the variable `env:X`, and
 * `context.payload.a` is `github.event.a`.
 */
import { parse } from "@babel/parser";
import type * as Js from "@babel/types";
import type { ScriptKind } from "../schema.ts";
import { node, type Script, type ScriptNode } from "./tree.ts";

export function parseJavaScript(text: string): Script {
  try {
    const { program } = parse(text, {
      allowAwaitOutsideFunction: true,
      allowReturnOutsideFunction: true,
      errorRecovery: true,
      attachComment: false,
    });
    return { root: node("block", 0, text.length, "", new Lowering(text).statements(program.body)) };
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    const fault = {
      message: error.message.replace(/ \(\d+:\d+\)$/, ""),
      offset: (error as SyntaxError & { pos: number }).pos,
    };
    return { root: node("block", 0, text.length), fault };
  }
}

function at(kind: ScriptKind, { start, end }: Js.Node, value = "", children: ScriptNode[] = []): ScriptNode {
  return node(kind, start ?? 0, end ?? 0, value, children);
}

function childrenOf(syntax: Js.Node): Js.Node[] {
  const isNode = (value: unknown): value is Js.Node => typeof (value as Js.Node | null)?.type === "string";
  return Object.values(syntax).flat().filter(isNode);
}

/** `a.b["c"]` as `a.b.c`, if that is all that it is. */
function dottedName(syntax: Js.Node): string | undefined {
  if (syntax.type === "Identifier") return syntax.name;
  if (syntax.type !== "MemberExpression" && syntax.type !== "OptionalMemberExpression") return undefined;
  const { object, property, computed } = syntax;
  const base = dottedName(object);
  const key = property.type === "StringLiteral" ? property.value : computed ? "*" : dottedName(property);
  return base && key && `${base}.${key}`;
}

function variableName(dotted: string): string {
  if (dotted.startsWith("process.env.")) return `env:${dotted.split(".")[2]}`;
  return dotted.startsWith("context.payload")
    ? dotted.replace("context.payload", "github.event")
    : dotted.split(".")[0];
}

const COMPARISON = /^(?:[=!]==?|[<>]=?|in|instanceof|[-*/%])$/;

class Lowering {
  private readonly text: string;
  private functionDepth = 0;

  constructor(text: string) {
    this.text = text;
  }

  statements(list: readonly Js.Node[]): ScriptNode[] {
    return list.flatMap((syntax) => this.statement(syntax));
  }

  private statement(syntax: Js.Node): ScriptNode[] {
    switch (syntax.type) {
      case "VariableDeclaration":
        return syntax.declarations.flatMap((declarator) =>
          declarator.init ? this.assign(declarator, declarator.id, declarator.init) : [],
        );
      case "ExpressionStatement":
        return this.statement(syntax.expression);
      case "AssignmentExpression":
        return this.assign(syntax, syntax.left, syntax.right).map((made) =>
          Object.assign(made, {
            operator: syntax.operator === "=" && syntax.left.type === "Identifier" ? undefined : "+=",
          }),
        );
      case "ReturnStatement": {
        const name = this.functionDepth === 0 ? "return" : "echo";
        return syntax.argument
          ? [at("command", syntax, name, [at("word", syntax, name), this.word(syntax.argument)])]
          : [];
      }
      case "ForOfStatement": {
        const target =
          syntax.left.type === "VariableDeclaration" ? syntax.left.declarations[0].id : syntax.left;
        return [at("for", syntax, dottedName(target), [this.word(syntax.right), this.block(syntax.body)])];
      }
      case "BlockStatement":
        return this.statements(syntax.body);
      default:
        if (!/Statement$|Declaration$|Clause$|Case$/.test(syntax.type))
          return [at("test", syntax, "", [this.word(syntax)])];
        // Whatever its kind, each part of it may or may not run.
        return [
          at("if", syntax, "", [
            at("test", syntax),
            ...this.inside(syntax, () => childrenOf(syntax).map((child) => this.block(child))),
          ]),
        ];
    }
  }

  private block(syntax: Js.Node): ScriptNode {
    return at("block", syntax, "", this.statement(syntax));
  }

  private inside<T>(syntax: Js.Node, lower: () => T): T {
    const isFunction = Number(/Function|Method/.test(syntax.type));
    this.functionDepth += isFunction;
    const lowered = lower();
    this.functionDepth -= isFunction;
    return lowered;
  }

  private assign(whole: Js.Node, target: Js.Node, value: Js.Node): ScriptNode[] {
    const base = dottedName(value);
    if (target.type === "ObjectPattern" && base !== undefined) {
      return target.properties.flatMap((property) => {
        if (property.type !== "ObjectProperty") return [];
        const read = at("variable", property.key, variableName(`${base}.${dottedName(property.key)}`));
        return at("assignment", property, dottedName(property.value), [at("word", property.key, "", [read])]);
      });
    }
    const name = dottedName(target);
    const targets =
      name === undefined
        ? childrenOf(target).map((part) => (part.type === "ObjectProperty" ? part.value : part))
        : [target];
    return targets.map((each) =>
      at("assignment", whole, variableName(dottedName(each) ?? ""), [this.word(value)]),
    );
  }

  private word(syntax: Js.Node): ScriptNode {
    const shown =
      syntax.type === "StringLiteral" ? syntax.value : this.text.slice(syntax.start ?? 0, syntax.end ?? 0);
    return at("word", syntax, shown, this.parts(syntax));
  }

  private parts(syntax: Js.Node): ScriptNode[] {
    const dotted = dottedName(syntax);
    // A mask stands for pasted text, wherever it is.
    if (dotted !== undefined)
      return [
        /^[\w$.*-]+$/.test(dotted)
          ? at("variable", syntax, variableName(dotted))
          : at("literal", syntax, dotted),
      ];
    switch (syntax.type) {
      case "StringLiteral":
        return [{ ...at("literal", syntax, syntax.value), quoting: '"' }];
      case "TemplateElement":
        return [{ ...at("literal", syntax, syntax.value.raw), quoting: "`" }];
      case "CallExpression":
      case "OptionalCallExpression":
      case "NewExpression": {
        const { callee } = syntax;
        const method = "property" in callee ? `.${dottedName(callee.property)}` : "";
        const name = dottedName(callee) ?? method;
        const receiver = "object" in callee ? this.parts(callee.object) : [];
        const words = [
          at("word", callee, name, receiver),
          ...syntax.arguments.map((argument) => this.word(argument)),
        ];
        return [at("substitution", syntax, "$", [at("command", syntax, name, words)])];
      }
      case "ArrowFunctionExpression":
      case "FunctionExpression":
        return [
          at("substitution", syntax, "$", [
            at("if", syntax, "", [at("test", syntax), this.inside(syntax, () => this.block(syntax.body))]),
          ]),
        ];
      case "ObjectProperty":
        return this.parts(syntax.value);
      case "MemberExpression":
      case "OptionalMemberExpression":
        return this.parts(syntax.object);
      case "ConditionalExpression":
        return [...this.parts(syntax.consequent), ...this.parts(syntax.alternate)];
      default:
        if ("operator" in syntax && (syntax.type === "UnaryExpression" || COMPARISON.test(syntax.operator)))
          return [at("arithmetic", syntax)];
        return childrenOf(syntax)
          .sort((a, b) => (a.start ?? 0) - (b.start ?? 0))
          .flatMap((child) => this.parts(child));
    }
  }
}
