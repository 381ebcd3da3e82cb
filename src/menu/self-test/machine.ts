// Checks of the console itself: what Tinsel relies on, and emulators grant whether or not it is
// done right. `scratch` is half a megabyte of RAM that begins on a cache line.

import { askArm7 } from "../../hardware/arm7";
import { Request, readReply } from "../../hardware/arm7-requests";
import { BOTTOM_BACK_PAGE } from "../../hardware/display";
import { dmaCopy, dmaFill, uncachedCopy } from "../../hardware/dma";
import { waitForVblank } from "../../hardware/interrupts";
import { squareRoot } from "../../hardware/square-root";
import { TICKS_PER_FRAME, ticks } from "../../hardware/timer";
import { flushDataCache, read32, runOverlay, write32 } from "../../runtime/native";
import { Outcome } from "../../runtime/outcome";
import { decimal, formatTime, hexadecimal } from "../figures";
import { Finding, passedIf, Verdict } from "./finding";

const BLOCK_BYTES: usize = 1024;
const MULTIPLIER: u32 = 0x9e3779b1;

/** ARM instructions, and the size of crt0/core.h's Module. */
const MOVE_TO_R1: u32 = 0xe3a01000;
const STORE_R1_AT_R0: u32 = 0xe5801000;
const LOAD_R1_FROM_R0: u32 = 0xe5901000;
const RETURN: u32 = 0xe12fff1e;
const UNDEFINED: u32 = 0xe7f000f0;
const MODULE_BYTES: usize = 32;

/** The V-blank hook has no run to attend to meanwhile. */
export let isProbing = false;

function fill(block: usize, seed: u32): void {
  for (let at: u32 = 0; at < BLOCK_BYTES; at += 4) write32(block + at, (at + seed) * MULTIPLIER);
}

function holds(block: usize, seed: u32): bool {
  for (let at: u32 = 0; at < BLOCK_BYTES; at += 4) {
    if (read32(block + at) !== (at + seed) * MULTIPLIER) return false;
  }
  return true;
}

/** DMA shows what is really in RAM. On a console that lags behind until the cache is flushed. */
export function checkDataCache(scratch: usize): Finding {
  const copy = scratch + BLOCK_BYTES;
  fill(scratch, 1);
  flushDataCache();
  // Reading brings the lines in, and only lines that are in are written back later.
  let isWell = holds(scratch, 1);
  fill(scratch, 2);
  uncachedCopy(copy, scratch, BLOCK_BYTES);
  const lags = !holds(copy, 2);
  flushDataCache();
  uncachedCopy(copy, scratch, BLOCK_BYTES);
  isWell = isWell && holds(copy, 2);
  if (isWell && !lags) return new Finding("Data cache", Verdict.Absent, "none: an emulator?");
  return passedIf(isWell, "Data cache", isWell ? "writes back on a flush" : "a flush loses data");
}

/** Runs two instructions as an overlay, by the path that every solver takes. */
function runCode(scratch: usize, first: u32, second: u32, argument: usize): Outcome {
  memory.fill(scratch, 0, MODULE_BYTES);
  write32(scratch, <u32>(scratch + MODULE_BYTES));
  write32(scratch + 12, OVERLAY_ITCM_ADDRESS);
  write32(scratch + MODULE_BYTES, first);
  write32(scratch + MODULE_BYTES + 4, second);
  write32(scratch + MODULE_BYTES + 8, RETURN);
  isProbing = true;
  const outcome = runOverlay(scratch, argument);
  isProbing = false;
  return outcome;
}

export function checkCodeCache(scratch: usize): Finding {
  const mark = scratch + BLOCK_BYTES;
  let isWell = true;
  for (let value: u32 = 1; value <= 8; value++) {
    runCode(scratch, MOVE_TO_R1 | value, STORE_R1_AT_R0, mark);
    isWell = isWell && read32(mark) === value;
  }
  return passedIf(isWell, "Code cache", isWell ? "new code replaces old" : "old code still runs");
}

export function checkExceptions(scratch: usize): Finding {
  const isCaught = runCode(scratch, UNDEFINED, RETURN, 0) === Outcome.CpuException;
  const isGuarded = runCode(scratch, LOAD_R1_FROM_R0, RETURN, 0) === Outcome.CpuException;
  if (isCaught && !isGuarded) return new Finding("Crashes", Verdict.Absent, "caught, but no MPU");
  return passedIf(isCaught, "Crashes", isCaught ? "caught, null included" : "not caught");
}

