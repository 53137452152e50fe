/** Lowers the tree that unbash gives. */
import type * as Bash from "unbash";
import { parse } from "unbash";
import type { ScriptKind } from "../schema.ts";
import { descendants, node, type Script, type ScriptNode } from "./tree.ts";

export function parseBash(text: string): Script {
  const script = parse(text);
  const [error] = script.errors ?? [];
  return {
    root: node("block", 0, text.length, "", script.commands.map(statement)),
    fault: error && { message: error.message, offset: error.pos },
  };
}

function at(
  kind: ScriptKind,
  { pos, end }: { pos: number; end: number },
  value = "",
  children: ScriptNode[] = [],
): ScriptNode {
  return node(kind, pos, end, value, children);
}

function statement(syntax: Bash.Statement | Bash.Statement["command"] | Bash.CompoundList): ScriptNode {
  switch (syntax.type) {
    case "Statement":
      return statement(syntax.command);
    case "Command":
      return command(syntax);
    case "Redirected": {
      const inner = statement(syntax.command);
      inner.modifiers.push(...syntax.redirects.map(redirect));
      return inner;
    }
    case "Pipeline":
      return syntax.commands.length === 1
        ? statement(syntax.commands[0])
        : at("pipeline", syntax, "", syntax.commands.map(statement));
    case "AndOr":
      return syntax.commands
        .map(statement)
        .reduce((left, right, index) =>
          node("logical", left.start, right.end, syntax.operators[index - 1], [left, right]),
        );
    case "CompoundList":
      return at("block", syntax, "", syntax.commands.map(statement));
    case "BraceGroup":
    case "Subshell":
      return at(
        syntax.type === "Subshell" ? "subshell" : "block",
        syntax,
        "",
        syntax.body.commands.map(statement),
      );
    case "If":
      return [syntax, ...syntax.elif].reduceRight(
        (otherwise, arm) => [
          node("if", arm.pos, syntax.end, "", [statement(arm.clause), statement(arm.then)].concat(otherwise)),
        ],
        syntax.else === undefined ? [] : [statement(syntax.else)],
      )[0];
    case "While":
      return at("while", syntax, "", [statement(syntax.clause), statement(syntax.body)]);
    case "ArithmeticFor":
      return at("while", syntax, "", [node("test", syntax.pos, syntax.body.pos), statement(syntax.body)]);
    case "For":
    case "Select":
      return at("for", syntax, syntax.name.value, [
        ...(syntax.wordlist ?? []).map(word),
        statement(syntax.body),
      ]);
    case "Case":
      return at("case", syntax, "", [word(syntax.word), ...syntax.items.map(({ body }) => statement(body))]);
    case "Function":
      return at("function", syntax, syntax.name.value, [statement(syntax.body)]);
    case "Coproc":
      return at("subshell", syntax, "", [statement(syntax.body)]);
    case "TestCommand":
      return at("test", syntax, "", testedWords(syntax.expression));
    case "ArithmeticCommand":
      return at("test", syntax);
  }
}

function testedWords(test: Bash.TestExpression): ScriptNode[] {
  switch (test.type) {
    case "TestUnary":
      return [word(test.operand)];
    case "TestBinary":
      return [word(test.left), word(test.right)].map((side) =>
        Object.assign(side, { operator: test.operator }),
      );
    case "TestLogical":
      return test.operands.flatMap(testedWords);
    case "TestNot":
      return testedWords(test.operand);
    case "TestGroup":
      return testedWords(test.expression);
  }
}

function command(syntax: Bash.Command): ScriptNode {
  const assignments = syntax.prefix.filter((part) => part.type === "Assignment").map(assignment);
  const redirects = syntax.redirects.map(redirect);
  if (syntax.name === undefined && redirects.length === 0)
    return assignments.length === 1 ? assignments[0] : at("block", syntax, "", assignments);
  const args = syntax.args.map((argument) =>
    argument.type === "Word" ? word(argument) : assignment(argument),
  );
  const lowered = at(
    "command",
    syntax,
    syntax.name?.value,
    syntax.name === undefined ? [] : [word(syntax.name), ...args],
  );
  lowered.modifiers.push(...assignments, ...redirects);
  return lowered;
}

