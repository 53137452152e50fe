import type { Lookups } from "../../workbench/lookups.ts";
import type { TASKS } from "../../workbench/tasks.ts";

type Tasks = typeof TASKS;
type Api = Lookups & { cancel(): undefined } & {
  [Name in keyof Tasks]: (input: Parameters<Tasks[Name]>[1]) => ReturnType<Tasks[Name]>;
};

const token = new URLSearchParams(location.search).get("token") ?? "";

export async function ask<Name extends keyof Api>(
  name: Name,
  input?: Parameters<Api[Name]>[0],
): Promise<Awaited<ReturnType<Api[Name]>>> {
  const response = await fetch(`/api/${name}`, {
    method: "POST",
    headers: { "X-Quern-Token": token },
    body: JSON.stringify(input ?? {}),
  }).catch(() => undefined);
  if (response === undefined || response.status === 403)
    throw new Error("The server has stopped. Run `quern ui` again.");
  const { value, error } = await response.json();
  if (error !== undefined) throw new Error(error);
  return value;
}

export function read(path: string): Promise<string> {
  return ask("source", { path });
}
