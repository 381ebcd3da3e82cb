import { expect, test } from "vitest";
import { packagePath } from "../../tools/base/paths.js";
import { runSolver } from "../../tools/test/index.js";

const LINKS = 400_000;
const file = packagePath("test/programs/compiler/vast.ts");

test("Node runs a program that makes more garbage than it has memory, and prints each line once", async () => {
  const lines = [];
  const log = (line) => lines.push(line);
  const { part1 } = await runSolver(file, "1700", { on: "node", timeout: 120, log });
  expect(part1).toBe(String((LINKS * (LINKS + 1)) / 2 - 1));
  expect(lines).toEqual(["before", "after"]);
});

test("a crash after Node has begun to collect is at the user's line", async () => {
  const run = runSolver(file, "-600", { on: "node", timeout: 120, log() {} });
  await expect(run).rejects.toMatchObject({ kind: "trap", function: "part1", line: 31 });
});
