import fc from "fast-check";
import { testAgainstBruteForce, testRefusal, testSample } from "../kit.js";

const puzzle = "2022/11";

testSample(puzzle, "9021", "3469966062");

function describeMonkey([items, operation, divisor, ifTrue, ifFalse], index) {
  return [
    `Monkey ${index}:`,
    `  Starting items: ${items.join(", ")}`,
    `  Operation: new = old ${operation}`,
    `  Test: divisible by ${divisor}`,
    `    If true: throw to monkey ${ifTrue}`,
    `    If false: throw to monkey ${ifFalse}`,
  ].join("\n");
}

const notes = (...monkeys) => monkeys.map(describeMonkey).join("\n\n");
const first = [[5], "+ 1", 2, 1, 1];

testRefusal(puzzle, "a division", notes(first, [[], "/ 2", 3, 0, 0]), 10, /one of "\+\*"/);
testRefusal(puzzle, "a divisor of 0", notes(first, [[], "+ 2", 0, 0, 0]), 11, /from 1 to/);
testRefusal(puzzle, "a missing monkey", notes(first, [[], "+ 2", 3, 2, 0]), 12, /from 0 to 1/);
testRefusal(puzzle, "a throw to itself", notes(first, [[], "+ 2", 3, 0, 1]), 13, /to itself/);
testRefusal(puzzle, "a monkey on its own", notes(first), 6, /expected a blank line/);

const operation = fc
  .tuple(fc.constantFrom("+", "*"), fc.oneof(fc.nat(20), fc.nat(2 ** 31 - 1)))
  .map((parts) => parts.join(" "));
const monkey = fc.tuple(
  fc.array(fc.nat(99), { maxLength: 2 }),
  fc.oneof({ arbitrary: operation, weight: 5 }, fc.constant("+ old")),
  fc.constantFrom(2, 3, 4, 5, 7, 9, 11, 13, 17, 19, 23),
  fc.nat(),
  fc.nat(),
);
// In half of the troops a monkey squares.
const troops = fc
  .tuple(fc.array(monkey, { minLength: 2, maxLength: 6 }), fc.constantFrom("* old", "+ 3"))
  .map(([monkeys, firstOperation]) =>
    monkeys.map(([items, operation, divisor, ...throws], index) => [
      items,
      index === 0 ? firstOperation : operation,
      divisor,
      ...throws.map((skip) => (index + 1 + (skip % (monkeys.length - 1))) % monkeys.length),
    ]),
  )
  .map((monkeys) => notes(...monkeys));

function play(text, rounds, relieve) {
  const monkeys = text.split("\n\n").map((block) => {
    const [, items, operation, ...rest] = block.split("\n");
    const [operator, operand] = operation.split(" ").slice(-2);
    const [divisor, ifTrue, ifFalse] = rest.map((line) => BigInt(line.match(/\d+/)[0]));
    const held = (items.match(/\d+/g) ?? []).map(BigInt);
    const constant = operand === "old" ? null : BigInt(operand);
    return { held, operator, constant, divisor, ifTrue, ifFalse, inspections: 0 };
  });
  const product = monkeys.reduce((total, { divisor }) => total * divisor, 1n);
  for (let round = 0; round < rounds; round++) {
    for (const thrower of monkeys) {
      for (const old of thrower.held.splice(0)) {
        const operand = thrower.constant ?? old;
        const worry = relieve(thrower.operator === "+" ? old + operand : old * operand, product);
        monkeys[worry % thrower.divisor === 0n ? thrower.ifTrue : thrower.ifFalse].held.push(worry);
        thrower.inspections++;
      }
    }
  }
  const [most, next] = monkeys.map(({ inspections }) => inspections).sort((a, b) => b - a);
  return most * next;
}

testAgainstBruteForce(
  puzzle,
  troops,
  (text) => [
    // An item is divided by 3 fewer than 200 times, so this remainder changes no test.
    play(text, 20, (worry, product) => (worry / 3n) % (product * 3n ** 200n)),
    play(text, 10_000, (worry, product) => worry % product),
  ],
  12,
);
