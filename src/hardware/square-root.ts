import { read16, read32, write16, write32 } from "../runtime/native";
import { disableInterrupts, restoreInterrupts } from "./interrupts";

const SQRTCNT: usize = 0x040002b0;
const SQRT_RESULT: usize = 0x040002b4;
const SQRT_INPUT_LOW: usize = 0x040002b8;
const SQRT_INPUT_HIGH: usize = 0x040002bc;

const INPUT_64_BITS: u32 = 1 << 0;
const BUSY: u32 = 1 << 15;

/** The square root, rounded down, from the hardware unit. An interrupt handler may use it too. */
export function squareRoot(value: u64): u32 {
  const interrupts = disableInterrupts();
  write16(SQRTCNT, INPUT_64_BITS);
  write32(SQRT_INPUT_LOW, <u32>value);
  write32(SQRT_INPUT_HIGH, <u32>(value >> 32));
  while ((read16(SQRTCNT) & BUSY) !== 0) {}
  const root = read32(SQRT_RESULT);
  restoreInterrupts(interrupts);
  // melonDS 0.9.3 can give one too many.
  return <u64>root * root > value ? root - 1 : root;
}
