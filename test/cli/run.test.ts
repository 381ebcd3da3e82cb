import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { decodePng } from "../../tools/test/index.js";
import { folderWith, startTinsel, tinsel, tinselJson } from "./process.js";

/** Two lists for 2024/01: their distance is 8 and their similarity 5. */
const LISTS = "1   5\n5   9\n";

test("run gives answers, times and a screenshot, from a file as Windows saves it", async () => {
  const saved = Buffer.from(`\uFEFF${LISTS.replaceAll("\n", " \r\n")}\r\n`, "utf16le");
  const cwd = folderWith({ "día 1.txt": saved });
  const args = ["run", "2024/01", "día 1.txt", "--screenshot", "top.png"];
  const { status, json } = await tinselJson(args, { cwd });
  const number = expect.any(Number);
  expect(status).toBe(0);
  expect(json).toEqual({
    puzzle: "2024/01",
    part1: "8",
    part2: "5",
    notes: [],
    language: "assemblyscript",
    deviceMs: { parse: number, part1: number, part2: number, total: number },
    peakHeapBytes: number,
  });
  const { parse, part1, part2, total } = json.deviceMs;
  expect(total).toBeGreaterThan(0);
  expect(total).toBeCloseTo(parse + part1 + part2, 2);
  expect(decodePng(readFileSync(join(cwd, "top.png")))).toMatchObject({ width: 256, height: 192 });
});

test("- reads standard input, and Node has no device time", async () => {
  const result = await tinselJson(["run", "2024/01", "-", "--on", "node"], { input: LISTS });
  expect(result).toMatchObject({ status: 0, json: { part1: "8", part2: "5", deviceMs: null } });
});

test("a malformed input fails with its line", async () => {
  const input = `${LISTS}three\n`;
  expect(await tinselJson(["run", "2024/01", "-", "--on", "node"], { input })).toEqual({
    status: 1,
    json: { error: { kind: "input", message: expect.stringContaining("Line 3"), line: 3 } },
  });
});

test("an input that is refused at once is taken for another puzzle's", async () => {
  const { json } = await tinselJson(["run", "2024/01", "-", "--on", "node"], { input: "#..#\n" });
  expect(json.error.message).toMatch(/^Line 1: expected a number, .* another puzzle's input\?$/);
});

test("without --json a failure leaves standard output empty", async () => {
  const stderr = expect.stringMatching(/^Error \(input\): .*gone\.txt/);
  expect(await tinsel(["run", "2024/01", "gone.txt"])).toEqual({ status: 1, stdout: "", stderr });
});

test("verify fails on a wrong answer, a missing solver and a missing file", async () => {
  const rows = [
    "puzzle file part1 part2",
    "2024/01 a.txt 8 5",
    "2024/01 a.txt 8 6",
    "1999/01 a.txt 8 5",
    "2024/01 gone.txt 8 5",
  ];
  const tsv = (lines) => lines.join("\n").replaceAll(" ", "\t");
  const cwd = folderWith({ "a.txt": LISTS, "answers.tsv": tsv(rows) });
  expect(await tinselJson(["verify", ".", "--on", "node"], { cwd })).toMatchObject({
    status: 1,
    json: [
      { puzzle: "2024/01", file: "a.txt", ok: true, part1: "8", part2: "5", deviceMs: null },
      { ok: false, part2: "5", expected: { part2: "6" } },
      { ok: false, error: { message: "1999/01 has no solver." } },
      { ok: false, error: { kind: "input" } },
    ],
  });
  writeFileSync(join(cwd, "answers.tsv"), tsv([rows[0], rows[1], rows[3]]));
  expect(await tinsel(["verify", ".", "2024", "--on", "node"], { cwd })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("1 passed, 0 failed"),
  });
});

test("watch outlives a compile error, and follows the solver's imports and its input", async () => {
  const cwd = folderWith({
    "solver.ts": `import { FACTOR } from "./factor";
export function part1(input: string): i32 { return FACTOR * input.length; }`,
    "factor.ts": "export const FACTOR = ;",
    "solver.txt": "abc",
  });
  const { prints } = startTinsel(["watch", "solver.ts", "--on", "node"], { cwd });
  await prints(/Error \(compile\): factor\.ts:1:/);
  writeFileSync(join(cwd, "factor.ts"), "export const FACTOR = 7;");
  await prints(/Part 1: 21\n/);
  writeFileSync(join(cwd, "solver.txt"), "abcde");
  await prints(/Part 1: 35\n/);
});
