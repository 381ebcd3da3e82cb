// The switches that only the ARM7 can see.

import { MAIL_LID, MAIL_X, MAIL_Y } from "../hardware/input-mailbox";
import { read16 } from "../runtime/native";

const EXTKEYIN: usize = 0x04000136;
const X_UP: u32 = 1 << 0;
const Y_UP: u32 = 1 << 1;
const PEN_UP: u32 = 1 << 6;
const LID_SHUT: u32 = 1 << 7;

/** X, Y and the lid, as mailbox flags. */
export function readKeys(): u32 {
  const keys = read16(EXTKEYIN);
  let mail: u32 = 0;
  if ((keys & X_UP) === 0) mail |= MAIL_X;
  if ((keys & Y_UP) === 0) mail |= MAIL_Y;
  if ((keys & LID_SHUT) !== 0) mail |= MAIL_LID;
  return mail;
}

export function isPenDown(): bool {
  return (read16(EXTKEYIN) & PEN_UP) === 0;
}
