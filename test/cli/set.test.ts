// The ways in which the command line sets a solver's constants, and shows notes.

import { join } from "node:path";
import { expect, test } from "vitest";
import { awaitRun, bootRom, readAnswers } from "../../tools/test/index.js";
import { folderWith, tinsel } from "./process.js";

/** One byte falls. The way out is two steps for each row after the first. */
const BYTE = "1,1\n";

test("run takes --set, and prints the notes under the answers", async () => {
  const args = ["run", "2024/18", "-", "--on", "node", "--set", "bytes=1"];
  const { status, stdout } = await tinsel(args, { input: BYTE });
  expect(status).toBe(0);
  expect(stdout.split("\n").slice(1, 4)).toEqual([
    "Part 1: 12",
    "Solved with the example's constants: size=7.",
    "Part 2 has no answer: the bytes never cut the exit off.",
  ]);
  expect((await tinsel([...args, "--set", "size"])).status).toBe(2);
});

test("verify takes constants from a column, and an empty cell for no answer", async () => {
  const rows = ["puzzle\tfile\tpart1\tpart2\tconstants", "2024/18\tbyte.txt\t8\t\tsize=5 bytes=1"];
  const folder = folderWith({ "byte.txt": BYTE, "answers.tsv": rows.join("\n") });
  const { stdout } = await tinsel(["verify", folder, "--on", "node"]);
  expect(stdout).toMatch(/^ok .*\n +Part 2 has no answer: .*\n1 passed, 0 failed/);
});

test("a cartridge file sets constants, and --set overrules it", async () => {
  const set = { "2024/18": { size: 5, bytes: 1 } };
  const cwd = folderWith({
    "inputs/2024/18.txt": BYTE,
    "roms/ram.json": JSON.stringify({ puzzles: ["2024/18"], set }),
  });
  expect((await tinsel(["build", "--set", "2024/18:size=4"], { cwd })).status).toBe(0);
  const ds = await bootRom(join(cwd, "roms", "ram.nds"));
  awaitRun(ds, 5);
  expect(readAnswers(ds).part1).toBe("6");
  ds.close();
  const vague = await tinsel(["build", "2024/18", "2024/14", "--set", "size=4"], { cwd });
  expect(vague.stderr).toContain(`Say which puzzle's "size" to set`);
});
