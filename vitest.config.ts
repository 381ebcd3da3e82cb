import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    // A test may have to compile its program first, on a busy machine.
    testTimeout: 300_000,
    hookTimeout: 300_000,
    // Files share a process, so each worker loads the compiler and the emulators once.
    isolate: false,
    maxWorkers: "100%",
  },
});
