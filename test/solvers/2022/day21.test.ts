import fc from "fast-check";
import {
  testAgainstBruteForce,
  testAnswers,
  testNoPart2,
  testRefusal,
  testSample,
} from "../kit.js";

const puzzle = "2022/21";

testSample(puzzle, "223", "127");

const jobs = (...lines) => ["root: left + five", "five: 5", "humn: 2", ...lines].join("\n");

testRefusal(puzzle, "a monkey with no job", jobs(), 1, /left has no job/);
testRefusal(puzzle, "a second job", jobs("five: 6"), 4, /five has a second job/);
testRefusal(puzzle, "a circle", jobs("left: root + humn"), 4, /waits for its own number/);
testRefusal(puzzle, "a division by 0", jobs("left: humn / zero", "zero: 0"), 4, /whole number/);
testNoPart2(puzzle, "a square", jobs("left: humn * humn"), "9", /both sides depend on humn/);
testNoPart2(puzzle, "a fraction", jobs("left: humn * four", "four: 4"), "13", /no single whole/);
testRefusal(puzzle, "an overflow", jobs("left: humn * huge", `huge: ${2n ** 62n}`), 4, /64 bits/);

const chain = Array.from({ length: 5000 }, (_, index) => `m${index}: m${index + 1} + five`);
const longChain = jobs("left: m0 + five", ...chain, "m5000: humn + five");
testAnswers(puzzle, "takes a long chain", longChain, "25017", "-25005");

/** What a monkey yells. NaN if a division on the way leaves a remainder. */
function yell(table, name, human) {
  if (name === "humn" && human !== undefined) return human;
  const [first, operator, second] = table[name];
  if (!operator) return Number(first);
  const [a, b] = [first, second].map((other) => yell(table, other, human));
  const value = { "+": a + b, "-": a - b, "*": a * b, "/": a / b }[operator];
  return Number.isInteger(value) ? value : Number.NaN;
}

const read = (lines) =>
  Object.fromEntries(lines.map((line) => line.split(/:? /)).map(([name, ...job]) => [name, job]));
const guesses = Array.from({ length: 401 }, (_, index) => index - 200);

function bruteForce(text) {
  const table = read(text.split("\n"));
  const [left, , right] = table.root;
  const fitting = guesses.filter((n) => yell(table, left, n) === yell(table, right, n));
  return [yell(table, "root"), fitting.length === 1 ? fitting[0] : Number.NaN];
}

const link = fc.tuple(
  fc.constantFrom(..."+-*/"),
  fc.constantFrom(1, 2, 3, 6, -4, 720),
  fc.boolean(),
);
const guess = fc.integer({ min: -60, max: 60 });
const riddles = fc
  .tuple(fc.array(link, { minLength: 2, maxLength: 5 }), guess, guess)
  .map(([links, human, answer]) => {
    const lines = [`humn: ${human}`];
    let last = "humn";
    for (const [index, [operator, number, swapped]] of links.entries()) {
      const sides = swapped ? [`n${index}`, last] : [last, `n${index}`];
      last = `m${index}`;
      lines.push(`${last}: ${sides.join(` ${operator} `)}`, `n${index}: ${number}`);
    }
    return [`root: goal - ${last}`, ...lines, `goal: ${yell(read(lines), last, answer)}`].join(
      "\n",
    );
  })
  .filter((text) => !text.includes("NaN") && bruteForce(text).every(Number.isInteger));

testAgainstBruteForce(puzzle, riddles, bruteForce, 40);
