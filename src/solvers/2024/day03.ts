// Instructions hidden in noise. Only an "m" or a "d" can start one, so a single pass that looks
// closer at those two letters answers both parts.

import { Char, char, inputError, isDigit, Scanner } from "tinsel-ds/puzzle";

export const title = "Mull It Over";

const MOST_DIGITS = 3;
const MALFORMED = -1;

class Sums {
  all: i64 = 0;
  enabled: i64 = 0;
}

export function parse(input: Uint8Array): Sums {
  const startOfMul = char("m");
  const startOfDo = char("d");
  const scanner = new Scanner(input);
  const sums = new Sums();
  let enabled = true;
  let found = false;
  for (let position = 0, end = input.length; position < end; position++) {
    const byte = input[position];
    if (byte === startOfDo) {
      scanner.position = position;
      if (scanner.acceptText("do()")) enabled = true;
      else if (scanner.acceptText("don't()")) enabled = false;
    } else if (byte === startOfMul) {
      scanner.position = position;
      const product = readProduct(scanner);
      if (product === MALFORMED) continue;
      found = true;
      sums.all += product;
      if (enabled) sums.enabled += product;
      position = scanner.position - 1;
    }
  }
  if (!found) inputError(1, "the memory holds no instruction such as mul(2,3)");
  return sums;
}

export function part1(sums: Sums): i64 {
  return sums.all;
}

export function part2(sums: Sums): i64 {
  return sums.enabled;
}

function readProduct(scanner: Scanner): i32 {
  if (!scanner.acceptText("mul(")) return MALFORMED;
  const left = readFactor(scanner, Char.Comma);
  if (left === MALFORMED) return MALFORMED;
  const right = readFactor(scanner, Char.CloseParen);
  return right === MALFORMED ? MALFORMED : left * right;
}

/** One to three digits, and then `ending`. */
function readFactor(scanner: Scanner, ending: u8): i32 {
  let value = 0;
  let digits = 0;
  for (; digits < MOST_DIGITS && isDigit(scanner.peek()); digits++) {
    value = value * 10 + scanner.digit();
  }
  return digits > 0 && scanner.accept(ending) ? value : MALFORMED;
}
