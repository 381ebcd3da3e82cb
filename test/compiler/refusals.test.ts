import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { runSolver } from "../../tools/test/index.js";
import { scratchFolder } from "../scratch.js";

test.each([
  ["SIMD", "", "i32x4.extract_lane(i32x4.splat(1), 0)", /simd/i],
  ["threads", "", "atomic.load<i32>(8)", /threads/],
  [
    "an unknown import",
    "declare function beep(): i32;",
    "beep()",
    /the import solver\.beep\. There is no/,
  ],
  ["Date.now", "", "<i32>Date.now()", /the import env\.Date\.now\. .*performance\.now\(\)/],
  ["a wrong type", "", '"one"', /not assignable to type 'i32'/],
])("%s is a compile error with its file and line", async (_, head, expression, message) => {
  const file = join(scratchFolder(), "solver.ts");
  writeFileSync(file, `${head}\nexport function part1(): i32 {\n  return ${expression};\n}\n`);
  const error = await runSolver(file, "1", { on: "node" }).catch((thrown) => thrown);
  expect(error).toMatchObject({ kind: "compile", file, line: 3 });
  expect(error.message).toContain(`${file}:3`);
  expect(error.message).toMatch(message);
});

test.each(["void {}", "i32[] { return [1]; }"])(
  "a part of the type %s is told what to return",
  async (rest) => {
    const file = join(scratchFolder(), "solver.ts");
    writeFileSync(file, `export function part1(input: string): ${rest}\n`);
    await expect(
      runSolver(file, "1", { on: "node", language: "assemblyscript" }),
    ).rejects.toMatchObject({
      kind: "compile",
      file,
      message: expect.stringContaining("the parts return a string or an integer"),
    });
  },
);
