// `npm run test:e2e`: the tests that need the npm registry, git, Chromium or an empty cache.

import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/e2e/*.test.ts"],
    globalSetup: "test/e2e/setup.ts",
    testTimeout: 1_200_000,
    hookTimeout: 300_000,
    maxWorkers: 2,
  },
});
