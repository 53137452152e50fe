/** What a job or step inherits, or leaves to defaults. */
import type { ScriptLanguage } from "../scripts/tree.ts";
import { type Element, member, textOf } from "./elements.ts";

const MATRIX_VARIABLE = /\$\{\{\s*(?:fromJSON\(\s*)?matrix\.([\w.-]+)\s*\)?\s*\}\}/i;

function scalarsIn(element: Element | undefined): string[] {
  if (element === undefined) return [];
  return element.yaml.kind === "scalar" ? [element.yaml.value] : element.children.flatMap(scalarsIn);
}

/** The labels and groups in `runs-on`, with a matrix variable replaced by each of its values. */
export function runnerLabels(job: Element): string[] {
  const matrix = member(job, "strategy", "matrix");
  return scalarsIn(member(job, "runs-on")).flatMap((label) => {
    const [reference, name] = MATRIX_VARIABLE.exec(label) ?? [];
    if (reference === undefined) return label;
    const [first, ...rest] = name.split(".");
    const included = member(matrix, "include")?.children.flatMap((row) => member(row, first) ?? []) ?? [];
    const values = [...(member(matrix, first)?.children ?? []), ...included].flatMap((value) =>
      scalarsIn(member(value, ...rest)),
    );
    return values.length === 0 ? label : values.map((value) => label.replace(reference, () => value));
  });
}

export interface RunSettings {
  readonly shell: string;
  /** Relative to the workspace, without `./`; empty for the workspace itself. */
  readonly directory: string;
}

export function runSettings(step: Element, job: Element | undefined): RunSettings {
  const setting = (name: string): string | undefined =>
    textOf(
      member(step, name) ??
        member(job, "defaults", "run", name) ??
        member(job?.parent?.parent, "defaults", "run", name),
    );
  const labels = job === undefined ? [] : runnerLabels(job);
  const isWindows =
    labels.some((label) => /windows/i.test(label)) &&
    !labels.some((label) => /ubuntu|linux|macos/i.test(label));
  const isOnlyOnWindows =
    /runner\.os\s*==\s*'windows'|==\s*'windows[^']*'|(?:startswith|contains)\([^,]*,\s*'windows/i.test(
      textOf(member(step, "if")) ?? "",
    );
  const directory =
    setting("working-directory")?.replace(/^(?:\$\{\{\s*github\.workspace\s*\}\}|\.)(?:\/|$)|\/+$/g, "") ??
    "";
  return { shell: setting("shell") ?? (isWindows || isOnlyOnWindows ? "pwsh" : "bash"), directory };
}

export function languageOfShell(shell: string): ScriptLanguage | undefined {
  if (/\b(?:pwsh|powershell)\b/.test(shell)) return "powershell";
  return /\b(?:ba|z|da)?sh\b|^msys2|^\$\{\{/.test(shell) ? "bash" : undefined;
}