function assignment(syntax: Bash.Assignment): ScriptNode {
  const words = syntax.value.type === "Word" ? [syntax.value] : syntax.value.elements;
  const lowered = at("assignment", syntax, syntax.name, words.map(word));
  if (syntax.append || syntax.index !== undefined) lowered.operator = "+=";
  return lowered;
}

function redirect(syntax: Bash.Redirection): ScriptNode {
  const descriptor =
    syntax.descriptor?.type === "FileDescriptor" && syntax.descriptor.value > 1
      ? syntax.descriptor.value
      : "";
  if (syntax.type !== "HereDoc")
    return at(
      "redirect",
      syntax,
      descriptor + syntax.operator,
      syntax.target === undefined ? [] : [word(syntax.target)],
    );
  const { body } = syntax;
  const parts = body.parts?.flatMap((inner) => part(inner, '"')) ?? [
    Object.assign(at("literal", body, body.text), { quoting: syntax.delimiter?.quoted ? "'" : '"' }),
  ];
  return at("redirect", syntax, "<<", [at("word", body, body.text, parts)]);
}

function word(syntax: Bash.Word): ScriptNode {
  return at(
    "word",
    syntax,
    syntax.value,
    syntax.parts?.flatMap((inner) => part(inner, undefined)) ?? [at("literal", syntax, syntax.value)],
  );
}

function part(syntax: Bash.WordPart, quoting: string | undefined): ScriptNode[] {
  const quoted = (lowered: ScriptNode, inside = quoting): ScriptNode[] => [
    Object.assign(lowered, { quoting: inside }),
  ];
  switch (syntax.type) {
    case "DoubleQuoted":
    case "LocaleString":
      return syntax.parts.flatMap((inner) => part(inner, '"'));
    case "SingleQuoted":
    case "AnsiCQuoted":
      return quoted(at("literal", syntax, syntax.value), "'");
    case "Literal":
      return quoted(at("literal", syntax, syntax.value));
    case "SimpleExpansion":
      return quoted(at("variable", syntax, syntax.text.slice(1)));
    case "ParameterExpansion":
      return quoted(expansion(syntax));
    case "CommandExpansion":
    case "ProcessSubstitution":
      return quoted(substitution(syntax));
    case "ArithmeticExpansion":
      return quoted(at("arithmetic", syntax));
    default:
      return (
        syntax.parts?.flatMap((inner) => part(inner, quoting)) ?? quoted(at("literal", syntax, syntax.text))
      );
  }
}

function expansion(syntax: Bash.ParameterExpansionPart): ScriptNode {
  const { operation, prefix } = syntax;
  // Only these words can end up in the value.
  const alternative =
    operation?.type === "Default"
      ? operation.operand
      : operation?.type === "Replace"
        ? operation.replacement
        : undefined;
  const lowered = at(
    "variable",
    syntax,
    syntax.parameter,
    alternative === undefined ? [] : [word(alternative)],
  );
  lowered.operator = prefix === "#" ? "length" : operation?.operator;
  return lowered;
}

function substitution(syntax: Bash.CommandExpansionPart | Bash.ProcessSubstitutionPart): ScriptNode {
  const { script } = syntax;
  const lowered = at(
    "substitution",
    syntax,
    "operator" in syntax ? syntax.operator : "$",
    script?.commands.map(statement),
  );
  // Backticks that hold escapes are parsed from a decoded copy, whose offsets start again from zero.
  if (script?.source !== undefined) {
    for (const inner of descendants(lowered).slice(1))
      Object.assign(inner, { start: inner.start + syntax.pos + 1, end: inner.end + syntax.pos + 1 });
  }
  return lowered;
}
