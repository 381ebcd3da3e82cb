// What the ARM7 tells the ARM9 each frame. It is one word, so a reader never sees half an update,
// and zero means that nothing is held, so an ARM7 that never answers does no harm.

import { read32, write32 } from "../runtime/native";

/** The flags have the places that `Button` gives them. */
export const MAIL_X: u32 = 1 << 10;
export const MAIL_Y: u32 = 1 << 11;
export const MAIL_TOUCH: u32 = 1 << 12;
export const MAIL_LID: u32 = 1 << 13;
export const MAIL_FLAGS: u32 = MAIL_X | MAIL_Y | MAIL_TOUCH | MAIL_LID;

/** The touched pixel, a byte for each coordinate. */
export const MAIL_TOUCH_X_SHIFT: u32 = 16;
export const MAIL_TOUCH_Y_SHIFT: u32 = 24;

export function readMail(): u32 {
  return read32(INPUT_MAILBOX_ADDRESS);
}

export function postMail(mail: u32): void {
  write32(INPUT_MAILBOX_ADDRESS, mail);
}
