// The largest number that keeps some of a line's digits in order. Going from right to left, a digit
// that is at least the first one kept takes its place, and the one put out tries the next place. Few
// get that far. The best two of the line are the best two of the best twelve.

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
    const end = start + scanner.lineLength();
    const isShort = end - start < MANY;
    if (end - start < FEW || !keepLargest(input, start, end, isShort ? few : many)) {
      while (!scanner.atLineEnd) scanner.digit();
      scanner.fail(`expected at least ${FEW} digits, found ${end - start}`);
    }
    if (!isShort) {
      joltage.many += numberOf(many);
      keepLargest(many, 0, MANY, few);
    } else if (joltage.shortLine === 0) {
      joltage.shortLine = scanner.line;
    }
    joltage.few += numberOf(few);
    scanner.position = end + 1;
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

/** Fills `kept` with the best of the digits from `start` up to `end`. False if any is no digit. */
function keepLargest(digits: Uint8Array, start: i32, end: i32, kept: Uint8Array): bool {
  const wanted = kept.length;
  for (let place = 0; place < wanted; place++) {
    kept[place] = digits[end - wanted + place];
    if (!isDigit(kept[place])) return false;
  }
  let first = kept[0];
  for (let at = end - wanted - 1; at >= start; at--) {
    let digit = digits[at];
    if (digit >= Char.Zero && digit < first) continue;
    if (!isDigit(digit)) return false;
    first = digit;
    for (let place = 0; place < wanted && digit >= kept[place]; place++) {
      const displaced = kept[place];
      kept[place] = digit;
      digit = displaced;
    }
  }
  return true;
}

function numberOf(digits: Uint8Array): i64 {
  let value: i64 = 0;
  for (let index = 0; index < digits.length; index++)
    value = value * 10 + (digits[index] - Char.Zero);
  return value;
}
