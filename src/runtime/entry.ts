// What the generated entry file of a module calls. tools/toolchain/compile/entry.ts writes that file.

import { collectFrom, rememberStaticObjects } from "./collector";
import { openHeap } from "./heap";
import { lap } from "./laps";
import { isAnswered } from "./notes";
import { tidy } from "./paste";
import { Job, Phase, report } from "./report";
import { inputError, markBuiltIn } from "./solver";

export { checkSettings } from "./settings";

const MAX_SAFE_INTEGER: f64 = 9007199254740991;

/** The report holds only addresses, which would not keep the answers alive. */
let firstAnswer: string | null = null;
let secondAnswer: string | null = null;

/** Runs before the module's top-level code, whose time so counts as parsing. */
export function __prepare(): void {
  if (!IS_RESIDENT) lap();
  openHeap();
  rememberStaticObjects();
}

export function __collectFrom(stackPointer: usize, stackTop: usize): void {
  collectFrom(stackPointer, stackTop);
}

/**
 * What the package's own solvers get: the input as if it had been saved and not pasted, and part 1
 * kept when part 2 meets an `inputError`, which then only says why part 2 has no answer.
 */
export function beginBuiltIn(keepsIndent: bool): void {
  const dropped = tidy(report().input, keepsIndent);
  if (changetype<ArrayBuffer>(report().input).byteLength === 0) {
    inputError(1, "the input is empty");
  }
  markBuiltIn(dropped);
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
  const text = __newUncleared(length << 1, idof<string>());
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
  if (isAnswered(Phase.Part1)) firstAnswer = format(answer);
  report().part1 = changetype<usize>(firstAnswer);
  report().part1Ticks = lap();
}

export function startPart2(): void {
  report().progressTotal = 0;
  report().phase = Phase.Part2;
}

export function finishPart2<T>(answer: T): void {
  if (isAnswered(Phase.Part2)) secondAnswer = format(answer);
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
