// A cartridge of eleven years, 262 puzzles, run from an SD card as on a flashcart: with card
// commands off, once through argv and once without. The doors are filled with the solvers that
// there are, over and over: on real inputs from the card the first time, and then on samples.
//
//   node --import ./bin/typescript.js test/benchmarks/large-cartridge.ts FOLDER-WITH-ANSWERS.TSV
//
// Starts of ids may follow, to choose the solvers. --puzzles sets another number of doors.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { packagePath } from "../../tools/base/paths.js";
import { awaitRun, bootRom, readAnswers, readCardUse } from "../../tools/test/index.js";
import { packCartridge } from "../../tools/toolchain/build/cartridge.js";
import { readAnswerRows } from "../../tools/workbench/puzzles/answers.js";
import { listPuzzles } from "../../tools/workbench/puzzles/catalog.js";
import { standIn } from "../../tools/workbench/puzzles/inputs.js";
import { REPORT, reportWord } from "../../tools/workbench/run/report.js";
import { COLOUR, readText } from "../menu/pixels.js";
import { Fat, makeImage } from "../sd/fat.js";

const MEGABYTE = 1024 * 1024;
const PROBE = { title: "Heap", file: packagePath("test/programs/heap-room.ts") };

const options = { puzzles: { type: "string", default: "262" } } as const;
const { values, positionals } = parseArgs({ options, allowPositionals: true });
const PUZZLES = Number(values.puzzles);
const [folder, ...prefixes] = positionals;
const rows = readAnswerRows(folder).filter(({ set }) => Object.keys(set).length === 0);
const solvers = listPuzzles().filter(
  ({ id }) => prefixes.length === 0 || prefixes.some((prefix) => id.startsWith(prefix)),
);
const files = {};
const slots = [];
for (let index = 0; index < PUZZLES; index++) {
  const id = `${2015 + Math.floor(index / 25)}/${String(1 + (index % 25)).padStart(2, "0")}`;
  const solver = solvers[index % solvers.length];
  const row = index < solvers.length ? rows.find(({ puzzle }) => puzzle === solver.id) : undefined;
  if (row) files[`tinsel/inputs/${id}.txt`] = readFileSync(join(folder, row.file));
  const puzzle = { ...solver, ...(index === PUZZLES - 1 ? PROBE : {}), id };
  slots.push({ puzzle, input: await standIn(solver), row });
}
const { rom } = await packCartridge(slots);
console.log(`The ROM has ${rom.length} bytes.`);
assert.ok(rom.length > 4 * MEGABYTE);
const layout = { bits: 32, clusterSectors: 64, partitioned: true };
const sd = makeImage({ ...files, "roms/advent.nds": rom }, layout);

async function powerOn(loader) {
  const ds = await bootRom(rom, { sd, cardReads: false, ...loader });
  const hasKeys = () => readText(ds.screenshot("bottom"), 53, 176, COLOUR.snow) !== "";
  assert.ok(ds.runUntil(() => ds.frame > 2 && hasKeys(), 30));
  console.log(`The menu is up after ${ds.seconds.toFixed(2)} s.`);
  return ds;
}

/** Returns every puzzle's answers. */
function runAll(ds, saves) {
  const word = (name) => reportWord(ds, REPORT[name]);
  let slowest = 0;
  ds.hold("Start");
  const answers = slots.map(({ puzzle, row }, index) => {
    // The report is cleared as a puzzle begins to load, and has its input once it has loaded.
    let loading = 1;
    const watch = () => {
      if (word("puzzle") === index && word("input") === 0) loading++;
    };
    assert.ok(
      awaitRun(ds, 60, () => {}, watch),
      `${puzzle.id} did not end`,
    );
    ds.release("Start");
    slowest = Math.max(slowest, loading / 59.83);
    const { part1, part2 } = readAnswers(ds);
    if (row) assert.deepEqual([row.file, part1, part2], [row.file, row.part1, row.part2]);
    assert.equal(readCardUse(ds).saved, saves);
    return [part1, part2];
  });
  const heap = Number(answers.at(-1)[0]) / MEGABYTE;
  console.log(
    `The slowest start took ${slowest.toFixed(2)} s, and the heap is ${heap.toFixed(2)} MB.`,
  );
  console.log(
    `"Run all" ended at ${ds.seconds.toFixed(1)} s, and left the menu ${word("menuFreeBytes")} bytes.`,
  );
  assert.ok(slowest <= 0.3 && heap >= 3.2);
  ds.close();
  return answers;
}

console.log("With argv, saving every answer:");
const first = runAll(await powerOn({ argv: "fat:/roms/advent.nds" }), true);
assert.equal(new Fat(sd).text("tinsel/answers.tsv").split("\n").length, PUZZLES + 2);
assert.equal(new Fat(sd).lostClusters(), 0);

console.log("With no argv, and the card locked:");
const read = (sector, count) => sd.subarray(512 * sector, 512 * (sector + count));
const ds = await powerOn({ sd: { read, write: () => assert.fail() } });
ds.press("B");
assert.equal(
  readText(ds.screenshot("top"), 8, 178, COLOUR.mist),
  `All: ${PUZZLES} of ${PUZZLES} solved`,
);
assert.deepEqual(runAll(ds, false), first);
console.log(`${2 * PUZZLES} passed, 0 failed`);
