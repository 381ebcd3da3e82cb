// How scripts and solvers get their input and give their answers.

import { execFileSync } from "node:child_process";
import { readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { packagePath } from "../../tools/base/paths.js";
import { runSolver } from "../../tools/test/index.js";
import { buildWasm } from "../../tools/toolchain/build/wasm.js";
import { folderWith, tinselJson } from "../cli/process.js";
import { expectSameAsNode, programPath } from "./oracle.js";

const QUIET = { on: "node", log: () => {} };
const SAVED = "é 1  \n\n2";

/** What Node prints in a folder, with esbuild to resolve imports as tsx does. */
function inNode(cwd, entry) {
  const outfile = join(cwd, entry).replace(/\.\w+$/, ".bundle.cjs");
  buildSync({ entryPoints: [join(cwd, entry)], outfile, bundle: true, platform: "node" });
  return execFileSync(process.execPath, [outfile], { cwd, encoding: "utf8" });
}

test("every way of reading gives the input as it was saved", async () => {
  const file = join(
    folderWith({ "main.mjs": readFileSync(programPath("reading/main.mjs")) }),
    "main.mjs",
  );
  for (const input of [SAVED, `${SAVED}\n\n`]) await expectSameAsNode(file, { input, on: "node" });
});

test("a project's script reads its own files, and INPUT takes the place of the input", async () => {
  const files = {
    "package.json": "{}",
    "tsconfig.json": '{ "compilerOptions": { "paths": { "@shared/*": ["./shared/*"] } } }',
    "shared/read.ts": `import { readFileSync } from "fs";
      export const read = (day: number, name: string) => readFileSync(\`day\${day}/\${name}.txt\`).toString();`,
    "shared/index.ts": 'export * from "./read.js";',
    "shared/weights.json": '{ "factor": 3 }',
    "day5/main.ts": `import { read } from "@shared/index";
      import weights from "../shared/weights.json";
      for (const name of ["example", "input"]) console.log(JSON.stringify(read(5, name)), weights.factor);
      try { require("fs").readFileSync("notes.txt", "utf8"); } catch (error) { console.log(error.message); }`,
    "day5/example.txt": "example\n",
    "day5/input.txt": SAVED,
    "day6/input.txt": "another day",
  };
  const cwd = folderWith({ ...files, "given.txt": "a\r\nb \r\n" });
  const run = async (...args) =>
    (await tinselJson(["run", "day5/main.ts", ...args, "--on", "node"], { cwd })).json;
  const own = inNode(cwd, "day5/main.ts");
  const [part1, part2] = own.trimEnd().split("\n").slice(-2);
  expect(await run()).toMatchObject({
    language: "typescript",
    output: own,
    part1,
    part2,
    notes: [],
  });
  const replaced = inNode(folderWith({ ...files, "day5/input.txt": "a\nb \n" }), "day5/main.ts");
  expect(await run("given.txt")).toMatchObject({ output: replaced, notes: [] });
});

test("a doubt about which file is the input is said", async () => {
  const script =
    'console.log(["b.txt", "a.txt"].map((name) => require("fs").readFileSync(name, "utf8")));';
  const folder = folderWith({ "main.cjs": script, "a.txt": "A", "b.txt": "B" });
  const file = join(folder, "main.cjs");
  expect(await runSolver(file, undefined, QUIET)).toMatchObject({
    output: inNode(folder, "main.cjs"),
  });
  const given = await runSolver(file, "given", QUIET);
  writeFileSync(join(folder, "b.txt"), "given");
  expect(given).toMatchObject({
    output: inNode(folder, "main.cjs"),
    part2: null,
    notes: [expect.stringContaining("the place of b.txt")],
  });
});

test("a file that is missing is asked for, and a name from the command line is supplied", async () => {
  const script = `import text from "./input.txt";
    const [name] = process.argv.slice(2);
    console.log(text === Deno.readTextFileSync(name), text === (await Bun.file(name).text()));
    console.error(text);
    if (text === "fail") process.exit(3);`;
  const file = join(folderWith({ "main.mts": script }), "main.mts");
  const asked = { kind: "input", message: expect.stringMatching(/input\.txt.*INPUT/) };
  await expect(runSolver(file, undefined, QUIET)).rejects.toMatchObject(asked);
  const logged = [];
  const { output } = await runSolver(file, SAVED, { on: "node", log: (line) => logged.push(line) });
  expect([output, logged]).toEqual(["true true\n", ["true true", ...SAVED.split("\n")]]);
  const failed = { kind: "trap", message: expect.stringContaining("code 3"), line: 5 };
  await expect(runSolver(file, "fail", QUIET)).rejects.toMatchObject(failed);
});

test("a solver's argument is tidied, its file is not, and its promises are awaited", async () => {
  const solver = `const fs = require("fs");
    module.exports = {
      parse: async (input) => JSON.stringify(input),
      part1: (data) => data,
      part2: async () => JSON.stringify(await fs.promises.readFile(__dirname + "/data.txt", "utf8")),
    };
    if (require.main === module) throw new Error("Run as a script");`;
  const file = join(folderWith({ "day.js": solver }), "day.js");
  const result = await runSolver(file, `${SAVED} \n\n`, QUIET);
  expect([result.part1, result.part2].map(JSON.parse)).toEqual(["é 1\n\n2", `${SAVED} \n\n`]);
  expect(result).not.toHaveProperty("output");
});

test("aocrunner's results are the answers", async () => {
  const script = `import run from "aocrunner";
    const lines = (input: string) => input.split("\\n").length;
    const tests = [{ input: "\\n    a\\n    b\\n  ", expected: 2 }];
    run({ part1: { tests, solution: lines }, part2: { solution: () => {} } });`;
  const file = join(folderWith({ "index.ts": script, "input.txt": SAVED }), "index.ts");
  expect(await runSolver(file, undefined, QUIET)).toMatchObject({
    output: expect.stringMatching(/^Part 1, test 1 - passed\n\nPart 1 \(in [\d.]+ms\):\n\d+\n/),
    part1: String(SAVED.split("\n").length),
    part2: null,
    notes: [expect.stringContaining("Part 2 has no answer")],
  });
});

test("a file that prints nothing has its exports named", async () => {
  const file = join(folderWith({ "day.ts": "export const solve = () => 1;" }), "day.ts");
  const silent = { output: "", part1: "", part2: null, notes: [expect.stringContaining("solve")] };
  expect(await runSolver(file, undefined, QUIET)).toMatchObject(silent);
});

test.each([
  ['import { Worker } from "node:worker_threads"; Worker;', /one thread/],
  ['import https from "https"; https;', /no network/],
  ['import { x } from "left-pad"; x;', /no module "left-pad"/],
  ['import fs from "fs"; fs.watch(".");', /fs\.watch is not supported/],
  ['const { cpus } = require("os"); cpus();', /os\.cpus is not supported/],
  ["console.log(process.pid);", /process\.pid is not supported/],
  ['Deno.open("a");', /Deno\.open is not supported/],
])("%s is refused at its line", async (line, message) => {
  const file = join(folderWith({ "main.ts": `\n${line}` }), "main.ts");
  const refusal = { kind: "compile", file, line: 2, message: expect.stringMatching(message) };
  await expect(runSolver(file, "1", QUIET)).rejects.toMatchObject(refusal);
});

test("only the functions of lodash that are used are read", async () => {
  const folder = folderWith({
    "main.ts": 'import { sum } from "lodash"; console.log(sum([1, 2]));',
  });
  symlinkSync(packagePath("node_modules"), join(folder, "node_modules"), "junction");
  const { exports, files } = await buildWasm({ entry: join(folder, "main.ts"), role: "solver" });
  const names = files.map(({ name }) => name.split("/").at(-1));
  expect([exports, names.includes("_baseSum.js"), names.includes("zip.js")]).toEqual([
    [],
    true,
    false,
  ]);
});
