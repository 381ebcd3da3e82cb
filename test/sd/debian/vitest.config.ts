import { defineConfig } from "vitest/config";
import base from "../../../vitest.config.js";

// These need dosfstools and mtools: `npm run test:sd`.
export default defineConfig({
  test: { ...base.test, include: ["test/sd/debian/*.test.ts"], exclude: [] },
});
