import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { formatHotLines } from "../../tools/cli/format.js";
import { Elf } from "../../tools/toolchain/link/elf.js";
import { findCauses } from "../../tools/workbench/profile/causes.js";
import { readLineTables } from "../../tools/workbench/profile/line-table.js";
import { folderWith, tinsel, tinselJson } from "../cli/process.js";

const SOLVER = `export function part1(input: string): string {
  const n = Number(input);
  let [real, whole, total, big] = [1.5, 1, 0, 1n];
  const counts: Record<string, number> = {};
  const words = Array.from({ length: 200 }, (_, i) => "w" + i);
  const shapes = [{ x: 1 }, { a: 0, x: 2 }, { b: 0, c: 0, x: 3 }, { d: 0, e: 0, f: 0, x: 4 }];
  const kept: number[][] = [];
  for (let i = 0; i < n; i++) real = real / 1.0001 + 0.37;
  for (let i = 0; i < n; i++) counts[words[i % 200]] = i;
  for (let i = 0; i < 2 * n; i++) total += shapes[i & 3].x;
  for (let i = 0; i < 8 * n; i++) kept[i & 1023] = [i, i, i];
  for (let i = 0; i < n; i++) big = (big * 1234567891011n + 7n) % 98765432109876543n;
  for (let i = 0; i < 8 * n; i++) whole = ((whole + 977 * (i & 255)) & 0xfffff) % ((i & 63) + 3);
  return [real, counts.w7, total, kept[5], big, whole].join();
}`;

const project = () => folderWith({ "solver.txt": "10000\n", "solver.ts": SOLVER });

test("the profile lays the runtime's time at the user's lines, and says why each is slow", async () => {
  const args = ["run", "solver.ts", "solver.txt", "--profile", "--language", "typescript"];
  const { json } = await tinselJson(args, { cwd: project() });
  const loops = [8, 9, 10, 11, 12, 13].map((n) => json.hotLines.find(({ line }) => line === n));
  expect(loops.map(({ causes }) => causes[0]?.cause)).toEqual([
    "doubles",
    "dictionary",
    "mixed",
    "garbage",
    "bigint",
    undefined,
  ]);
  expect(loops[0]).toMatchObject({ function: "part1", file: "solver.ts" });
  expect(loops.reduce((ms, line) => ms + line.ms, 0) / json.deviceMs.total).toBeCloseTo(1, 1);
  expect(formatHotLines(json.hotLines)).toMatch(/solver\.ts:8 +part1 +doubles \(.*\ndoubles: /s);
});

test("the line tables have each of the user's loops, and no line that the file lacks", async () => {
  const cwd = project();
  await tinsel(["build", "solver.ts", "--language", "typescript", "-o", "a.nds"], { cwd });
  const table = new Elf(readFileSync(join(cwd, "a.elf"))).section(".debug_line");
  const lines = readLineTables(table).flatMap(({ file, line }) =>
    file === "solver.ts" ? line : [],
  );
  expect(lines).toEqual(expect.arrayContaining([8, 9, 10, 11, 12, 13]));
  expect(Math.max(...lines)).toBeLessThanOrEqual(SOLVER.split("\n").length);
});

test("a hash table's time is a dictionary's only on a line that makes keys of properties", () => {
  const table = ["src/js/kernel/table.ts findEntry", 80];
  expect(findCauses(new Map([table]), 100)).toEqual([]);
  const key = ["src/js/kernel/conversion.ts toKey", 10];
  expect(findCauses(new Map([table, key]), 100)).toEqual([["dictionary", 90]]);
  expect(findCauses(new Map([table, key]), 1000)).toEqual([]);
});
