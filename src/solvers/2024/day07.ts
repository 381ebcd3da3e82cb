// Equations that have lost their operators. Working backwards from the result, an operator can be
// undone only where it fits: a product must divide, a concatenation must end in the right digits.
// Few of the ways survive each step, where going forwards all of them would.

import { Char, checkedAdd, digitCount, IntSet, List, powerOfTen, Scanner } from "tinsel-ds/puzzle";

export const title = "Bridge Repair";

const LARGEST_OPERAND: i64 = 999_999_999_999_999_999;
/** The search recurses this deep. */
const MOST_OPERANDS = 5000;
/** A longer search notes where it has been, or a run of ones would double it at each step. */
const SHORT_SEARCH = 2000;
const INEXACT: i64 = -1;

@final
class Equation {
  /** Operators have been found, so part 2 need not look again. */
  private solved: bool = false;
  private steps: i32 = 0;
  /** For each operand, the values that those up to it have been asked to make. */
  private tried: List<IntSet<i64>> | null = null;

  constructor(
    readonly result: i64,
    private readonly operands: StaticArray<i64>,
  ) {}

  isSolvable(concatenate: bool): bool {
    if (this.solved) return true;
    this.steps = 0;
    this.solved = this.canMake(this.result, this.operands.length - 1, concatenate);
    this.tried = null;
    return this.solved;
  }

  /** Whether the operands up to `last` can come to `value`. The loop undoes additions. */
  private canMake(value: i64, last: i32, concatenate: bool): bool {
    for (; last > 0; last--) {
      if (++this.steps > SHORT_SEARCH && !this.isNew(value, last)) return false;
      const operand = this.operands[last];
      if (value === 0 && operand === 0) return true;
      const factor = operand === 0 ? INEXACT : divideExactly(value, operand);
      if (factor !== INEXACT && this.canMake(factor, last - 1, concatenate)) return true;
      value -= operand;
      if (value < 0) return false;
      if (!concatenate) continue;
      const prefix = divideExactly(value, powerOfTen(digitCount(operand)));
      if (prefix !== INEXACT && this.canMake(prefix, last - 1, concatenate)) return true;
    }
    return value === this.operands[0];
  }

  private isNew(value: i64, last: i32): bool {
    if (!this.tried) this.tried = new List<IntSet<i64>>();
    const tried = this.tried!;
    while (tried.length <= last) tried.push(new IntSet<i64>());
    return tried[last].add(value);
  }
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
    if (operands.length > MOST_OPERANDS) scanner.fail(`more than ${MOST_OPERANDS} operands`);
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
  let total: i64 = 0;
  for (let index = 0; index < equations.length; index++) {
    const equation = equations[index];
    if (equation.isSolvable(concatenate)) total = checkedAdd(total, equation.result, index + 1);
  }
  return total;
}

/** `divisor` is positive, and `dividend` is not negative. */
function divideExactly(dividend: i64, divisor: i64): i64 {
  const lowestBit = <u32>divisor & -(<u32>divisor);
  // An even divisor rules out half of the dividends and more.
  if ((<u32>dividend & (lowestBit - 1)) !== 0) return INEXACT;
  if (divisor >> 32 !== 0) return dividend % divisor === 0 ? dividend / divisor : INEXACT;
  const twos = 31 - clz<u32>(lowestBit);
  return divideByOdd(dividend >> twos, <u32>divisor >> twos);
}

/** A word at a time from the low end, by the divisor's inverse modulo 2^32. */
function divideByOdd(dividend: u64, divisor: u32): i64 {
  // This has 5 bits right, and each step of Newton's method doubles them.
  let inverse = (3 * divisor) ^ 2;
  for (let step = 0; step < 3; step++) inverse *= 2 - divisor * inverse;
  const low = <u32>dividend * inverse;
  const carry = <u32>((<u64>low * divisor) >> 32);
  const rest = <u32>(dividend >> 32);
  if (rest < carry) return INEXACT;
  const high = (rest - carry) * inverse;
  return (<u64>high * divisor) >> 32 === 0 ? ((<i64>high) << 32) | low : INEXACT;
}
