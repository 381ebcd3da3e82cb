import fc from "fast-check";
import { expect, test } from "vitest";
import { runSolver } from "../../../tools/test/index.js";
import { testAnswers, testExampleSize, testNoPart2, testRefusal, testSample } from "../kit.js";

const puzzle = "2024/24";
const START = "x00: 1\ny00: 1\n\n";
const wire = (letter, bit) => letter + String(bit).padStart(2, "0");

/** A ripple-carry adder's gates, each as its left input, operation, right input and output. */
function adder(bits) {
  const carry = (bit) => wire(bit === bits ? "z" : "c", bit);
  const gates = [
    ["x00", "XOR", "y00", "z00"],
    ["y00", "AND", "x00", carry(1)],
  ];
  for (let bit = 1; bit < bits; bit++) {
    const [x, y, z, half, both, passed] = [..."xyzhbp"].map((letter) => wire(letter, bit));
    gates.push([x, "XOR", y, half], [y, "AND", x, both], [carry(bit), "XOR", half, z]);
    gates.push([half, "AND", carry(bit), passed], [both, "OR", passed, carry(bit + 1)]);
  }
  return gates;
}

/** Swaps the first two of `wires`, the next two, and so on. */
function swap(gates, wires) {
  return gates.map((gate) => gate.with(3, wires[wires.indexOf(gate[3]) ^ 1] ?? gate[3]));
}

function starts(bits, x, y) {
  const bus = (letter, value) =>
    Array.from({ length: bits }, (_, bit) => [wire(letter, bit), (value >> bit) & 1]);
  return [...bus("x", x), ...bus("y", y)];
}

/** The number on the z wires, or null if the gates form a loop. */
function simulate(gates, given) {
  const values = new Map(given);
  for (let waiting = gates; waiting.length > 0; ) {
    const ready = waiting.filter(([left, , right]) => values.has(left) && values.has(right));
    if (ready.length === 0) return null;
    for (const [left, operation, right, output] of ready) {
      const [a, b] = [values.get(left), values.get(right)];
      values.set(output, { AND: a & b, OR: a | b, XOR: a ^ b }[operation]);
    }
    waiting = waiting.filter((gate) => !ready.includes(gate));
  }
  const outputs = [...values].filter(([name]) => name[0] === "z");
  return outputs.reduce((sum, [name, value]) => sum + value * 2 ** Number(name.slice(1)), 0);
}

function write(gates, given) {
  const rows = gates.map((gate) => `${gate.slice(0, 3).join(" ")} -> ${gate[3]}`);
  return [...given.map((start) => start.join(": ")), "", ...rows].join("\n");
}

testSample(puzzle, "123", "b01,b06,c05,h01,p03,z03,z04,z06");
testAnswers(puzzle, "swaps nothing in a sound adder", write(adder(3), starts(3, 5, 7)), "12", "");

const fiveSwaps = [1, 2, 3, 4, 5].flatMap((bit) => [wire("h", bit), wire("b", bit)]);
const wrecked = write(swap(adder(6), fiveSwaps), starts(6, 0, 0));
testNoPart2(puzzle, "five swaps", wrecked, "0", /4 swaps do not make an adder of this, past bit 5/);
testNoPart2(puzzle, "another circuit", `${START}x00 OR y00 -> z00`, "1", /no adder/);

const ANDS = [
  "x00: 1",
  "x01: 1",
  "x02: 0",
  "y00: 1",
  "y01: 0",
  "y02: 1",
  "",
  "x00 AND y00 -> z02",
  "y01 AND x01 -> z01",
  "x02 AND y02 -> z00",
];
testExampleSize(puzzle, ANDS.join("\n"), "4", "z00,z02", "swaps=2, goal=and");
testRefusal(puzzle, "another gate", `${START}x00 NOR y00 -> z00`, 4, /AND, OR or XOR/);
testRefusal(puzzle, "a loose wire", `${START}x00 OR abc -> z00`, 4, /nothing gives "abc"/);
testRefusal(puzzle, "a wire driven twice", `${START}x00 OR y00 -> x00`, 4, /already has a value/);
testRefusal(puzzle, "a loop", `${START}x00 OR z00 -> z00`, 4, /loop/);
testRefusal(puzzle, "a missing bit", `${START}x00 OR y00 -> z01`, 4, /no "z00"/);

// Four swaps, near or far, that leave no loop.
const BITS = 4;
const sound = adder(BITS);
const numbers = [...Array(2 ** BITS).keys()];
const outputs = sound.map((gate) => gate[3]);
const broken = fc
  .noBias(fc.shuffledSubarray(outputs, { minLength: 8, maxLength: 8 }))
  .map((wires) => swap(sound, wires))
  .filter((gates) => simulate(gates, starts(BITS, 0, 0)) !== null);

const adds = (gates) =>
  numbers.every((x) => numbers.every((y) => simulate(gates, starts(BITS, x, y)) === x + y));

/** Whether some pairing of `wires` makes the gates add every two numbers. */
function repairs(gates, [first, ...rest]) {
  if (!first) return adds(gates);
  return rest.some((other, at) => repairs(swap(gates, [first, other]), rest.toSpliced(at, 1)));
}

// Such a circuit can have several repairs, so the answer is tried out, not compared.
test(`${puzzle} names wires whose swaps make every sum right`, async () => {
  const number = fc.constantFrom(...numbers);
  const isRepaired = fc.asyncProperty(broken, number, number, async (gates, x, y) => {
    const given = starts(BITS, x, y);
    const { part1, part2 } = await runSolver(puzzle, write(gates, given), { on: "node" });
    const wires = part2.split(",");
    expect(part1).toBe(String(simulate(gates, given)));
    expect(wires).toEqual(wires.toSorted().slice(0, 8));
    expect(repairs(gates, wires)).toBe(true);
  });
  await fc.assert(isRepaired, { seed: 1225, numRuns: 25, endOnFailure: true });
});
