// Text as people paste it gives the answers of the clean text, in every built-in puzzle.

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { runSolver } from "../../tools/test/index.js";
import { listPuzzles } from "../../tools/workbench/puzzles/catalog.js";

const indent = (text, margin) => text.replace(/^(?=.)/gm, margin);

const PASTES = {
  "blank lines at the top": (text) => `\n \n${text}`,
  "non-breaking spaces": (text) => `${text.replaceAll(" ", "\u00a0")}\u00a0\n`,
  "an indent": (text) => indent(text, "    "),
  "all of them": (text) =>
    `\u200b\n${text.replace(/^/gm, "\t\u00a0").replaceAll("\n", "\u202f\r\n")}`,
};

const answersTo = async (id, text, options = { on: "node" }) => {
  const { part1, part2, notes } = await runSolver(id, text, options);
  return { part1, part2, notes };
};

test.each(listPuzzles())("$id takes a pasted sample", async ({ id, file, sample }) => {
  const text = readFileSync(sample, "utf8");
  const clean = await answersTo(id, text);
  const keepsIndent = /^export const keepsIndent\b/m.test(readFileSync(file, "utf8"));
  for (const [name, paste] of Object.entries(PASTES).slice(0, keepsIndent ? 2 : undefined)) {
    expect(await answersTo(id, paste(text)), name).toEqual(clean);
  }
});

test("the DS cleans a paste, and a drawing keeps the spaces that are its own", async () => {
  const crates = "    [B]\n[A] [C]\n 1   2\n\nmove 1 from 2 to 1\n";
  const pasted = PASTES["all of them"](crates);
  expect(await answersTo("2022/05", pasted, {})).toEqual({ part1: "BC", part2: "BC", notes: [] });
});

test("errors and notes name the lines of the user's file", async () => {
  await expect(runSolver("2024/01", "\n\n  1\u00a0 2\n  3  x\n")).rejects.toMatchObject({
    line: 4,
    message: 'Line 4: expected a number, found "x"',
  });
  const { notes } = await answersTo("2025/03", "\n\n123456789012\n123\n");
  expect(notes).toEqual(["Part 2 has no answer: on line 4, a bank has fewer than 12 digits."]);
});

test("nothing but odd spaces is an empty input", async () => {
  await expect(answersTo("2024/01", "\u00a0\n\u200b\n")).rejects.toThrow("the input is empty");
});
