// A program that is to print itself. Every real one is a loop that prints a number made from A
// and then drops A's low bits, so the last number depends only on A's top bits. A is built from
// the top, a few bits for each number, least first, backing up where no bits fit.

import { Char, inputError, List, noAnswer, Scanner, tooLarge } from "tinsel-ds/puzzle";
import { Computer, PROGRAM_LINE } from "./day17/computer";
import { bitsPerPass } from "./day17/loop";

export const title = "Chronospatial Computer";

const NONE: i64 = -1;
/** A program that ignores A's low bits leaves nothing to narrow the search. It is refused. */
const MOST_PASSES = 200_000;

export function parse(input: Uint8Array): Computer {
  const scanner = new Scanner(input);
  const a = readRegister(scanner, "Register A: ");
  const b = readRegister(scanner, "Register B: ");
  const c = readRegister(scanner, "Register C: ");
  scanner.expectBlankLine();
  scanner.expectText("Program: ");
  const program = new List<i32>();
  do {
    program.push(scanner.unsigned(0, 7));
  } while (scanner.accept(Char.Comma));
  scanner.endLine();
  scanner.expectEnd();
  return new Computer(program.toArray(), a, b, c);
}

export function part1(computer: Computer): string {
  computer.run();
  return computer.output.toArray().join(",");
}

export function part2(computer: Computer): i64 {
  const search = new QuineSearch(computer, bitsPerPass(computer.program));
  const a = search.extend(0, computer.program.length - 1);
  if (a === NONE && search.overflowed) tooLarge(PROGRAM_LINE);
  if (a === NONE) return noAnswer("no value of A makes the program print itself");
  return a;
}

function readRegister(scanner: Scanner, label: string): i64 {
  scanner.expectText(label);
  const value = scanner.unsigned64();
  scanner.endLine();
  return value;
}

class QuineSearch {
  overflowed: bool = false;
  private passes: i32 = 0;

  constructor(
    private readonly computer: Computer,
    private readonly bits: i32,
  ) {}

  /** The least A that starts with the bits of `top`, which print all that follows `index`. */
  extend(top: i64, index: i32): i64 {
    if (index < 0) return top;
    if (top > i64.MAX_VALUE >> this.bits) {
      this.overflowed = true;
      return NONE;
    }
    // With 0 in A, the loop would have ended a pass sooner.
    for (let low = <i32>(top === 0); low < 1 << this.bits; low++) {
      if (++this.passes > MOST_PASSES) {
        inputError(1, "the search needs a program whose output depends on A's low bits");
      }
      const a = (top << this.bits) | low;
      if (this.computer.runPass(a) !== this.computer.program[index]) continue;
      const whole = this.extend(a, index - 1);
      if (whole !== NONE) return whole;
    }
    return NONE;
  }
}
