// Checks the layout of our C with clang-format, or with --write corrects it.

import { readdirSync, readFileSync } from "node:fs";
import { format } from "@wasm-fmt/clang-format";
import { writeWhole } from "../../base/cache.js";
import { packagePath } from "../../base/paths.js";

const STYLE = "{BasedOnStyle: Google, ColumnLimit: 100, DerivePointerAlignment: false}";

for (const folder of ["crt0", "crt0/lowered", "bench/kernels"]) {
  for (const name of readdirSync(packagePath(folder)).filter((file) => /\.[ch]$/.test(file))) {
    const text = readFileSync(packagePath(folder, name), "utf8");
    const formatted = format(text, "source.cc", STYLE);
    if (formatted === text) continue;
    if (process.argv.includes("--write")) {
      writeWhole(packagePath(folder, name), formatted);
    } else {
      console.error(`${folder}/${name} is not formatted. "npm run format" corrects it.`);
      process.exitCode = 1;
    }
  }
}
