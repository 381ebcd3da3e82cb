import fc from "fast-check";
import { testAgainstBruteForce, testNoPart2, testRefusal, testSample } from "../kit.js";

const puzzle = "2024/17";

testSample(puzzle, "4,5,0,0,0,4,0,4,4", "771969295");

function listing(a, program) {
  return `Register A: ${a}\nRegister B: 0\nRegister C: 0\n\nProgram: ${program}\n`;
}

testRefusal(puzzle, "a number past three bits", listing(1, "0,8"), 5, /0 to 7/);
testRefusal(puzzle, "a reserved operand", listing(1, "5,7"), 5, /not a combo operand/);
testRefusal(puzzle, "an endless program", listing(1, "1,1,3,0"), 5, /never halts/);
testNoPart2(puzzle, "a program that is no loop", listing(1, "0,3,5,4"), "0", /ends with a jump/);
testNoPart2(puzzle, "a register that carries over", listing(1, "0,3,1,1,5,5,3,0"), "1", /A alone/);
testNoPart2(puzzle, "a program with no quine", listing(1, "0,3,5,1,3,0"), "1", /no value of A/);

function run(program, start) {
  const output = [];
  let [a, b, c] = [start, 0n, 0n];
  for (let pointer = 0; pointer < program.length; pointer += 2) {
    const [opcode, literal] = [program[pointer], BigInt(program[pointer + 1])];
    const combo = [0n, 1n, 2n, 3n, a, b, c][literal];
    if (opcode === 0) a >>= combo;
    if (opcode === 1) b ^= literal;
    if (opcode === 2) b = combo % 8n;
    if (opcode === 3 && a !== 0n) pointer = Number(literal) - 2;
    if (opcode === 4) b ^= c;
    if (opcode === 5) output.push(combo % 8n);
    if (opcode === 6) b = a >> combo;
    if (opcode === 7) c = a >> combo;
  }
  return output.join();
}

/** Every A that prints the program, least first, by running it whole on ever longer values. */
function quines(program) {
  let values = [0n];
  for (let from = program.length - 1; from >= 0; from--) {
    const tail = program.slice(from).join();
    values = values
      .flatMap((top) => [0n, 1n, 2n, 3n, 4n, 5n, 6n, 7n].map((low) => top * 8n + low))
      .filter((a) => a > 0n && run(program, a) === tail);
  }
  return values;
}

const bits = fc.noBias(fc.nat(7));
const programs = fc
  .tuple(bits, bits, bits, fc.nat(3))
  .map(([first, second, unused, place]) => {
    const middle = [
      [4, unused],
      [1, second],
      [5, 5],
    ].toSpliced(place, 0, [0, 3]);
    return [2, 4, 1, first, 7, 5, ...middle.flat(), 3, 0];
  })
  .filter((program) => quines(program).length > 0);
const listings = fc.tuple(fc.bigInt(0n, 2n ** 62n), programs).map((parts) => listing(...parts));

function bruteForce(text) {
  const [a, , , ...numbers] = text.match(/\d+/g);
  const program = numbers.map(Number);
  return [run(program, BigInt(a)), quines(program)[0]];
}

testAgainstBruteForce(puzzle, listings, bruteForce, 10);
