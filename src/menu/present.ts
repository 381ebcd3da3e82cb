// Showing what the menu has drawn. `showFrame` is not used: it counts an animation's frames.

import { flipBottom, flipTop } from "../hardware/display";
import { waitForVblank } from "../hardware/interrupts";
import { read16 } from "../runtime/native";
import { poll } from "./controls";

const DISPSTAT: usize = 0x04000004;
const IN_VBLANK: u32 = 1 << 0;

/** Shows both back pages at the next V-blank. Presses made meanwhile are kept. */
export function present(): void {
  poll();
  waitForVblank();
  flipTop();
  flipBottom();
}

/** An interrupt that was held back may be served when the screens are being scanned again. */
export function isInVblank(): bool {
  return (read16(DISPSTAT) & IN_VBLANK) !== 0;
}
