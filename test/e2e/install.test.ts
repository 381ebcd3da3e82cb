import { lstatSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, inject, test } from "vitest";
import { writeWhole } from "../../tools/base/cache.js";
import { folderWith, start } from "../cli/process.js";
import { installed, shell, startInstalled } from "./installed.js";

const LISTS = "1   5\n5   9\n";
const MAX_INSTALL_BYTES = 225e6;

/** Every file and folder of the installed packages, with its size and time of change. */
function packagesIn(project: string) {
  const folder = join(project, "node_modules");
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" });
  return names
    .filter((name) => !name.startsWith("."))
    .map((name) => {
      const { size, mtimeMs } = lstatSync(join(folder, name));
      return { name, size, mtimeMs };
    });
}

test("every command works from the tarball, and writes nothing inside a package", async () => {
  const before = packagesIn(installed);
  expect(before.reduce((sum, { size }) => sum + size, 0)).toBeLessThan(MAX_INSTALL_BYTES);
  const tinsel = (line) => shell(installed, `npx --no tinsel ${line}`);
  writeWhole(join(installed, "inputs/2024/01.txt"), LISTS);
  const rows = "puzzle\tfile\tpart1\tpart2\n2024/01\t2024/01.txt\t8\t5\n";
  writeWhole(join(installed, "inputs/answers.tsv"), rows);

  expect(await tinsel("list")).toMatch(/2024\/01.*your input/);
  for (const host of ["melonds", "desmume", "node"]) {
    expect(await tinsel(`run 2024/01 --on ${host}`)).toContain("Part 1: 8\nPart 2: 5\n");
  }
  writeWhole(
    join(installed, "half.ts"),
    "export const part1 = (input: string): number => input.length / 2;",
  );
  expect(await tinsel("run half.ts inputs/2024/01.txt")).toContain(
    `Part 1: ${LISTS.trim().length / 2}\n`,
  );
  expect(await tinsel("verify inputs")).toContain("1 passed, 0 failed");
  expect(await tinsel("bench 2024/01")).toMatch(/^2024\/01 .* \d+\.\d/m);
  expect(await tinsel("bench --compiler sort")).toMatch(/^sort .* \d\.\d\dx/m);
  expect(await tinsel("build 2022/0 -o nine.nds")).toContain("9 puzzles");
  expect(await tinsel("info nine.nds")).toContain("header ok");
  expect(await tinsel("render 2016/02 -o keypad.gif --at 0.5")).toContain("frames a second");
  await startInstalled(installed, "watch", "2024/01").prints(/Part 1: 8\n.*Waiting/s);
  await startInstalled(installed, "play", "2024/01", "--port", "0").prints(/Loaded 2024\/01/);
  expect(packagesIn(installed)).toEqual(before);
});

test("a new project runs a new solver, passes its tests and has editor types", async () => {
  await shell(installed, "npx --no tinsel init project");
  const project = join(installed, "project");
  await shell(project, "npm install");
  const before = packagesIn(project);
  await shell(project, "npx --no tinsel new 2023/07");
  expect(await shell(project, "npx --no tinsel run 2023/07")).toContain("Part 1: 3\n");
  expect(await shell(project, "npm test")).toMatch(/Tests +4 passed/);
  expect(packagesIn(project)).toEqual(before);

  writeWhole(join(project, "inputs/2023/07.txt"), "private");
  const tracked = await shell(project, "git init --quiet && git add --all && git ls-files");
  expect(tracked).toContain("day07.txt");
  expect(tracked).not.toMatch(/inputs\/2023|node_modules/);

  const api = `import { openFile } from "tinsel-ds/files";
import { Image, topScreen } from "tinsel-ds/graphics";
import { ticks } from "tinsel-ds/hardware";
import { Grid } from "tinsel-ds/puzzle";
import { Stage } from "tinsel-ds/scenes";
import { image } from "./star.png";
export const used = [openFile("a"), topScreen(), ticks(), Grid, new Stage("Title")];
export const star: Image = image;
export const sizes = [...new Set([1, 2])].toSorted().map((size) => String(size).at(0));
`;
  writeFileSync(join(project, "src/api.ts"), api);
  writeWhole(
    join(project, "src/fast/tsconfig.json"),
    '{ "extends": "tinsel-ds/tsconfig.json", "include": ["."] }',
  );
  const later =
    'export const later = (first: bool): i64 => (first ? todo("soon") : unimplemented());';
  writeWhole(join(project, "src/fast/later.ts"), later);
  await shell(project, "npx tsc -p src/fast");
  rmSync(join(project, "src/fast"), { recursive: true });
  await shell(project, "npm run types");
  writeFileSync(join(project, "src/api.ts"), api.replace('"Title"', "7"));
  const { stdout } = await start("npm", ["run", "types"], { cwd: project }).ended;
  expect(stdout).toMatch(/api\.ts\(7,.*not assignable to parameter of type 'string'/);
});

test("an install from a git URL runs a puzzle, and its projects name that URL", async () => {
  const url = `git+${pathToFileURL(inject("repository"))}`;
  const folder = folderWith({ "package.json": "{}", "lists.txt": LISTS });
  await shell(folder, `npm install ${url}`);
  expect(await shell(folder, "npx --no tinsel run 2024/01 lists.txt")).toContain("Part 1: 8\n");
  await shell(folder, "npx --no tinsel init project");
  expect(readFileSync(join(folder, "project/package.json"), "utf8")).toContain(url);
});
