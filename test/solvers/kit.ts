// The checks that every solver gets.

import fc from "fast-check";
import { expect, test } from "vitest";
import { runSolver } from "../../tools/test/index.js";

/** The solver's sample gives these answers on the emulated DS. */
export function testSample(puzzle, part1, part2 = null) {
  test(`${puzzle} solves its sample on the DS`, async () => {
    expect(await runSolver(puzzle)).toMatchObject({ part1, part2 });
  });
}

/** `input` gives these answers. `on` defaults to Node, which runs the same Wasm much sooner. */
export function testAnswers(puzzle, name, input, part1, part2 = null, on = "node") {
  test(`${puzzle} ${name}`, async () => {
    expect(await runSolver(puzzle, input, { on })).toMatchObject({ part1, part2 });
  });
}

/** An input of the example's size gives these answers on the DS, and names the `constants` taken. */
export function testExampleSize(puzzle, input, part1, part2, constants) {
  test(`${puzzle} takes the example's constants on the DS`, async () => {
    const answers = await runSolver(puzzle, input);
    expect(answers).toMatchObject({ part1, part2 });
    expect(answers.notes[0]).toBe(`Solved with the example's constants: ${constants}.`);
  });
}

/** `input` is refused at `line`, with a message that matches `pattern`. */
export function testRefusal(puzzle, name, input, line, pattern) {
  test(`${puzzle} refuses ${name}`, async () => {
    await expect(runSolver(puzzle, input, { on: "node" })).rejects.toMatchObject({
      kind: "input",
      line,
      message: expect.stringMatching(pattern),
    });
  });
}

/** `input` has a first answer and no second, and a note that matches `pattern` says why. */
export function testNoPart2(puzzle, name, input, part1, pattern) {
  test(`${puzzle} gives part 1 alone for ${name}`, async () => {
    const answers = await runSolver(puzzle, input, { on: "node" });
    expect(answers).toMatchObject({ part1, part2: null });
    expect(answers.notes.at(-1)).toMatch(/^Part 2 has no answer: /);
    expect(answers.notes.at(-1)).toMatch(pattern);
  });
}

/**
 * The solver agrees with `bruteForce(text)`, which returns `[part1, part2]`, on seeded inputs.
 * `inputs` is a fast-check arbitrary of input texts, and `set` has values for its constants.
 */
export function testAgainstBruteForce(puzzle, inputs, bruteForce, numRuns = 25, set = {}) {
  test(`${puzzle} agrees with brute force`, async () => {
    const agrees = fc.asyncProperty(inputs, async (text) => {
      const [part1, part2 = null] = bruteForce(text);
      expect(await runSolver(puzzle, text, { on: "node", set })).toMatchObject({
        part1: String(part1),
        part2: part2 === null ? null : String(part2),
      });
    });
    await fc.assert(agrees, { seed: 1225, numRuns, endOnFailure: true });
  });
}
