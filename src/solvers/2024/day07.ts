// Equations that have lost their operators. Working backwards from the result, an operator can be
// undone only where it fits: a product must divide, a concatenation must end in the right digits.
// Few of the ways survive each step, where going forwards all of them would.

import { Char, checkedAdd, digitCount, List, powerOfTen, Scanner } from "tinsel-ds/puzzle";

export const title = "Bridge Repair";

const LARGEST_OPERAND: i64 = 999_999_999_999_999_999;
/** A longer list of results is rid of its repeats, or a run of ones would double it each step. */
const SHORT_LIST = 32;

class Equation {
  /** Part 1 has found operators for it. */
  solved: bool = false;

  constructor(
    readonly result: i64,
    readonly operands: StaticArray<i64>,
  ) {}
}

export function parse(input: Uint8Array): List<Equation> {
  const scanner = new Scanner(input);
  const equations = new List<Equation>();
  const operands = new List<i64>();
  while (!scanner.atEnd) {
    const result = scanner.unsigned64();
    scanner.expectText(": ");
    operands.clear();
    do {
      operands.push(scanner.unsigned64(0, LARGEST_OPERAND));
    } while (scanner.accept(Char.Space));
    scanner.endLine();
    equations.push(new Equation(result, operands.toArray()));
  }
  return equations;
}

export function part1(equations: List<Equation>): i64 {
  return calibrate(equations, false);
}

export function part2(equations: List<Equation>): i64 {
  return calibrate(equations, true);
}

function calibrate(equations: List<Equation>, concatenate: bool): i64 {
  const results = new List<i64>();
  const spare = new List<i64>();
  let total: i64 = 0;
  for (let index = 0; index < equations.length; index++) {
    const equation = equations[index];
    if (!equation.solved) equation.solved = isSolvable(equation, concatenate, results, spare);
    if (equation.solved) total = checkedAdd(total, equation.result, index + 1);
  }
  return total;
}

/** `results` holds what the operands that are left could have to come to. */
function isSolvable(
  equation: Equation,
  concatenate: bool,
  results: List<i64>,
  earlier: List<i64>,
): bool {
  const operands = equation.operands;
  results.clear();
  results.push(equation.result);
  for (let last = operands.length - 1; last > 0 && !results.isEmpty; last--) {
    const operand = operands[last];
    const shift = concatenate ? powerOfTen(digitCount(operand)) : 0;
    earlier.clear();
    for (let index = 0; index < results.length; index++) {
      const result = results[index];
      if (result === 0 && operand === 0) return true;
      if (result >= operand) earlier.push(result - operand);
      if (operand > 0) pushIfExact(earlier, result, operand);
      if (concatenate && result >= operand) pushIfExact(earlier, result - operand, shift);
    }
    if (earlier.length > SHORT_LIST) dropRepeats(earlier);
    const spent = results;
    results = earlier;
    earlier = spent;
  }
  for (let index = 0; index < results.length; index++) {
    if (results[index] === operands[0]) return true;
  }
  return false;
}

function pushIfExact(quotients: List<i64>, dividend: i64, divisor: i64): void {
  // An even divisor rules out half of the dividends and more, without a division.
  if ((<u32>dividend & (<u32>divisor - 1) & ~(<u32>divisor)) !== 0) return;
  const quotient = dividend / divisor;
  if (quotient * divisor === dividend) quotients.push(quotient);
}

function dropRepeats(values: List<i64>): void {
  values.sort();
  let kept = 1;
  for (let index = 1; index < values.length; index++) {
    if (values[index] !== values[kept - 1]) values[kept++] = values[index];
  }
  values.truncate(kept);
}
