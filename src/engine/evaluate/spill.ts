/** Keeps relations that are not in use on disk, while memory is short. */
import { closeSync, openSync, readSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Table } from "../../store/values.ts";
import { makeRoom } from "../../support/limits.ts";
import { temporaryFolder } from "../../support/temporary.ts";

export class Spill {
  private readonly places = new Map<
    string,
    { readonly offset: number; readonly size: number; readonly arity: number }
  >();
  private descriptor: number | undefined;
  private length = 0;

  /** A relation never changes, so one that is there already is not written again. */
  write(hash: string, { columns, size }: Table): void {
    if (this.places.has(hash)) return;
    this.descriptor ??= openNameless();
    for (const column of columns) writeFileSync(this.descriptor, column.subarray(0, size));
    this.places.set(hash, { offset: this.length, size, arity: columns.length });
    this.length += 4 * size * columns.length;
  }

  read(hash: string): Table | undefined {
    const place = this.places.get(hash);
    if (place === undefined) return undefined;
    const { offset, size, arity } = place;
    const columns = Array.from({ length: arity }, (_, index) => {
      makeRoom(4 * size);
      const column = new Int32Array(size);
      readSync(this.descriptor as number, column, 0, 4 * size, offset + 4 * size * index);
      return column;
    });
    return { columns, size };
  }

  close(): void {
    if (this.descriptor !== undefined) closeSync(this.descriptor);
    this.descriptor = undefined;
    this.places.clear();
    this.length = 0;
  }
}

/** A file that is gone once the process is, however that ends. */
function openNameless(): number {
  const folder = temporaryFolder("spill");
  const descriptor = openSync(join(folder, "rows"), "w+");
  rmSync(folder, { recursive: true, force: true });
  return descriptor;
}
