import { runSolver } from "tinsel-ds/test";
import { expect, test } from "vitest";

test("the sample is solved on the emulated DS", async () => {
  expect(await runSolver("example/rooftops")).toMatchObject({ part1: "380", part2: "560" });
});

test("snow lies up to the lower of two roofs", async () => {
  expect(await runSolver("example/rooftops", "5\n1\n3\n")).toMatchObject({ part2: "2" });
});

test("a line that is no height is refused", async () => {
  const run = runSolver("example/rooftops", "5\nchimney\n");
  await expect(run).rejects.toMatchObject({ kind: "input", line: 2 });
});
