import { runSolver } from "tinsel-ds/test";
import { expect, test } from "vitest";

test("mine/lines solves its sample on the emulated DS", async () => {
  expect(await runSolver("mine/lines")).toMatchObject({ part1: "3", part2: "23" });
});
