// What `number` costs: the same two loops in the type that the input names. See docs/typescript.md.

import { inputError } from "tinsel-ds/puzzle";

const ROUNDS = 20_000;

/** Multiplies, adds and compares. */
function wander<T extends number>(): T {
  let position = <T>0;
  for (let step = <T>0; step < <T>ROUNDS; step++) {
    position += step * 3;
    if (position > 100_000) position -= 100_000;
  }
  return position;
}

/** Takes remainders by a value that the compiler cannot know. */
function remainders<T extends number>(): T {
  let sum = <T>0;
  for (let divisor = <T>1; divisor <= <T>ROUNDS; divisor++) sum += <T>1_000_003 % divisor;
  return sum;
}

export function parse(input: string): string {
  if (!["i32", "i64", "number"].includes(input)) inputError(1, "expected i32, i64 or number");
  return input;
}

export function part1(type: string): i64 {
  if (type === "i32") return wander<i32>();
  return type === "i64" ? wander<i64>() : <i64>wander<number>();
}

export function part2(type: string): i64 {
  if (type === "i32") return remainders<i32>();
  return type === "i64" ? remainders<i64>() : <i64>remainders<number>();
}
