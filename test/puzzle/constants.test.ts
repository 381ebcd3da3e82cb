// Constants, notes and parts with no answer, as a user's own solver meets them.

import { describe, expect, test } from "vitest";
import {
  awaitRun,
  bootRom,
  buildCartridge,
  readAnswers,
  runSolver,
} from "../../tools/test/index.js";

const SOLVER = "test/programs/constants.ts";
const REAL = "a long enough input";

describe.each([{ on: "node" }, { on: "melonds", debug: true }])("on $on", (host) => {
  const run = (input, set) => runSolver(SOLVER, input, { ...host, set });

  test("a real input takes the real values, and says nothing", async () => {
    expect(await run(REAL)).toMatchObject({ part1: "50 4294967295 abcdefgh", notes: [] });
  });

  test("an example takes the example's values that are not set, and says which", async () => {
    expect(await run("short", { top: 2n ** 60n })).toMatchObject({
      part1: "5 1152921504606846976 abcde",
      notes: ["Solved with the example's constants: rounds=5, start=abcde."],
    });
  });

  test("either part can have no answer, and the other still has its own", async () => {
    expect(await run("first of all")).toMatchObject({
      part1: null,
      part2: "12",
      notes: ["Part 1 has no answer: the door is locked."],
    });
    expect(await run("second of all")).toMatchObject({
      part1: "50 4294967295 abcdefgh",
      part2: null,
      notes: ["Part 2 has no answer: there is no exit."],
    });
  });

  test("a misspelt name is refused, with the names that there are", async () => {
    await expect(run(REAL, { round: 3 })).rejects.toMatchObject({
      kind: "input",
      message: 'The solver has no constant "round". It has rounds, example, top, start.',
    });
  });
});

const onNode = (input, set) => runSolver(SOLVER, input, { on: "node", set });

test('"example" overrules the solver\'s guess', async () => {
  expect((await onNode(REAL, { example: true })).part1).toBe("5 9 abcde");
  expect(await onNode("short", { example: false, start: "a = é" })).toMatchObject({
    part1: "50 4294967295 a = é",
    notes: [],
  });
});

test.each([
  [{ rounds: 100 }, /"rounds" must be a whole number from 1 to 99, not "100"/],
  [{ rounds: "3x" }, /not "3x"/],
  [{ rounds: "" }, /not ""/],
  [{ top: "18446744073709551617" }, /"top" must be a whole number/],
  [{ top: 2 ** 60 }, /Give it as a string/],
  [{ example: "maybe" }, /true or false/],
  [{ start: "a\nrounds=1" }, /line break/],
  [{ "a=b": 1 }, /a name is/],
])("the setting %o is refused", async (set, message) => {
  await expect(onNode(REAL, set)).rejects.toThrow(message);
});

test("a user's solver keeps its input as it is, and its input error in part 2", async () => {
  expect((await onNode("\n  a\u00a0b")).part2).toBe("6");
  await expect(onNode("bad")).rejects.toMatchObject({ kind: "input", line: 1 });
});

test("a cartridge holds its puzzles' settings", async () => {
  const contents = { puzzles: [SOLVER], inputs: { constants: REAL } };
  const { rom } = await buildCartridge({ ...contents, set: { constants: { rounds: 7 } } });
  const ds = await bootRom(rom);
  awaitRun(ds, 5);
  expect(readAnswers(ds).part1).toBe("7 4294967295 abcdefgh");
  ds.close();
  const astray = buildCartridge({ ...contents, set: { "2024/14": { width: 7 } } });
  await expect(astray).rejects.toThrow("this ROM has no puzzle 2024/14");
});
