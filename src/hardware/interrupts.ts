import { halt, read32, vblankCount, write32 } from "../runtime/native";

const IME: usize = 0x04000208;

/** Halts the CPU until the next V-blank begins. Never call it from an interrupt handler. */
export function waitForVblank(): void {
  const seen = vblankCount();
  while (vblankCount() === seen) halt();
}

/** Holds interrupts back, and returns what `restoreInterrupts` needs to undo that. */
export function disableInterrupts(): u32 {
  const enabled = read32(IME);
  write32(IME, 0);
  return enabled;
}

export function restoreInterrupts(enabled: u32): void {
  write32(IME, enabled);
}
