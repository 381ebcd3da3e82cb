// Node shares these corrections with the DS, so comparing the two cannot show that they hold.

import { expect, test } from "vitest";
import { packagePath } from "../../tools/base/paths.js";
import { runSolver } from "../../tools/test/index.js";

test("the corrected parts of the standard library give JavaScript's answers", async () => {
  const file = packagePath("test/programs/compiler/corrected.ts");
  const { part1 } = await runSolver(file, "0123456789".repeat(4), { on: "node" });
  const long = "0123456789".repeat(4);
  expect(part1.split("\n")).toEqual([`${long}-${long}`, "5000000000", "a,,", "a,,d"]);
});
