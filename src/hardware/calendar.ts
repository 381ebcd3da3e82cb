// The date and time, as a FAT directory holds them: years since 1980 in the top 7 bits, then month,
// day, hour, minute and half the seconds.

import { vblankCount } from "../runtime/native";
import { askArm7 } from "./arm7";
import { Request, readReply } from "./arm7-requests";

/** 1 January 1980, for a console whose clock cannot be read. */
const NO_DATE: u32 = (1 << 21) | (1 << 16);
/** A stamp counts in steps of two seconds. */
const FRESH_FRAMES: u32 = 120;

let stamp: u32 = 0;
let askedAt: u32 = 0;

export function clockStamp(): u32 {
  if (stamp === 0 || vblankCount() - askedAt > FRESH_FRAMES) {
    stamp = (askArm7(Request.Clock) ? readReply() : 0) || NO_DATE;
    askedAt = vblankCount();
  }
  return stamp;
}
