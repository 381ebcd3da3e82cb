import fc from "fast-check";
import { testAgainstBruteForce, testRefusal, testSample } from "../kit.js";

const puzzle = "2022/05";
const YARD = "[A]\n[B] [C]\n 1   2\n\n";

testSample(puzzle, "NIWLES", "TINSEL");

testRefusal(puzzle, "a move of too many", `${YARD}move 2 from 2 to 1\n`, 5, /which holds 1/);
testRefusal(puzzle, "an unknown stack", `${YARD}move 1 from 1 to 3\n`, 5, /from 1 to 2, found 3/);
testRefusal(puzzle, "a crate in the air", "[A] [B]\n[C]\n 1   2\n", 2, /gap under a crate/);
testRefusal(puzzle, "a stack with no number", "[A] [B]\n 1\n\n", 2, /number of stack 2/);
testRefusal(puzzle, "a drawing that is cut off", "[A] [B]\n", 1, /the stacks' numbers/);

function draw(stacks) {
  const rows = [stacks.map((_, index) => ` ${index + 1}`.padEnd(3))];
  for (let level = 0; stacks.some((stack) => level < stack.length); level++) {
    rows.unshift(stacks.map((stack) => (stack[level] ? `[${stack[level]}]` : "   ")));
  }
  return rows.map((row) => row.join(" ")).join("\n");
}

const yards = fc
  .tuple(
    fc.array(fc.stringMatching(/^[A-Z]{0,8}$/), { minLength: 2, maxLength: 12, size: "max" }),
    fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat()), { minLength: 1, maxLength: 40, size: "max" }),
  )
  .map(([stacks, choices]) => {
    const heights = stacks.map((stack) => stack.length);
    const moves = choices.map(([amount, source, target]) => {
      const [from, to] = [source % stacks.length, target % stacks.length];
      const count = amount % (heights[from] + 1);
      heights[from] -= count;
      heights[to] += count;
      return `move ${count} from ${from + 1} to ${to + 1}`;
    });
    return `${draw(stacks)}\n\n${moves.join("\n")}`;
  });

function bruteForce(text) {
  const [drawing, moves] = text.split("\n\n").map((part) => part.split("\n"));
  const labels = drawing.pop().match(/\d+/g);
  return [true, false].map((oneAtATime) => {
    const stacks = labels.map((_, index) =>
      drawing.map((row) => row[4 * index + 1]).filter((crate) => crate?.trim()),
    );
    for (const move of moves) {
      const [count, from, to] = move.match(/\d+/g).map(Number);
      for (const lift of oneAtATime ? Array(count).fill(1) : [count]) {
        stacks[to - 1].unshift(...stacks[from - 1].splice(0, lift));
      }
    }
    return stacks.map((stack) => stack[0]).join("");
  });
}

testAgainstBruteForce(puzzle, yards, bruteForce);
