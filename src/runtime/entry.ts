// What the generated entry file of a module calls. tools/toolchain/compile/entry.ts writes that file.

import { ticks } from "../hardware/timer";
import { collectFrom, rememberStaticObjects } from "./collector";
import { openHeap } from "./heap";
import { Job, Phase, report } from "./report";

const MAX_SAFE_INTEGER: f64 = 9007199254740991;

let lapStart: u64 = 0;
/** The report holds only addresses, which would not keep the answers alive. */
let firstAnswer: string | null = null;
let secondAnswer: string | null = null;

/** Runs before the module's top-level code, whose time so counts as parsing. */
export function __prepare(): void {
  if (!IS_RESIDENT) lapStart = ownTicks();
  openHeap();
  rememberStaticObjects();
}

export function __collectFrom(stackPointer: usize, stackTop: usize): void {
  collectFrom(stackPointer, stackTop);
}

/** The clock, less what the V-blank handler took. That handler may run between the two reads. */
function ownTicks(): u64 {
  while (true) {
    const stolen = report().stolenTicks;
    const now = ticks();
    if (stolen === report().stolenTicks) return now - stolen;
  }
}

function lap(): u64 {
  const before = lapStart;
  lapStart = ownTicks();
  return lapStart - before;
}

/** A view of the input where it lies. `Uint8Array.wrap` would cost the lowering its alias facts. */
export function inputBytes(): Uint8Array {
  const buffer = changetype<ArrayBuffer>(report().input);
  const view = __new(offsetof<Uint8Array>(), idof<Uint8Array>());
  store<usize>(view, report().input, offsetof<Uint8Array>("buffer"));
  store<usize>(view, report().input, offsetof<Uint8Array>("dataStart"));
  store<i32>(view, buffer.byteLength, offsetof<Uint8Array>("byteLength"));
  return changetype<Uint8Array>(view);
}

/** The input without its final line break. */
export function inputText(): string {
  const input = report().input;
  const length = <usize>max(changetype<ArrayBuffer>(input).byteLength - 1, 0);
  const text = __new(length << 1, idof<string>());
  let seen: u32 = 0;
  for (let i: usize = 0; i < length; i++) {
    const byte = <u32>load<u8>(input + i);
    seen |= byte;
    store<u16>(text + (i << 1), byte);
  }
  return seen < 0x80 ? changetype<string>(text) : String.UTF8.decodeUnsafe(input, length);
}

/** Ends the parse step. Returns whether the job is to draw and not to solve. */
export function finishParse(): bool {
  const rendering = report().job === Job.Render;
  report().parseTicks = lap();
  report().phase = rendering ? Phase.Render : Phase.Part1;
  return rendering;
}

export function finishPart1<T>(answer: T): void {
  firstAnswer = format(answer);
  report().part1 = changetype<usize>(firstAnswer);
  report().part1Ticks = lap();
}

export function startPart2(): void {
  report().progressTotal = 0;
  report().phase = Phase.Part2;
}

export function finishPart2<T>(answer: T): void {
  secondAnswer = format(answer);
  report().part2 = changetype<usize>(secondAnswer);
  report().part2Ticks = lap();
}

function format<T>(answer: T): string {
  if (isString<T>()) {
    return changetype<string>(answer);
  } else if (isFloat<T>()) {
    const value = <f64>answer;
    const whole = value === Math.trunc(value) && Math.abs(value) <= MAX_SAFE_INTEGER;
    return whole ? (<i64>value).toString() : value.toString();
  } else if (isInteger<T>()) {
    return answer.toString();
  } else {
    ERROR("part1 and part2 must return a string or an integer.");
  }
  return "";
}
