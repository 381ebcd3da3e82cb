// TypeScript that imports AssemblyScript. Node cannot run these programs, so they have no oracle.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { packagePath } from "../../tools/base/paths.js";
import {
  awaitRun,
  bootRom,
  buildCartridge,
  matchScreenshot,
  runSolver,
} from "../../tools/test/index.js";
import { findPuzzle } from "../../tools/workbench/puzzles/catalog.js";
import { record } from "../../tools/workbench/render/record.js";
import { reportWord } from "../../tools/workbench/run/report.js";
import { scratchFolder } from "../scratch.js";

const program = (name) => packagePath("test/programs/border", name);
const SOLVER = program("solver.ts");
/** In `Report` of src/runtime/report.ts. */
const PROGRESS_DONE = 76;

const lineOf = (file, text) =>
  readFileSync(file, "utf8")
    .split("\n")
    .findIndex((line) => line.includes(text)) + 1;

test.each([{ on: "node" }, { on: "melonds", gcStress: "always" }])(
  "every kind of value crosses on $on, and an error names the argument",
  async (host) => {
    const file = program("crossing.ts");
    const { output } = await runSolver(file, "-", { ...host, log() {} });
    const checks = readFileSync(file, "utf8").match(/^check\(/gm).length;
    expect(output.trimEnd().split("\n")).toEqual([
      "RangeError: widths: a must be a whole number from -128 to 127, not 128",
      "RangeError: widths: b must be a whole number from 0 to 65535, not 1.5",
      "TypeError: widths: c must be a number, not the string '1'",
      `RangeError: square: value must be a whole number from -${2 ** 53 - 1} to ${2 ** 53 - 1}, not ${2 ** 53}`,
      `RangeError: square: value must be within an i64, not ${2n ** 63n}`,
      "TypeError: pad: width must be a number, not undefined",
      `RangeError: grow: rows[][] must be a whole number from -${2 ** 31} to ${2 ** 31 - 1}, not NaN`,
      "TypeError: double: bytes must be of the class Uint8Array, not the object '[object Array]'",
      "TypeError: totalArea: shapes[] must be of the class Shape, not the object '#<Grid>'",
      "TypeError: Square.area: this must be of the class Square, not the object '#<Object>'",
      "TypeError: fold: step's result must be a number, not the boolean 'true'",
      "RangeError: List.push: item must be a whole number from -128 to 127, not 300",
      `${checks} checks`,
    ]);
  },
);

describe.each(["node", "melonds"])("a solver on %s", (on) => {
  const run = (input, set) => runSolver(SOLVER, input, { on, set });

  test("has constants, which the user may set", async () => {
    expect(await run("a long enough input")).toMatchObject({
      part1: "50 4294967295 abcdefgh",
      part2: "19",
    });
    expect(await run("short", { top: 2n ** 60n })).toMatchObject({
      part1: `5 ${2n ** 60n} abcde`,
      notes: ["Solved with the example's constants: rounds=5, start=abcde."],
    });
  });

  test("may have no answer, or refuse its input", async () => {
    const { part2, notes } = await run("closed", { example: "false" });
    expect([part2, notes]).toEqual([null, ["Part 2 has no answer: there is no exit."]]);
    await expect(run("bad")).rejects.toMatchObject({
      kind: "input",
      message: expect.stringContaining("this is no maze"),
    });
  });

  test.each([
    ["zero", /Division by zero/, "shapes.ts", "return a / b"],
    ["negative", /a negative divisor/, "shapes.ts", "assert(b"],
    ["fraction", /RangeError: divide: a must be a whole number/, "solver.ts", "fraction:"],
    ["member", /Square.tally cannot be used from TypeScript/, "solver.ts", "member:"],
    ["subclass", /A class that extends Square cannot/, "solver.ts", "subclass:"],
    ["thrown", /SyntaxError/, "solver.ts", "thrown:"],
  ])("stops at the user's line: %s", async (input, message, file, text) => {
    const error = await run(input).catch((failure) => failure);
    expect(error.message).toMatch(message);
    expect([error.file.endsWith(file), error.line]).toEqual([true, lineOf(program(file), text)]);
  });
});

test("a solver moves the progress bar", async () => {
  const { rom } = await buildCartridge({
    puzzles: [SOLVER],
    inputs: { [findPuzzle(SOLVER).id]: "x" },
  });
  const ds = await bootRom(rom);
  try {
    expect(awaitRun(ds, 5)).toBe(true);
    expect(reportWord(ds, PROGRESS_DONE)).toBe(3);
  } finally {
    ds.close();
  }
});

test("a solver draws", async () => {
  const input = { bytes: Buffer.from("NOEL!\n"), isSample: false };
  const { frames, last } = await record({ puzzle: findPuzzle(SOLVER), input });
  expect(frames).toBe(1);
  matchScreenshot(last, packagePath("test/typescript/screens/border.png"));
});

test("an export that cannot cross is refused at the line that uses it", async () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, "state.ts"), "export let count: i32 = 0;\n");
  writeFileSync(
    join(folder, "main.ts"),
    'import { count } from "./state";\n\nconsole.log(count);\n',
  );
  const run = runSolver(join(folder, "main.ts"), "-", { on: "node", language: "typescript" });
  await expect(run).rejects.toMatchObject({ kind: "compile", line: 3 });
  await expect(run).rejects.toThrow("count cannot be used from TypeScript: it is a variable");
});
