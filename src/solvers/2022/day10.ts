// A processor with one register drives a cathode-ray tube. The program is run once, noting the
// register in each of the 240 cycles that fill the screen, and both parts read that trace.

import { inputError, lettersOrPicture, Scanner } from "tinsel-ds/puzzle";
import { animate } from "./day10/animation";
import { COLUMNS, CYCLES, isLit, ROWS, sampledStrength, Trace } from "./day10/tube";

export const title = "Cathode-Ray Tube";

const LAST_SAMPLE = 220;

export function parse(input: Uint8Array): Trace {
  const scanner = new Scanner(input);
  const trace = new StaticArray<i64>(CYCLES);
  let cycle = 0;
  let x: i64 = 1;
  while (!scanner.atEnd) {
    const adds = scanner.acceptText("addx ");
    if (!adds && !scanner.acceptText("noop")) scanner.expected('"addx" or "noop"');
    const end = min(cycle + (adds ? 2 : 1), CYCLES);
    while (cycle < end) trace[cycle++] = x;
    if (adds) x += scanner.signed();
    scanner.endLine();
  }
  if (cycle < LAST_SAMPLE) scanner.fail(endsEarly(cycle, LAST_SAMPLE));
  return StaticArray.slice<i64>(trace, 0, cycle);
}

export function part1(trace: Trace): i64 {
  let total: i64 = 0;
  for (let cycle = 0; cycle < LAST_SAMPLE; cycle++) total += sampledStrength(trace, cycle);
  return total;
}

/** The letters on the screen. If it shows anything else, the picture itself, a line a row. */
export function part2(trace: Trace): string {
  checkFillsScreen(trace);
  const pixels = new StaticArray<u8>(CYCLES);
  for (let cycle = 0; cycle < CYCLES; cycle++) pixels[cycle] = <u8>isLit(trace, cycle);
  return lettersOrPicture(pixels, COLUMNS, ROWS);
}

export function render(trace: Trace): void {
  checkFillsScreen(trace);
  animate(trace);
}

function checkFillsScreen(trace: Trace): void {
  if (trace.length < CYCLES) inputError(1, endsEarly(trace.length, CYCLES));
}

function endsEarly(cycles: i32, needed: i32): string {
  return `the program ends after ${cycles} of ${needed} cycles`;
}
