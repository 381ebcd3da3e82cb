import fc from "fast-check";
import { testAgainstBruteForce, testNoPart2, testRefusal, testSample } from "../kit.js";

const puzzle = "2022/10";

testSample(puzzle, "11900", "BAUBLES");

testRefusal(puzzle, "an unknown instruction", "noop\nmulx 2\n", 2, /expected "addx" or "noop"/);
testRefusal(puzzle, "a missing operand", "addx x\n", 1, /expected a number/);
testRefusal(puzzle, "a program that is cut off", "noop\naddx 3\n", 2, /ends after 3 of 220/);
testNoPart2(puzzle, "a screen that is not filled", "noop\n".repeat(230), "720", /230 of 240/);

const instruction = fc.oneof(
  fc.constant("noop"),
  fc.integer({ min: -6, max: 7 }).map((value) => `addx ${value}`),
);
const programs = fc
  .array(instruction, { minLength: 240, maxLength: 240 })
  .map((lines) => lines.join("\n"));

// These programs draw no letters, so the answer to part 2 is the picture.
testAgainstBruteForce(puzzle, programs, (text) => {
  let x = 1;
  let strength = 0;
  let pixels = "";
  // Each word of the program takes one cycle.
  for (const [index, word] of text.split(/\s/).slice(0, 240).entries()) {
    if ([20, 60, 100, 140, 180, 220].includes(index + 1)) strength += (index + 1) * x;
    pixels += Math.abs((index % 40) - x) < 2 ? "#" : ".";
    x += Number(word) || 0;
  }
  return [strength, pixels.match(/.{40}/g).join("\n")];
});
