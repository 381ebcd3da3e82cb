// The folders in projects/ were made by `tinsel init` and `tinsel new` at commit c08575b, and must
// never be edited. results.json has what `tinsel run` answered at that commit.

import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packagePath } from "../../tools/base/paths.js";
import { awaitRun, bootRom, readAnswers } from "../../tools/test/index.js";
import { languageOf } from "../../tools/toolchain/build/language.js";
import { buildRecipe, findOrder } from "../../tools/workbench/recipe/recipe.js";
import { tinsel, tinselJson } from "../cli/process.js";
import { scratchFolder } from "../scratch.js";

const RESULTS = JSON.parse(readFileSync(packagePath("test/released/results.json"), "utf8"));
const project = (...path) => packagePath("test", "released", "projects", ...path);

test("its cartridge file gives the same answers", async () => {
  const { recipe } = findOrder([project("solvers/roms/advent.json")]);
  const { rom, slots } = await buildRecipe(recipe, { autorun: "all" });
  const ds = await bootRom(rom);
  const answers = {};
  for (const { puzzle } of slots) {
    expect(awaitRun(ds, 10)).toBe(true);
    const { part1, part2 } = readAnswers(ds);
    answers[puzzle.id] = { part1, part2 };
  }
  ds.close();
  expect(answers).toEqual(RESULTS);
});

test("init and new go on writing AssemblyScript in it", async () => {
  const cwd = scratchFolder();
  cpSync(project("solvers"), cwd, { recursive: true });
  expect((await tinsel(["init"], { cwd })).stdout).not.toContain("created");
  await tinsel(["new", "mine/more"], { cwd });
  const { json } = await tinselJson(["run", "mine/more", "--on", "node"], { cwd });
  expect(json).toMatchObject({ ...RESULTS["mine/lines"], language: "assemblyscript" });
});

test("its program is AssemblyScript, and passes its test", async () => {
  const { recipe } = findOrder([project("game/roms/game.json")]);
  const entry = join(project("game"), "src/main.ts");
  expect(await languageOf({ entry, role: "program" })).toBe("assemblyscript");
  const ds = await bootRom((await buildRecipe(recipe)).rom);
  ds.step(30);
  ds.tap(40, 150);
  const { data, width } = ds.screenshot("bottom");
  ds.close();
  const start = 4 * (150 * width + 40);
  expect([...data.subarray(start, start + 3)]).toEqual([255, 0, 0]);
});
