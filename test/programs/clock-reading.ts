// Posts `ticks()` in the input mailbox, low word first.

import { ticks } from "tinsel-ds/hardware";
import { write32 } from "../../src/runtime/native";

export function main(): void {
  const now = ticks();
  write32(INPUT_MAILBOX_ADDRESS, <u32>now);
  write32(INPUT_MAILBOX_ADDRESS, <u32>(now >> 32));
}
