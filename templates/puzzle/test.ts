import { runSolver } from "tinsel-ds/test";
import { expect, test } from "vitest";

test("PUZZLE_ID solves its sample on the emulated DS", async () => {
  expect(await runSolver("PUZZLE_ID")).toMatchObject({ part1: "3", part2: "23" });
});
