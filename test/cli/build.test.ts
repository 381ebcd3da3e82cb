import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { awaitRun, bootRom, readAnswers } from "../../tools/test/index.js";
import { readCartridgeFile } from "../../tools/workbench/recipe/cartridge-file.js";
import { folderWith, tinsel, tinselJson } from "./process.js";

test("a cartridge file's puzzles, inputs, title and files reach a ROM that info can check", async () => {
  const cartridge = { title: "Dé\nTwo", puzzles: ["2024/01"], inputs: "../mine", files: "../data" };
  const cwd = folderWith({
    "roms/one.json": JSON.stringify(cartridge),
    "mine/2024/01.txt": "1   5\n5   9\n",
    "data/notes/a.txt": "hello",
  });
  const stdout = expect.stringMatching(/one\.nds: .*1 puzzle, 1 with your input/);
  expect(await tinsel(["build"], { cwd })).toMatchObject({ status: 0, stdout });
  expect(await tinselJson(["info", "roms/one.nds"], { cwd })).toMatchObject({
    status: 0,
    json: { ok: true, banner: { titles: { en: "Dé\nTwo" } }, files: [{ path: "notes/a.txt" }] },
  });
  const path = join(cwd, "roms/one.nds");
  const ds = await bootRom(path);
  expect(awaitRun(ds, 5)).toBe(true);
  expect(readAnswers(ds)).toMatchObject({ part1: "8", part2: "5" });
  ds.close();

  writeFileSync(path, readFileSync(path).fill(0x21, 0, 1));
  expect(await tinselJson(["info", path])).toMatchObject({
    status: 1,
    json: { ok: false, error: { kind: "input", message: expect.stringContaining("header CRC") } },
  });
});

test("a failed build leaves the last ROM as it was", async () => {
  const cwd = folderWith({ "old.nds": "old", "inputs/2024/01.txt": "<html><body>" });
  const { status, stderr } = await tinsel(["build", "2024/01", "-o", "old.nds"], { cwd });
  expect(status).toBe(1);
  expect(stderr).toMatch(/01\.txt: .*HTML/);
  expect(readFileSync(join(cwd, "old.nds"), "utf8")).toBe("old");
});

test.each([
  ["{", /JSON/],
  ["[]", /one JSON object/],
  ['{"format": 2}', /format is 2/],
  ['{"titel": "x"}', /"titel" is not one of/],
  ['{"icon": 1}', /"icon" must be a string/],
  ['{"puzzles": "2024"}', /list of ids/],
  ['{"puzzles": ["2024"], "program": "main.ts"}', /not both/],
])("the cartridge file %s is refused", (text, message) => {
  const path = join(folderWith({ "bad.json": text }), "bad.json");
  expect(() => readCartridgeFile(path)).toThrow(message);
});
