import { expect, test } from "vitest";
import { findPuzzle, selectPuzzles } from "../../tools/workbench/puzzles/catalog.js";
import { folderWith, tinsel, tinselJson } from "./process.js";

test("every command's help has examples, which use only options that it has", async () => {
  const { status, stdout } = await tinsel(["--help"]);
  expect(status).toBe(0);
  const commands = [...stdout.matchAll(/^ {2}(?!help|tinsel)([a-z]+) /gm)].map(([, name]) => name);
  expect(commands).toEqual(expect.arrayContaining(["run", "build", "init", "play"]));
  for (const command of commands) {
    const [usage, examples] = (await tinsel([command, "--help"])).stdout.split("\nExamples:\n");
    expect(examples).toContain(`  tinsel ${command}`);
    for (const [option] of examples.matchAll(/(?<= )--?[a-z-]+/g)) expect(usage).toContain(option);
  }
});

test.each([
  [["rnu"], /Did you mean run/],
  [["run"], /missing required argument/],
  [["run", "2024/01", "--on", "gba"], /melonds, desmume, node/],
  [["run", "2024/01", "--timeout", "-1"], /seconds above 0/],
  [["run", "2042/01"], /no puzzle 2042\/01\. Nearest: 2022\/01/],
  [["render", "2023/16", "-o", "beam.mp4"], /\.gif or a \.png/],
  [["watch", "2024/01", "-"], /cannot be watched/],
])("%j is wrong usage", async (args, message) => {
  const stderr = expect.stringMatching(message);
  expect(await tinsel(args)).toEqual({ status: 2, stdout: "", stderr });
});

test.each([
  ["classic/fone", "classic/phone"],
  ["karel", "classic/karel"],
  ["2024-21", "2024/21"],
])("the nearest id to %s is %s", (typed, id) => {
  expect(() => findPuzzle(typed)).toThrow(`Nearest: ${id},`);
});

test("a day may be written without its zero, and the start of ids selects them", () => {
  expect(["2024/1", "2024/day01"].map((name) => findPuzzle(name).id)).toEqual([
    "2024/01",
    "2024/01",
  ]);
  const ids = selectPuzzles(["2025/1", "2025/11"]).map(({ id }) => id);
  expect(ids).toEqual(["2025/10", "2025/11", "2025/12"]);
});

test("list has a project's solvers among the built-in ones, and says whose input each has", async () => {
  const cwd = folderWith({
    "src/solvers/2024/day01.ts": 'export const title = "Mine";',
    "inputs/2022/01.txt": "1\n",
  });
  const { status, json } = await tinselJson(["list"], { cwd });
  const rows = Object.fromEntries(json.map((row) => [row.puzzle, row]));
  expect(status).toBe(0);
  expect(rows).toMatchObject({
    "2024/01": { title: "Mine", input: "none" },
    "2022/01": { input: "yours" },
    "classic/phone": { input: "sample" },
  });
});
