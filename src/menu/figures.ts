// Times and sizes, in words short enough for a table.

import { TICKS_PER_SECOND } from "../hardware/timer";

const KILOBYTE = 1024;

/** Three figures and a unit, such as "0.25 ms", "640 ms" or "12.8 s". */
export function formatTime(ticks: u64): string {
  const hundredthsOfMs = (ticks * 100_000) / TICKS_PER_SECOND;
  const inSeconds = hundredthsOfMs >= 100_000;
  const hundredths = <i32>(inSeconds ? hundredthsOfMs / 1000 : hundredthsOfMs);
  let text = decimal(hundredths / 100);
  if (hundredths < 10_000) text += `.${decimal((hundredths / 10) % 10)}`;
  if (hundredths < 1000) text += decimal(hundredths % 10);
  return text + (inSeconds ? " s" : " ms");
}

export function formatSize(bytes: i32): string {
  if (bytes < KILOBYTE) return counted(bytes, "byte");
  return `${decimal((bytes + KILOBYTE / 2) / KILOBYTE)} KB`;
}

/** Such as "1 line" or "3 lines". */
export function counted(count: i32, noun: string): string {
  return decimal(count)
    .concat(" ")
    .concat(count === 1 ? noun : `${noun}s`);
}

export function decimal(value: i32): string {
  return digits(value, "0123456789", 1);
}

export function hexadecimal(
  value: u32,
  least: i32 = 8,
  alphabet: string = "0123456789abcdef",
): string {
  return digits(value, alphabet, least);
}

/** `toString` would add kilobytes of tables for every radix. */
function digits(value: u32, alphabet: string, least: i32): string {
  const radix = <u32>alphabet.length;
  let text = "";
  for (; value !== 0 || text.length < least; value /= radix) {
    text = alphabet.charAt(value % radix) + text;
  }
  return text;
}
