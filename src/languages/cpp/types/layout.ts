/** Sizes and offsets, by the System V rules. */
import { type ClassBody, classOf, plain, type Type } from "./model.ts";

const POINTER_BYTES = 8;

export function sizeOf(type: Type): number | undefined {
  const { kind, base, length, bytes, record } = plain(type);
  if (kind === "pointer" || kind === "reference" || kind === "nullptr") return POINTER_BYTES;
  if (kind === "enum") return sizeOf(base as Type);
  if (kind !== "array") return bytes ?? record?.bytes;
  const element = sizeOf(base as Type);
  return element === undefined || length === undefined ? undefined : element * length;
}

export function alignmentOf(type: Type): number | undefined {
  const { kind, base, record } = plain(type);
  return kind === "array" ? alignmentOf(base as Type) : record ? record.alignment : sizeOf(type);
}

function roundedUp(value: number, unit: number): number {
  return Math.ceil(value / unit) * unit;
}

/** Gives each field its offset, as far as the sizes of those before it are known. */
export function layOut(record: ClassBody): void {
  const bases = record.bases.map((base) => classOf(base)?.record);
  const hasTable = record.isPolymorphic && !bases.some((base) => base?.isPolymorphic);
  let [bits, widest, alignment] = hasTable ? [8 * POINTER_BYTES, 0, POINTER_BYTES] : [0, 0, 1];
  for (const base of bases) {
    if (base?.bytes === undefined || base.alignment === undefined) return;
    const isEmpty = base.fields.length === 0 && base.bytes === 1;
    if (!isEmpty) bits = roundedUp(bits, 8 * base.alignment) + 8 * base.bytes;
    alignment = Math.max(alignment, base.alignment);
  }
  for (const field of record.fields) {
    const { type, width } = field;
    const unit = record.isPacked ? 1 : alignmentOf(type);
    const bytes =
      sizeOf(type) ?? (plain(type).kind === "array" && field === record.fields.at(-1) ? 0 : undefined);
    if (record.key === "union") bits = 0;
    if (unit === undefined || bytes === undefined) return;
    const fitsHere =
      width !== undefined && width > 0 && (record.isPacked || (bits % (8 * unit)) + width <= 8 * bytes);
    field.offset = fitsHere ? bits : roundedUp(bits, 8 * unit);
    bits = field.offset + (width ?? 8 * bytes);
    widest = Math.max(widest, bits);
    if (width === undefined || field.name !== "") alignment = Math.max(alignment, unit);
  }
  record.alignment = alignment;
  record.bytes = Math.max(1, roundedUp(Math.max(bits, widest), 8 * alignment) / 8);
}
