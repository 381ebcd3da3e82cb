// The same Wasm on the DS and on Node must give the same digests. TINSEL_SEEDS=20 tries more.

import { copyFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { packagePath } from "../../tools/base/paths.js";
import { runSolver } from "../../tools/test/index.js";
import { scratchFolder } from "../scratch.js";
import { generateProgram, seeded } from "./generate.js";

const SEEDS = Array.from({ length: Number(process.env.TINSEL_SEEDS ?? 1) }, (_, at) => at + 1);
const GENERATED_FUNCTIONS = 8;

/** Rounds of each area. */
const ARITHMETIC = { integers: 400, floats: 200, math: 20, misaligned: 60, bulk: 20 };
const ALLOCATING = {
  numerals: 30,
  strings: 30,
  encodings: 40,
  arrays: 4,
  typedArrays: 20,
  maps: 3,
  classes: 30,
  graphs: 60,
  temporaries: 6,
  ownMemory: 40,
};

const program = (name) => packagePath("test/programs/compiler", name);

async function compare(file, areas, builds, seeds = SEEDS) {
  const trials = seeds.flatMap((seed) =>
    Object.entries(areas).map(([area, rounds]) => `${area} ${seed} ${rounds}`),
  );
  const run = async (options) => {
    const timeout = 5 * seeds.length;
    const { part1 } = await runSolver(file, trials.join("\n"), { timeout, ...options });
    return part1.split("\n");
  };
  const expected = await run({ on: "node", timeout: 60 });
  // A trial that computed nothing would leave the digest at 0.
  expect(expected.filter((line) => /[1-9]\d*$/.test(line))).toHaveLength(trials.length);
  for (const build of builds) expect(await run(build), JSON.stringify(build)).toEqual(expected);
}

describe("the standard library gives what it gives on Node", () => {
  const everything = { ...ARITHMETIC, ...ALLOCATING };
  const library = program("library.ts");
  test("in both emulators", () => compare(library, everything, [{}, { on: "desmume" }]));
  test("under constant collection", () =>
    compare(library, ALLOCATING, [{ gcStress: true }, { gcStress: true, on: "node" }]));
  test("in a debug build", () => compare(library, everything, [{ debug: true }]));
});

test("typed arrays that share a buffer see each other's writes", () =>
  compare(program("views.ts"), { views: 20 }, [{}]));

test("objects cast to other types, at any address, behave as on Node", () =>
  compare(program("puns.ts"), { puns: 40 }, [{}]));

test("what the lowering proves about arrays and objects holds", () =>
  compare(program("proofs.ts"), { arrays: 12, objects: 12, recursion: 9 }, [
    {},
    { gcStress: "always" },
  ]));

test.each(SEEDS)("generated program %i gives what it gives on Node", (seed) => {
  const folder = scratchFolder();
  // Its name becomes part of names in the C.
  const file = join(folder, "01 d'été.ts");
  copyFileSync(program("trial.ts"), join(folder, "trial.ts"));
  writeFileSync(file, generateProgram(seeded(seed), GENERATED_FUNCTIONS));
  const areas = Array.from({ length: GENERATED_FUNCTIONS }, (_, at) => [`f${at}`, 12]);
  const builds = [{}, { gcStress: true, debug: true }];
  return compare(file, Object.fromEntries(areas), builds, [seed]);
});
