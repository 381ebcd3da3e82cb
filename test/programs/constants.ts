// A user's solver with constants of each kind. Its first line says which parts have no answer.

import { constant, constant64, constantText, inputError, noAnswer } from "tinsel-ds/puzzle";

export function part1(input: string): string {
  const isExample = input.length < 10;
  const rounds = constant("rounds", 50, 5, isExample, 1, 99);
  const top = constant64("top", 4_294_967_295, 9, isExample);
  const start = constantText("start", "abcdefgh", "abcde", isExample);
  if (input.startsWith("first")) noAnswer("the door is locked");
  return `${rounds} ${top} ${start}`;
}

export function part2(input: string): i32 {
  if (input.startsWith("second")) return noAnswer("there is no exit");
  if (input.startsWith("bad")) inputError(1, "this is no maze");
  return input.length;
}
