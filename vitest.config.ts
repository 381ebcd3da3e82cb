import { defineConfig } from "vitest/config";
import { ENGINE_FLAG } from "./tools/base/engine.js";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    // These install the package or drive a browser: `npm run test:e2e`.
    // Those in test/sd/debian need dosfstools and mtools: `npm run test:sd`.
    exclude: ["test/e2e/**", "test/sd/debian/**", "test/released/projects/**"],
    // A test may have to compile its program first, on a busy machine.
    testTimeout: 600_000,
    hookTimeout: 600_000,
    // Files share a process, so each worker loads the compiler and the emulators once.
    isolate: false,
    execArgv: [ENGINE_FLAG],
    maxWorkers: "100%",
  },
});
