import { expect, test } from "vitest";
import { packagePath } from "../../tools/base/paths.js";
import { runSolver } from "../../tools/test/index.js";

const MEGABYTE = 1 << 20;

const run = (input) => runSolver(packagePath("test/programs/compiler/capacity.ts"), input);
const triangle = (n) => String((n * (n + 1)) / 2);

test("100 MB of garbage fits in a small heap, and comes back zeroed", async () => {
  const { part1, peakHeapBytes } = await run(`churn ${100 * MEGABYTE}`);
  expect(Number(part1)).toBeGreaterThanOrEqual(100 * MEGABYTE);
  expect(peakHeapBytes).toBeLessThan(MEGABYTE);
});

test("one block of 2 MB fits after much garbage", async () => {
  expect((await run(`block ${2 * MEGABYTE}`)).part1).toBe(String(2 * MEGABYTE));
});

test("2 MB of small objects, in one chain, survive collection", async () => {
  const links = (2 * MEGABYTE) / 16;
  const { part1, peakHeapBytes } = await run(`chain ${links}`);
  expect(part1).toBe(triangle(links));
  expect(peakHeapBytes).toBeGreaterThan(2 * MEGABYTE);
});

test("400 KB that stay alive, and any garbage, fit in 1 MB", async () => {
  // The churn keeps 128 KB.
  const links = ((400 - 128) * 1024) / 16;
  const { part1, peakHeapBytes } = await run(`chain ${links}`);
  expect(part1).toBe(triangle(links));
  expect(peakHeapBytes).toBeLessThan(MEGABYTE);
});

test("small objects that fill the RAM end as out of memory", async () => {
  await expect(run("chain 1000000")).rejects.toMatchObject({ kind: "memory", function: "chain" });
});

test("garbage does not take the room that deep recursion needs", async () => {
  const links = 120_000;
  const { part1 } = await run(`crowd ${links}`);
  expect(Number(part1)).toBe(Number(triangle(links)) + Number(triangle(10_000)));
});

test("recursion 10,000 deep works, and its frames keep their objects alive", async () => {
  expect((await run("descend 10000")).part1).toBe(triangle(10_000));
});

test("an array stays alive while clang keeps only an address outside it", async () => {
  const file = packagePath("test/programs/compiler/afar.ts");
  const { part1 } = await runSolver(file, "abcdefghijklmnop", { gcStress: true });
  expect(part1).toBe(triangle(15));
});

const values = (input, options) =>
  runSolver(packagePath("test/programs/compiler/values.ts"), input, options);

test("static spans and blocks of values keep what they point to", async () => {
  expect((await values("chains 8000")).part1).toBe(triangle(8000));
  expect((await values("chains 60", { gcStress: "always" })).part1).toBe(triangle(60));
});

test("leaves and tagged words keep nothing alive", async () => {
  expect(Number((await values("skipped 200")).part1)).toBeLessThan(20);
});
