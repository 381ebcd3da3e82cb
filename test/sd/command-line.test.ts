import { chmodSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { writeWhole } from "../../tools/base/cache.js";
import { runSolver } from "../../tools/test/index.js";
import { folderWith, tinsel, tinselJson } from "../cli/process.js";
import { Fat, makeImage } from "./fat.js";

const INPUT = "tinsel/inputs/2024/01.txt";
const card = () => makeImage({ [INPUT]: "3 9\r\n4 20\r\n" });
const on = "desmume";

test("run solves the card's input, and verify reads what the DS has saved", async () => {
  const cwd = folderWith({ "card.img": card() });
  const path = join(cwd, "card.img");
  const { json } = await tinselJson(["run", "2024/01", "--sd", "card.img"], { cwd });
  const sd = { input: `/${INPUT}`, saved: true, problem: null };
  expect(json).toMatchObject({ part1: "22", part2: "0", notes: [], sd });

  const given = await runSolver("2024/01", "1 2\n", { sd: path, on });
  expect(given).toMatchObject({ part1: "1", sd: { input: null, saved: true } });
  const { notes } = await runSolver("2024/02", undefined, { sd: path, on });
  expect(notes).toEqual(["The SD card gave no input for 2024/02, so the sample was taken."]);

  const files = new Fat(readFileSync(path)).files();
  for (const [name, bytes] of files) writeWhole(join(cwd, name), bytes);
  const { status, stdout } = await tinsel(["verify", "tinsel", "--on", "node"], { cwd });
  expect(stdout.split("\n").map((line) => line.slice(0, 24).trim())).toEqual([
    "ok    inputs/2024/01.txt",
    "skip  2024/01 (built in)",
    "ok    2024/02 (sample)",
    "2 passed, 0 failed, 1 sk",
    "",
  ]);
  expect(status).toBe(0);
});

test("a read-only image is a locked card, and a broken one gives no sample's answers", async () => {
  const path = join(folderWith({ "card.img": card() }), "card.img");
  chmodSync(path, 0o444);
  const { part1, notes } = await runSolver("2024/01", undefined, { sd: path, on });
  expect([part1, ...notes]).toEqual(["22", expect.stringMatching(/not saved.*locked/)]);
  expect(readFileSync(path).equals(card())).toBe(true);

  const broken = new Fat(card());
  broken.entries().get("tinsel/inputs").slot.fill(0xff, 26, 28);
  await expect(runSolver("2024/01", undefined, { sd: broken.image, on })).rejects.toThrow(
    "The SD card is damaged: a folder lies off the card.",
  );
  await expect(runSolver("2024/01", undefined, { sd: `${path}2` })).rejects.toThrow("no such file");
  await expect(runSolver("2024/01", "1 2", { sd: path, on: "node" })).rejects.toThrow("emulator");
});

test("--samples builds a ROM with nobody's inputs, and info shows its stub", async () => {
  const cwd = folderWith({ "inputs/2024/01.txt": "1 2\n" });
  const built = await tinsel(["build", "2024/01", "--samples", "-o", "a.nds"], { cwd });
  expect(built.stdout).toContain("0 with your input");
  const { stdout } = await tinsel(["info", "a.nds"], { cwd });
  expect(stdout).toMatch(/^DLDI +a stub of 32,768 bytes at 0x02004000, for a loader to patch$/m);
});
