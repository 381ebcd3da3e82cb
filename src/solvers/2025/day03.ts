// The largest number that keeps some of a line's digits in order. One pass with a stack finds the
// best twelve: a digit knocks smaller ones off the top for as long as enough digits remain. The
// best two of the line are the best two of those twelve, so part 1 reads no more than that.

import { Char, inputError, isDigit, Scanner } from "tinsel-ds/puzzle";

export const title = "Lobby";

const FEW = 2;
const MANY = 12;

class Joltage {
  few: i64 = 0;
  many: i64 = 0;
  /** The first line that is too short for part 2, or 0. */
  shortLine: i32 = 0;
}

export function parse(input: Uint8Array): Joltage {
  const scanner = new Scanner(input);
  const joltage = new Joltage();
  const many = new Uint8Array(MANY);
  const few = new Uint8Array(FEW);
  while (!scanner.atEnd) {
    const start = scanner.position;
    let end = start;
    while (isDigit(input[end])) end++;
    scanner.position = end;
    if (!scanner.atLineEnd) scanner.expected("a digit");
    if (end - start >= MANY) {
      joltage.many += keepLargest(input, start, end, many);
      joltage.few += keepLargest(many, 0, MANY, few);
    } else {
      if (end - start < FEW) scanner.fail(`expected at least ${FEW} digits, found ${end - start}`);
      if (joltage.shortLine === 0) joltage.shortLine = scanner.line;
      joltage.few += keepLargest(input, start, end, few);
    }
    scanner.endLine();
  }
  return joltage;
}

export function part1(joltage: Joltage): i64 {
  return joltage.few;
}

export function part2(joltage: Joltage): i64 {
  if (joltage.shortLine > 0) inputError(joltage.shortLine, `a bank has fewer than ${MANY} digits`);
  return joltage.many;
}

/** Fills `kept` with the best of the digits from `start` up to `end`, and gives their value. */
function keepLargest(digits: Uint8Array, start: i32, end: i32, kept: Uint8Array): i64 {
  const wanted = kept.length;
  let count = 0;
  for (let at = start; at < end; at++) {
    const digit = digits[at];
    const needed = max(wanted - (end - at), 0);
    while (count > needed && kept[count - 1] < digit) count--;
    if (count < wanted) kept[count++] = digit;
  }
  let value: i64 = 0;
  for (let index = 0; index < wanted; index++) value = value * 10 + (kept[index] - Char.Zero);
  return value;
}
