import { join } from "node:path";
import { defineConfig } from "vitest/config";

export default defineConfig({
  // Tests that call the API must not use, or fill, the real cache.
  test: {
    env: { QUERN_CACHE_DIR: join(import.meta.dirname, "node_modules", ".cache", "quern") },
    // Most tests wait for a process of their own, so no core need be kept free.
    maxWorkers: "100%",
    include: ["test/**/*.test.ts"],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
