// Every solver meets damaged copies of its sample. Each must end in answers or in an input error.
// TINSEL_FUZZ_RUNS asks for more of them.

import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { runSolver } from "../../tools/test/index.js";
import { listPuzzles } from "../../tools/workbench/puzzles/catalog.js";

const RUNS = Number(process.env.TINSEL_FUZZ_RUNS ?? 40);
const STRAYS = [" ", "\n", "\n\n", "-", ",", ":", "#", ".", "0", "x", "Z", "\t", "é", "🎄"];
const NUMBERS = [
  "0",
  "1",
  "-1",
  "256",
  "65536",
  "2147483647",
  "4294967296",
  "9".repeat(19),
  "9".repeat(30),
];

const replace = (items, at, count, ...added) => items.toSpliced(at % items.length, count, ...added);
const pick = (items, at) => items[at % items.length];
const onCharacters = (edit) => (text, a, b) => edit([...text], a, b).join("");
const onLines = (edit) => (text, a, b) => edit(text.split("\n"), a, b).join("\n");

const MUTATIONS = [
  onCharacters((all, a) => replace(all, a, 1)),
  onCharacters((all, a) => all.slice(0, a % all.length)),
  onCharacters((all, a, b) => replace(all, a, 1, pick(all, b))),
  onCharacters((all, a, b) => replace(all, a, 0, pick(all, b))),
  onCharacters((all, a, b) => replace(all, a, b % 2, pick(STRAYS, b >> 1))),
  onLines((all, a) => replace(all, a, 1)),
  onLines((all, a) => all.slice(a % all.length)),
  onLines((all, a) => all.slice(0, 1 + (a % all.length))),
  onLines((all, a, b) => replace(all, a, b % 2, pick(all, b >> 1))),
  (text, a, b) => {
    const pieces = text.split(/(\d+)/);
    if (pieces.length === 1) return text;
    return pieces.with(1 + 2 * (a % (pieces.length >> 1)), pick(NUMBERS, b)).join("");
  },
];

const place = fc.noBias(fc.nat());
const edits = fc.array(fc.tuple(fc.nat(MUTATIONS.length - 1), place, place), {
  minLength: 1,
  maxLength: 3,
});

test.each(listPuzzles())("$id answers or refuses a damaged sample", async ({ id, sample }) => {
  const original = readFileSync(sample, "utf8");
  let refused = 0;
  for (const steps of fc.sample(edits, { seed: 1225, numRuns: RUNS })) {
    const text = steps.reduce((now, [kind, a, b]) => now && MUTATIONS[kind](now, a, b), original);
    const error = await runSolver(id, text, { on: "node" }).then(
      () => undefined,
      (failure) => failure,
    );
    if (!error) continue;
    refused++;
    // A damaged number can ask for a grid that no machine holds.
    if (error.kind === "memory") continue;
    const lines = text.split("\n").length;
    expect(error.kind, `${error.message}, for ${JSON.stringify(text)}`).toBe("input");
    expect(error.line ?? 1, error.message).toBeLessThanOrEqual(lines + 1);
  }
  expect(refused).toBeGreaterThan(0);
});
