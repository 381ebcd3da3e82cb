// A window of distinct letters slides along the signal. Knowing where each letter was last seen,
// its start jumps past a repeat in one step, so the width of the marker costs nothing.

import { inputError, isLower, Scanner } from "tinsel-ds/puzzle";

export const title = "Tuning Trouble";

export function parse(input: Uint8Array): Uint8Array {
  const scanner = new Scanner(input);
  while (isLower(scanner.peek())) scanner.next();
  if (!scanner.atLineEnd) scanner.expected("a small letter");
  const signal = input.subarray(0, scanner.position);
  scanner.endLine();
  scanner.expectEnd();
  return signal;
}

export function part1(signal: Uint8Array): i32 {
  return endOfMarker(signal, 4);
}

export function part2(signal: Uint8Array): i32 {
  return endOfMarker(signal, 14);
}

function endOfMarker(signal: Uint8Array, width: i32): i32 {
  const lastEnd = new StaticArray<i32>(128);
  let start = 0;
  for (let end = 1; end <= signal.length; end++) {
    const letter = signal[end - 1];
    start = max(start, lastEnd[letter]);
    lastEnd[letter] = end;
    if (end - start === width) return end;
  }
  inputError(1, `the signal never has ${width} different letters in a row`);
  return 0;
}
