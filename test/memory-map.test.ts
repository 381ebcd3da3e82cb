import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { MEMORY } from "../tools/base/memory-map.js";
import { packagePath } from "../tools/base/paths.js";

test("the docs give the addresses of linker/memory-map.json", () => {
  const page = readFileSync(packagePath("docs", "memory-map.md"), "utf8");
  const rows = [...page.matchAll(/^\| `(\w+)` \| `(0x\w+)` \|/gm)];
  expect(Object.fromEntries(rows.map(([, name, address]) => [name, Number(address)]))).toEqual(
    MEMORY,
  );
});
