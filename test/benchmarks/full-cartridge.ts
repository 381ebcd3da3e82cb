// Checks the cartridge that holds every puzzle with a real input: its size, a solver's heap, and
// "Run all" in one boot. It is not part of `npm test`, because the project holds no real inputs.
//
//   node --import ./bin/typescript.js test/benchmarks/full-cartridge.ts FOLDER-WITH-ANSWERS.TSV

import assert from "node:assert/strict";
import { packagePath } from "../../tools/base/paths.js";
import { awaitRun, bootRom, buildCartridge, readAnswers } from "../../tools/test/index.js";
import { inspectRom } from "../../tools/toolchain/pack/inspect.js";
import { readAnswerRows } from "../../tools/workbench/puzzles/answers.js";
import { listPuzzles } from "../../tools/workbench/puzzles/catalog.js";

const SAFEST_ARM9_BYTES = 0x280000;
const MIN_HEAP_BYTES = 3.2 * 1024 * 1024;
const PROBE = packagePath("test/programs/heap-room.ts");

const folder = process.argv[2];
const rows = readAnswerRows(folder).sort((a, b) => (a.file < b.file ? -1 : 1));
const names = [...listPuzzles().map(({ id }) => id), PROBE];
const { rom, puzzles } = await buildCartridge({ puzzles: names, inputs: folder, autorun: "all" });

const { size } = inspectRom(rom).arm9;
console.log(`The ARM9 binary has ${size} bytes.`);
assert.ok(size <= SAFEST_ARM9_BYTES);

const ds = await bootRom(rom);
for (const id of puzzles) {
  assert.ok(awaitRun(ds, 30), `${id} did not end`);
  const { part1, part2 } = readAnswers(ds);
  if (id === "heap-room") {
    console.log(`A solver can hold ${part1} bytes.`);
    assert.ok(Number(part1) >= MIN_HEAP_BYTES);
  } else {
    const expected = rows.find(({ puzzle }) => puzzle === id);
    assert.deepEqual([id, part1, part2], [id, expected?.part1, expected?.part2]);
  }
}
console.log(`"Run all" took ${ds.seconds.toFixed(1)} s of emulated time.`);
console.log(`${puzzles.length} passed, 0 failed`);
