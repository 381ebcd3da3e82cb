import fc from "fast-check";
import { testAgainstBruteForce, testNoPart2, testRefusal, testSample } from "../kit.js";

const puzzle = "2024/21";

testSample(puzzle, "189746", "234082955161944");

testRefusal(puzzle, "a code without its A", "125A\n704\n", 2, /expected "A"/);
testRefusal(puzzle, "a letter that is no key", "125A\n7B4A\n", 2, /found "B"/);
testNoPart2(puzzle, "an answer past 64 bits", "125A\n999999999999A\n", "43000000008207", /64 bits/);

const NUMBER_PAD = ["789", "456", "123", " 0A"];
const ARROW_PAD = [" ^A", "<v>"];

function place(pad, key) {
  const y = pad.findIndex((row) => row.includes(key));
  return [pad[y].indexOf(key), y];
}

/** Every shortest route, the zigzags too. */
function routes(pad, [x, y], [toX, toY]) {
  if (pad[y][x] === " ") return [];
  if (x === toX && y === toY) return ["A"];
  const via = (arrow, next) => routes(pad, next, [toX, toY]).map((rest) => arrow + rest);
  return [
    ...(x < toX ? via(">", [x + 1, y]) : []),
    ...(x > toX ? via("<", [x - 1, y]) : []),
    ...(y < toY ? via("v", [x, y + 1]) : []),
    ...(y > toY ? via("^", [x, y - 1]) : []),
  ];
}

const known = new Map();

function presses(pad, keys, robots) {
  if (robots < 0) return keys.length;
  const name = `${keys} ${robots}`;
  if (!known.has(name)) {
    const costs = [...keys].map((key, index) => {
      const choices = routes(pad, place(pad, keys[index - 1] ?? "A"), place(pad, key));
      return Math.min(...choices.map((route) => presses(ARROW_PAD, route, robots - 1)));
    });
    known.set(
      name,
      costs.reduce((a, b) => a + b),
    );
  }
  return known.get(name);
}

const codes = fc
  .array(fc.stringMatching(/^\d{1,4}A$/), { minLength: 1, maxLength: 12 })
  .map((lines) => lines.join("\n"));

function bruteForce(text) {
  const complexity = (code, robots) =>
    BigInt(presses(NUMBER_PAD, code, robots)) * BigInt(code.slice(0, -1));
  return [2, 25].map((robots) =>
    text.split("\n").reduce((sum, code) => sum + complexity(code, robots), 0n),
  );
}

testAgainstBruteForce(puzzle, codes, bruteForce);
