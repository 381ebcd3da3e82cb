// Random programs print what they print in Node. A line that differs opens with its program's seed.
// TINSEL_PROGRAMS=20000 tries more of them, and TINSEL_FIRST_SEED other ones.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "vitest";
import { scratchFolder } from "../scratch.js";
import { expectSameAsNode } from "./oracle.js";
import { randomBatch } from "./random/programs.js";

const PROGRAMS = Number(process.env.TINSEL_PROGRAMS ?? 200);
const FIRST_SEED = Number(process.env.TINSEL_FIRST_SEED ?? 1);
const BATCH = 500;
const DS_BATCH = 30;
const BATCH_MILLISECONDS = 600_000;

function compare(source, options) {
  const folder = scratchFolder();
  writeFileSync(join(folder, "package.json"), JSON.stringify({ type: "module" }));
  writeFileSync(join(folder, "programs.ts"), source);
  return expectSameAsNode(join(folder, "programs.ts"), options);
}

for (let done = 0; done < PROGRAMS; done += BATCH) {
  const first = FIRST_SEED + done;
  const count = Math.min(BATCH, PROGRAMS - done);
  const hasBigint = done % (4 * BATCH) === BATCH;
  test(
    `programs ${first} to ${first + count - 1}, on Node's Wasm`,
    () => compare(randomBatch(first, count, hasBigint), { on: "node" }),
    BATCH_MILLISECONDS,
  );
}

test(`${DS_BATCH} more, on the DS`, () =>
  compare(randomBatch(FIRST_SEED + PROGRAMS, DS_BATCH, true)));
