/**
 * Reads as much of PowerShell as workflows use: commands, pipelines, assignments, redirections, strings and
 * blocks. Any other expression becomes a command whose words hold the variables that it reads.
 */
import { node, type Script, type ScriptNode } from "./tree.ts";

const SPACE = /(?:[ \t]+|`\r?\n|<#[\s\S]*?#>|#.*)*/y;
const VARIABLE = /\$(?:\{([^}]*)\}|((?:\w+:)?\w+))/y;
const ASSIGNMENT = new RegExp(`(?:\\[[\\w.[\\]]+\\]\\s*)?${VARIABLE.source}[ \\t]*(\\+?=)(?!=)`, "y");
const REDIRECT = /[\d*]?>>?(?:&\d)?/y;
const BARE_TEXT = /(?:[^\s;|(){}"'$>`]|`[^\r\n])+|\$/y;
const KEYWORD = /^(?:if|elseif|else|foreach|for|while|do|try|catch|finally|switch|function)$/i;

export function parsePowerShell(text: string): Script {
  return { root: node("block", 0, text.length, "", new Reader(text).statements(undefined)) };
}

/** Names are not case-sensitive, and those of the environment are customarily in upper case. */
function variableName(written: string): string {
  return /^env:/i.test(written) ? `env:${written.slice("env:".length).toUpperCase()}` : written.toLowerCase();
}

class Reader {
  private readonly text: string;
  private at = 0;

  constructor(text: string) {
    this.text = text;
  }

  statements(closer: string | undefined): ScriptNode[] {
    const found: ScriptNode[] = [];
    for (this.match(SPACE); this.at < this.text.length && this.text[this.at] !== closer; this.match(SPACE)) {
      if (/[\s;|)}]/.test(this.text[this.at])) this.at++;
      else found.push(this.statement());
    }
    this.at = Math.min(this.at + 1, this.text.length);
    return found;
  }

  private statement(): ScriptNode {
    const start = this.at;
    const target = this.match(ASSIGNMENT);
    if (target === undefined) return this.pipeline();
    this.match(/\s*/y);
    const value = this.pipeline();
    const output = node("word", value.start, value.end, "", [
      node("substitution", value.start, value.end, "$", [value]),
    ]);
    const isPlain =
      value.kind === "command" && value.value === "echo" && value.children[0].end === value.start;
    const assignment = node(
      "assignment",
      start,
      value.end,
      variableName(target[1] ?? target[2]),
      isPlain ? value.children.slice(1) : [output],
    );
    return Object.assign(assignment, { operator: target[3] === "=" ? undefined : target[3] });
  }

  private pipeline(): ScriptNode {
    const stages = [this.command()];
    while (this.match(/\|(?!\|)\s*/y)) stages.push(this.command());
    return stages.length === 1
      ? stages[0]
      : node("pipeline", stages[0].start, stages[stages.length - 1].end, "", stages);
  }

  private command(): ScriptNode {
    const start = this.at;
    const words: ScriptNode[] = [];
    const redirects: ScriptNode[] = [];
    const blocks: ScriptNode[] = [];
    let end = start;
    for (
      this.match(SPACE);
      this.at < this.text.length && !/[\r\n;|)}]/.test(this.text[this.at]);
      this.match(SPACE)
    ) {
      const from = this.at;
      const operator = this.match(REDIRECT)?.[0];
      if (operator !== undefined) {
        this.match(SPACE);
        const target = operator.includes("&") ? [] : [this.word()];
        redirects.push(node("redirect", from, this.at, operator.replace(/^[1*]/, ""), target));
      } else if (this.match(/\{/y)) {
        const inner = this.statements("}");
        blocks.push(node("block", from, this.at, "", inner));
      } else if (!this.match(/[^\S\r\n]/y)) words.push(this.word());
      end = this.at;
    }
    if (blocks.length > 0 && KEYWORD.test(words[0]?.value ?? "else")) {
      return node("if", start, end, "", [node("test", start, blocks[0].start, "", words), ...blocks]);
    }
    // A value that stands alone is written to the output.
    if (!/^[\w.&\\/]/.test(this.text.charAt(start))) words.unshift(node("word", start, start, "echo"));
    const scripts = blocks.map((block) =>
      node("word", block.start, block.end, "", [node("substitution", block.start, block.end, "$", [block])]),
    );
    const command = node("command", start, end, words[0]?.value.toLowerCase(), [...words, ...scripts]);
    command.modifiers.push(...redirects);
    return command;
  }

  private word(): ScriptNode {
    const start = this.at;
    const parts: ScriptNode[] = [];
    for (let more = this.parts(); more !== undefined; more = this.parts()) parts.push(...more);
    if (this.at === start && !/[\r\n;|)}]/.test(this.text.charAt(start)))
      this.at = Math.min(start + 1, this.text.length);
    const shown = parts.map((part) =>
      part.kind === "literal" ? part.value : this.text.slice(part.start, part.end),
    );
    return node("word", start, this.at, shown.join(""), parts);
  }

  private parts(): ScriptNode[] | undefined {
    const start = this.at;
    const verbatim = this.match(/@'([\s\S]*?)\n'@|'((?:[^']|'')*)'?/y);
    if (verbatim !== undefined)
      return [Object.assign(node("literal", start, this.at, verbatim[1] ?? verbatim[2]), { quoting: "'" })];
    if (this.match(/@"\r?\n/y)) return this.expandable(/\r?\n"@/y);
    if (this.match(/"/y)) return this.expandable(/"(?!")/y);
    const expansion = this.expansion(/[$@]?\(/y);
    if (expansion !== undefined) return [expansion];
    const bare = this.match(BARE_TEXT);
    return bare && [node("literal", start, this.at, bare[0])];
  }

  private expansion(opener: RegExp): ScriptNode | undefined {
    const start = this.at;
    if (this.match(opener)) {
      const inner = this.statements(")");
      return node("substitution", start, this.at, "$", inner);
    }
    const variable = this.match(VARIABLE);
    return variable && node("variable", start, this.at, variableName(variable[1] ?? variable[2]));
  }

  private expandable(closer: RegExp): ScriptNode[] {
    const parts: ScriptNode[] = [];
    while (this.at < this.text.length && !this.match(closer)) {
      const start = this.at;
      const expansion = this.expansion(/\$\(/y);
      const text = expansion ? "" : (this.match(/(?:[^"$`\r\n]|`[\s\S]|"")+|[\s\S]/y)?.[0] ?? "");
      parts.push(expansion ?? node("literal", start, this.at, text.replaceAll("`n", "\n")));
    }
    return parts.map((part) => Object.assign(part, { quoting: '"' }));
  }

  private match(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text);
    if (match !== null) this.at = pattern.lastIndex;
    return match ?? undefined;
  }
}
