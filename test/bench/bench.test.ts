import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, tinselJson } from "../cli/process.js";

const lists = (lines) => "1   5\n".repeat(lines);

test("bench takes each puzzle's slowest input, adds up the year and rewrites only its section", async () => {
  const cwd = folderWith({
    "inputs/2024/01/a.txt": lists(2),
    "inputs/2024/01/b.txt": lists(500),
    "inputs/2024/01/c.txt": lists(3),
    "inputs/2024/02.txt": "1 2 3\n",
    "page.md":
      "Before\n<!-- puzzles: written by tinsel bench -->\nstale\n<!-- end of puzzles -->\nAfter\n",
  });
  const { status, json } = await tinselJson(["bench", "--write", "page.md"], { cwd });
  expect(status).toBe(0);
  expect(json.puzzles).toMatchObject([
    { puzzle: "2024/01", file: join("inputs", "2024", "01", "b.txt"), sample: false },
    { puzzle: "2024/02" },
  ]);
  const [first, second] = json.puzzles.map(({ deviceMs }) => deviceMs.total);
  expect(json.totals).toMatchObject([
    { group: "2024", puzzles: 2, deviceMs: { total: expect.closeTo(first + second, 2) } },
  ]);
  const [slower, quicker] = json.puzzles.map(({ desmumeMs }) => desmumeMs);
  expect(slower).toBeGreaterThan(quicker);
  expect(slower).not.toBe(first);
  expect(json.totals[0].desmumeMs).toBeCloseTo(slower + quicker, 2);
  const page = readFileSync(join(cwd, "page.md"), "utf8");
  expect(page).toMatch(
    /^Before\n.*\(page\.svg\).*\| 2024\/01 \|.*\| 2024 \| Total \|.*\nAfter\n$/s,
  );
  expect(page).not.toContain("stale");
  expect(readFileSync(join(cwd, "page.svg"), "utf8")).toMatch(/2024: 0\.00 s.*>01<.*>02</s);
});

test("bench --compiler gets the same result from C and TypeScript, and their ratio", async () => {
  const { json } = await tinselJson(["bench", "--compiler", "sort"]);
  const [{ kernel, result, c, checked }] = json.kernels;
  expect([json.kernels.length, kernel]).toEqual([1, "sort"]);

  let state = 1;
  const random = () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return state >>> 8;
  };
  const sorted = Int32Array.from({ length: 10_000 }, random).sort();
  expect(result).toBe(String(sorted.reduce((mixed, value) => (mixed * 31 + value) >>> 0, 0)));
  expect(json.geometricMean.checked).toBeCloseTo(checked / c);
  expect(json.desmume.kernels[0].result).toBe(result);
  expect(json.desmume.kernels[0].c).not.toBe(c);
});

test("the profile blames the TypeScript function that takes the time, though it is inlined", async () => {
  const cwd = folderWith({
    "input.txt": "1\n",
    "solver.ts": `function light(x: u32): u32 {
  for (let i = 0; i < 100_000; i++) x = (x ^ (x >> 7)) * 31;
  return x;
}
function heavy(x: u32): u32 {
  for (let i = 0; i < 300_000; i++) x = (x ^ (x >> 7)) * 31;
  return x;
}
export function part1(input: string): u32 {
  return heavy(light(input.length));
}`,
  });
  const { json } = await tinselJson(["run", "solver.ts", "input.txt", "--profile"], { cwd });
  expect(json.profile.slice(0, 2)).toMatchObject([
    { function: "heavy", file: "solver.ts", share: expect.closeTo(0.75, 1), lines: [{ line: 6 }] },
    { function: "light", share: expect.closeTo(0.25, 1) },
  ]);
  expect(json.profile[0].ms / json.deviceMs.total).toBeCloseTo(0.75, 1);
});
