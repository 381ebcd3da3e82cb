#!/usr/bin/env node
// An installed package runs the JavaScript in dist/. A checkout runs its TypeScript as it stands.

import { existsSync } from "node:fs";

if (existsSync(new URL("../tools/cli/main.ts", import.meta.url))) {
  await import("./typescript.js");
  await import("../tools/cli/main.ts");
} else {
  await import("../dist/cli/main.js");
}
