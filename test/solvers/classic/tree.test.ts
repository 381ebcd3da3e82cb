import fc from "fast-check";
import { testAgainstBruteForce, testAnswers, testRefusal, testSample } from "../kit.js";

const puzzle = "classic/tree";

testSample(puzzle, "25 (3)\n+-12 (2)\n| +-6 (1)\n| | +-9 (0)\n| +-20 (0)\n+-31 (1)\n| +-28 (0)");

testAnswers(puzzle, "draws nothing for an empty tree", "nil\n", "");
testRefusal(puzzle, "a tree that is cut off", "5;2\n3;1\n1;0\n", 3, /cut off: expected 2 more/);
testRefusal(puzzle, "nil after a leaf", "5;0\nnil\n", 2, /complete before this line/);
testRefusal(puzzle, "a node without a rank", "5;1\n3\nnil\n", 2, /key;rank or nil, found "3"/);
testRefusal(puzzle, "a negative rank", "5;-1\n", 1, /a number from 0/);

const { branch } = fc.letrec((tie) => ({
  subtree: fc.oneof(
    { maxDepth: 5 },
    fc.constant("nil"),
    fc.integer().map((key) => `${key};0`),
    { arbitrary: tie("branch"), weight: 3 },
  ),
  branch: fc
    .tuple(fc.nat(99), fc.integer({ min: 1, max: 12 }), tie("subtree"), tie("subtree"))
    .map(([key, rank, left, right]) => `${key};${rank}\n${left}\n${right}`),
}));

function bruteForce(text) {
  const lines = text.split("\n");
  const draw = () => {
    const [key, rank] = lines.shift().split(";");
    if (key === "nil") return [];
    const below = rank === "0" ? [] : [draw(), draw()];
    const indent = (rows) => rows.map((row, index) => (index === 0 ? "+-" : "| ") + row);
    return [`${key} (${rank})`, ...below.flatMap(indent)];
  };
  return [draw().join("\n")];
}

testAgainstBruteForce(puzzle, branch, bruteForce);
