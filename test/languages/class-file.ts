/** A public class with one public method, and no code. */
export function classFile(name: string, method: string, descriptor: string) {
  const short = (value) => [value >> 8, value & 255];
  const text = (value) => [1, ...short(value.length), ...Buffer.from(value)];
  const pool = [text(name), [7, 0, 1], text("java/lang/Object"), [7, 0, 3], text(method), text(descriptor)];
  const rest = [0x21, 2, 4, 0, 0, 1, 1, 5, 6, 0, 0].flatMap(short);
  return Uint8Array.from([
    0xca,
    0xfe,
    0xba,
    0xbe,
    0,
    0,
    0,
    61,
    ...short(pool.length + 1),
    ...pool.flat(),
    ...rest,
  ]);
}
