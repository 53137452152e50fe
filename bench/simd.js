// The engine's row hash as WebAssembly SIMD, beside its own, alone and as a part of inserting rows into a set.
import { join } from "node:path";
import { buildSync } from "esbuild";
import { hasPeer, race, ratioLine, seeded } from "./measure.js";

const [ROWS, ARITY, ROUNDS] = [1 << 23, 2, 5];

/** The hashes are at address 0, and each column is a batch further on. */
const kernelText = (batchBytes, golden) => `(module (memory (export "memory") 1)
  (func (export "hash") (param $arity i32) (param $count i32) (local $at i32) (local $column i32) (local $hash v128)
    (loop $rows
      (local.set $hash (i32x4.mul (i32x4.splat (i32.const ${golden}))
        (i32x4.add (v128.load offset=${batchBytes} (local.get $at)) (i32x4.splat (i32.const 1)))))
      (local.set $column (i32.const 1))
      (block $done (loop $columns
        (br_if $done (i32.ge_u (local.get $column) (local.get $arity)))
        (local.set $hash (i32x4.mul (i32x4.splat (i32.const 0x85ebca6b))
          (v128.xor (local.get $hash) (i32x4.shr_u (local.get $hash) (i32.const 15)))))
        (local.set $hash (i32x4.mul (i32x4.splat (i32.const ${golden}))
          (i32x4.add (v128.xor (local.get $hash) (i32x4.shr_u (local.get $hash) (i32.const 13)))
            (v128.load offset=${batchBytes} (i32.add (local.get $at) (i32.mul (local.get $column) (i32.const ${batchBytes})))))))
        (local.set $column (i32.add (local.get $column) (i32.const 1)))
        (br $columns)))
      (v128.store (local.get $at) (local.get $hash))
      (local.set $at (i32.add (local.get $at) (i32.const 16)))
      (br_if $rows (i32.lt_u (local.get $at) (i32.shl (local.get $count) (i32.const 2)))))))`;

async function loadEngine() {
  const [{ text }] = buildSync({
    stdin: {
      contents: ["hashing", "tuple-set", "vectors"].map((name) => `export * from "./${name}.ts";`).join(""),
      resolveDir: join(import.meta.dirname, "..", "src", "engine", "relations"),
    },
    bundle: true,
    format: "esm",
    write: false,
  }).outputFiles;
  return import(`data:text/javascript,${encodeURIComponent(text)}`);
}

/** Relations are outside a module's memory, so a batch is copied in and its hashes out. */
async function loadKernel({ BATCH, GOLDEN_RATIO }) {
  const wabt = await (await import("wabt")).default();
  const { buffer } = wabt.parseWat("hash.wat", kernelText(4 * BATCH, GOLDEN_RATIO)).toBinary({});
  const { memory, hash } = (await WebAssembly.instantiate(buffer)).instance.exports;
  const ints = new Int32Array(memory.buffer);
  return (columns, count, hashes) => {
    for (const [index, column] of columns.entries()) ints.set(column.subarray(0, count), (index + 1) * BATCH);
    hash(columns.length, count);
    hashes.set(ints.subarray(0, count));
  };
}

async function simd() {
  if (!hasPeer("wabt")) return ["wabt could not be installed, and this is skipped"];
  const engine = await loadEngine();
  const vectorised = await loadKernel(engine);
  const random = seeded(3);
  const columns = Array.from({ length: ARITY }, () => Int32Array.from({ length: ROWS }, () => random(3000)));
  const timed = (makeVisitor) => () => {
    const [visit, start] = [makeVisitor(), performance.now()];
    engine.eachBatch(columns, 0, ROWS, visit);
    return { seconds: (performance.now() - start) / 1000 };
  };
  const [own, theirs, fresh] = [0, 1, 2].map(() => new Int32Array(engine.BATCH));
  const [plain, wide, inserting] = race(
    [
      timed(() => (batch, count) => engine.hashRows(batch, count, own)),
      timed(() => (batch, count) => vectorised(batch, count, theirs)),
      timed(() => {
        const set = new engine.NarrowSet();
        let size = 0;
        return (batch, count) => {
          size += set.add(batch, count, size, fresh);
        };
      }),
    ],
    ROUNDS,
  );
  if (own.some((hash, row) => hash !== theirs[row])) throw new Error("The hashes differ.");
  return [
    ratioLine("hashing with SIMD", wide, "the engine's", plain),
    `it would save ${((100 * (plain.seconds - wide.seconds)) / inserting.seconds).toFixed(1)}% of inserting the rows (${inserting.seconds.toFixed(3)} s)`,
  ];
}

export const kernels = { simd };
