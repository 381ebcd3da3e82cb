import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { runSolver } from "../../tools/test/index.js";
import { projectName, whereFrom } from "../../tools/workbench/project/manifest.js";
import { shellWord } from "../../tools/workbench/project/shell-word.js";
import { readCartridgeFile } from "../../tools/workbench/recipe/cartridge-file.js";
import { folderWith, tinsel } from "../cli/process.js";

const read = (...path) => readFileSync(join(...path), "utf8");

test("init keeps the files that exist, and says what package.json still needs", async () => {
  const own = { "README.md": "mine", "package.json": '{"scripts":{"test":"jest"}}' };
  const cwd = folderWith(own);
  const { status, stdout } = await tinsel(["init"], { cwd });
  expect(status).toBe(0);
  for (const [name, text] of Object.entries(own)) expect(read(cwd, name)).toBe(text);
  expect(stdout).toMatch(/kept +README\.md.*npm install --save-dev .*vitest@/s);
  expect(stdout).not.toContain("scripts.test");
  expect(read(cwd, "inputs/.gitignore")).toContain("*");
  const sample = runSolver(join(cwd, "src/solvers/example/rooftops.ts"), undefined, { on: "node" });
  expect(await sample).toMatchObject({ part1: "380", part2: "560", language: "typescript" });
});

test("init can write AssemblyScript, and new then does", async () => {
  const cwd = folderWith({});
  await tinsel(["init", "--language", "assemblyscript"], { cwd });
  await tinsel(["new", "2023/07"], { cwd });
  for (const name of ["example/rooftops", "2023/day07"]) {
    expect(read(cwd, `src/solvers/${name}.ts`)).toContain("): i32 {");
  }
});

test("init writes nothing when a file is in the way of a folder", async () => {
  const cwd = folderWith({ src: "a file" });
  const stderr = expect.stringContaining("a file is in the place");
  expect(await tinsel(["init"], { cwd })).toMatchObject({ status: 1, stderr });
  expect(readdirSync(cwd)).toEqual(["src"]);
});

test("a program's title is its folder's name, as text", async () => {
  const cwd = folderWith({});
  const name = "Zoë's $game";
  await tinsel(["init", name, "--program"], { cwd });
  expect(readCartridgeFile(join(cwd, name, "roms/zoe-s-game.json"))).toEqual({
    title: name,
    program: join(cwd, name, "src/main.ts"),
    icon: join(cwd, name, "icon.png"),
  });
});

test("new adds a solver, a sample and a test, but never over another", async () => {
  const cwd = folderWith({ "src/solvers/2023/day07.txt": "mine" });
  expect(await tinsel(["new", "2023/7"], { cwd })).toMatchObject({ status: 0 });
  expect(read(cwd, "src/solvers/2023/day07.ts")).toContain('title = "2023/07"');
  expect(read(cwd, "test/solvers/2023/day07.test.ts")).toContain('runSolver("2023/07")');
  expect(read(cwd, "src/solvers/2023/day07.txt")).toBe("mine");
  const stderr = expect.stringContaining("exists already");
  expect(await tinsel(["new", "2023/07"], { cwd })).toMatchObject({ status: 1, stderr });
});

test.each(["../up", 'a/b"c'])("new refuses the id %s", async (id) => {
  const cwd = folderWith({});
  expect(await tinsel(["new", id], { cwd })).toMatchObject({ status: 2 });
  expect(readdirSync(cwd)).toEqual([]);
});

test.each([
  ["file:packs/t.tgz", "file:../packs/t.tgz"],
  ["git+https://example.com/t.git", "git+https://example.com/t.git"],
  ["^0.1.0", "file:../node_modules/tinsel-ds"],
])("a project made by a copy from %s gets Tinsel from %s", (source, expected) => {
  const manifest = JSON.stringify({ dependencies: { "tinsel-ds": source } });
  const owner = folderWith({ "package.json": manifest });
  expect(whereFrom(join(owner, "new"), join(owner, "node_modules/tinsel-ds"))).toBe(expected);
});

test("any folder gives a name that npm takes", () => {
  const names = ["/Día 1!", "/日本", "/tinsel-ds"].map(projectName);
  expect(names).toEqual(["dia-1", "ds-project", "ds-project"]);
});

test.skipIf(process.platform === "win32")("a suggested command keeps a path as it is", () => {
  for (const text of ["plain", "a b", "it's $HOME", '"`x`\\', "a;b*"]) {
    expect(String(execFileSync("sh", ["-c", `printf %s ${shellWord(text)}`]))).toBe(text);
  }
});
