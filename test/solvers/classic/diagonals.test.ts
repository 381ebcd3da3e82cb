import fc from "fast-check";
import { testAgainstBruteForce, testRefusal, testSample } from "../kit.js";

const puzzle = "classic/diagonals";

testSample(puzzle, "-8 0 3 -1 7\n-3 1 2 10 6\n2 4 5 4 12\n11 6 8 9 25");

testRefusal(puzzle, "a ragged matrix", "1 2\n3 4\n5\n", 3, /a row of 2 numbers, found 1/);
testRefusal(puzzle, "a fraction", "1 2\n3 4.5\n", 2, /expected a number, found "4.5"/);
testRefusal(puzzle, "a blank line", "1 2\n\n3 4\n", 2, /a blank line/);
testRefusal(puzzle, "a number past 64 bits", "9223372036854775808\n", 1, /a number from/);

const entry = fc.oneof(fc.bigInt(-9n, 9n), fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n));
const matrices = fc
  .integer({ min: 1, max: 30 })
  .chain((width) => {
    const row = fc.array(entry, { minLength: width, maxLength: width });
    return fc.array(row, { minLength: 1, maxLength: 30, size: "max" });
  })
  .map((rows) => rows.map((row) => row.join("  ")).join("\n"));

function bruteForce(text) {
  const rows = text.split("\n").map((line) => line.split(/ +/).map(BigInt));
  // A bubble sort along every diagonal at once.
  for (const _pass of rows) {
    for (let y = 1; y < rows.length; y++) {
      for (let x = 1; x < rows[y].length; x++) {
        const [upper, lower] = [rows[y - 1][x - 1], rows[y][x]];
        if (upper > lower) [rows[y - 1][x - 1], rows[y][x]] = [lower, upper];
      }
    }
  }
  return [rows.map((row) => row.join(" ")).join("\n")];
}

testAgainstBruteForce(puzzle, matrices, bruteForce, 15);
