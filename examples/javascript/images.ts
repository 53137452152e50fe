import { exec } from "node:child_process";
import { promisify } from "node:util";

const run = promisify(exec);

export async function thumbnail({ file, width }: { file: string; width: number }): Promise<void> {
  await run(`convert ${file} -resize ${width} thumbnail.png`);
}
