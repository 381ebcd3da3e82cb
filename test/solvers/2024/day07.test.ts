import fc from "fast-check";
import { testAgainstBruteForce, testAnswers, testRefusal, testSample } from "../kit.js";

const puzzle = "2024/07";

testSample(puzzle, "50000000401", "50000014999");

const ones = " 1".repeat(80);
testAnswers(puzzle, "copes with a long run of ones", `40:${ones}\n500: 501${ones}\n`, "40", "40");

testRefusal(puzzle, "a missing colon", "6: 2 3\n6 2 3\n", 2, /expected ": "/);
testRefusal(puzzle, "an equation without operands", "6: 2 3\n6:\n", 2, /expected ": "/);
const huge = "9000000000000000000: 9000000000 1000000000\n";
testRefusal(puzzle, "a total past 64 bits", huge + huge, 2, /64 bits/);

const OPERATORS = [(a, b) => a + b, (a, b) => a * b, (a, b) => BigInt(`${a}${b}`)];

function results([first, ...rest], operators) {
  const apply = (values, operand) =>
    values.flatMap((value) => operators.map((f) => f(value, operand)));
  return rest.reduce(apply, [first]);
}

const operand = fc.oneof(fc.bigInt(0n, 12n), fc.bigInt(0n, 999n));
const equation = fc
  .tuple(fc.array(operand, { minLength: 1, maxLength: 5 }), fc.nat(), fc.constantFrom(0n, 0n, 1n))
  .map(([operands, choice, error]) => {
    const all = results(operands, OPERATORS);
    return `${all[choice % all.length] + error}: ${operands.join(" ")}`;
  });
const equations = fc.array(equation, { minLength: 20 }).map((lines) => lines.join("\n"));

testAgainstBruteForce(puzzle, equations, (text) => {
  const lines = text.split("\n").map((line) => line.match(/\d+/g).map(BigInt));
  return [OPERATORS.slice(0, 2), OPERATORS].map((operators) =>
    lines
      .filter(([result, ...operands]) => results(operands, operators).includes(result))
      .reduce((sum, [result]) => sum + result, 0n),
  );
});