export function checkDma(scratch: usize): Finding {
  const target = scratch + BLOCK_BYTES;
  fill(scratch, 3);
  fill(target, 4);
  let isWell = holds(target, 4);
  dmaCopy(BOTTOM_BACK_PAGE, scratch, BLOCK_BYTES);
  dmaCopy(target, BOTTOM_BACK_PAGE, BLOCK_BYTES);
  isWell = isWell && holds(BOTTOM_BACK_PAGE, 3) && holds(target, 3);
  dmaFill(target, MULTIPLIER, BLOCK_BYTES);
  isWell =
    isWell && read32(target) === MULTIPLIER && read32(target + BLOCK_BYTES - 4) === MULTIPLIER;
  return passedIf(isWell, "DMA", isWell ? "RAM, VRAM and fill" : "the copy differs");
}

/** Each quotient and root is checked by multiplying. */
export function checkDivider(): Finding {
  let state: u64 = 1;
  let wrong = 0;
  const rounds = 2000;
  for (let round = 0; round < rounds; round++) {
    state = state * 6364136223846793005 + 1442695040888963407;
    const wide = state >> (round & 31);
    const divisor = (rotl<u64>(state, 29) >> (round % 64)) | 1;
    const small = <i32>(state >> 32);
    const by = (<i32>(state >> 16) >> (round & 31)) | 3;
    const quotient = opaque(wide / divisor);
    const rest = small - <i32>opaque(small / by) * by;
    const root = <u64>squareRoot(wide);
    const isRight =
      wide - quotient * divisor < divisor &&
      abs(rest) < abs(by) &&
      (rest === 0 || rest < 0 === small < 0) &&
      wide - root * root <= 2 * root;
    wrong += i32(!isRight);
  }
  return passedIf(wrong === 0, "Divider", `${decimal(wrong)} wrong of ${decimal(rounds)}`);
}

const OPAQUE = memory.data(8, 8);

/** The same number, by a way that keeps clang from reasoning the check away. */
function opaque(value: u64): u64 {
  write32(OPAQUE, <u32>value);
  write32(OPAQUE + 4, <u32>(value >> 32));
  return ((<u64>read32(OPAQUE + 4)) << 32) | read32(OPAQUE);
}

export function checkTimers(): Finding {
  const frames = 8;
  waitForVblank();
  const start = ticks();
  for (let frame = 0; frame < frames; frame++) waitForVblank();
  const each = <i32>((ticks() - start) / frames);
  const isWell = abs(each - <i32>TICKS_PER_FRAME) < 500;
  return passedIf(isWell, "Timers", `${decimal(each)} ticks a frame`);
}

export function checkArm7(): Finding {
  if (!askArm7(Request.Calibration)) return passedIf(false, "ARM7", "does not answer");
  if (readReply() === 0) return passedIf(false, "ARM7", "cannot read the settings");
  const stamp = askArm7(Request.Clock) ? readReply() : 0;
  if (stamp === 0) return passedIf(false, "ARM7", "cannot read the date");
  const date = (1980 + (stamp >> 25)) * 10_000 + ((stamp >> 21) & 15) * 100 + ((stamp >> 16) & 31);
  const digits = decimal(date);
  const text = `${digits.substring(0, 4)}-${digits.substring(4, 6)}-${digits.substring(6)}`;
  return passedIf(true, "ARM7", `answers, on ${text}`);
}

/** The sum of the steps that each number below 5000 takes to reach 1 by Collatz's rule. */
const COLLATZ_LIMIT: u32 = 5000;
const COLLATZ_STEPS: u32 = 387_940;

/** Arithmetic that stays within the caches. */
export function timeArithmetic(): Finding {
  const start = ticks();
  let steps: u32 = 0;
  for (let first: u32 = 1; first < <u32>opaque(COLLATZ_LIMIT); first++) {
    for (let value = first; value !== 1; steps++) value = value & 1 ? 3 * value + 1 : value >> 1;
  }
  return timed("CPU time", start, steps, COLLATZ_STEPS);
}

const SIEVE_LIMIT: u32 = 500_000;
const PRIMES_BELOW_LIMIT: u32 = 41_538;

/** A sieve that is far larger than the data cache, whose misses emulators hardly charge. */
export function timeMemory(scratch: usize): Finding {
  const start = ticks();
  memory.fill(scratch, 0, SIEVE_LIMIT);
  let primes: u32 = 0;
  for (let number: u32 = 2; number < SIEVE_LIMIT; number++) {
    if (load<u8>(scratch + number) !== 0) continue;
    primes++;
    for (let at = number + number; at < SIEVE_LIMIT; at += number) {
      store<u8>(scratch + at, load<u8>(scratch + at) + 1);
    }
  }
  return timed("RAM time", start, primes, PRIMES_BELOW_LIMIT);
}

function timed(name: string, start: u64, result: u32, expected: u32): Finding {
  const time = formatTime(ticks() - start);
  return passedIf(result === expected, name, result === expected ? time : hexadecimal(result));
}
