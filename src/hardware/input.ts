// Buttons, stylus and lid. The ARM9 reads ten buttons itself; the rest comes from the ARM7.

import { read16, vblankCount } from "../runtime/native";
import { MAIL_FLAGS, MAIL_TOUCH_X_SHIFT, MAIL_TOUCH_Y_SHIFT, readMail } from "./input-mailbox";

/** A bit is 0 while its button is down. */
const KEYINPUT: usize = 0x04000130;
const KEYINPUT_BUTTONS: u32 = 0x3ff;

const REPEAT_DELAY_FRAMES: u32 = 20;
const REPEAT_PERIOD_FRAMES: u32 = 5;

/** One bit each. `Button.A | Button.Start` means either. */
export enum Button {
  A = 1 << 0,
  B = 1 << 1,
  Select = 1 << 2,
  Start = 1 << 3,
  Right = 1 << 4,
  Left = 1 << 5,
  Up = 1 << 6,
  Down = 1 << 7,
  R = 1 << 8,
  L = 1 << 9,
  X = 1 << 10,
  Y = 1 << 11,
  /** The stylus is on the screen. */
  Touch = 1 << 12,
  /** The lid is shut. */
  Lid = 1 << 13,
}

/** The buttons that are down at this moment. It allocates nothing. */
export function heldButtons(): i32 {
  return buttonsFrom(readMail());
}

function buttonsFrom(mail: u32): i32 {
  return <i32>((~read16(KEYINPUT) & KEYINPUT_BUTTONS) | (mail & MAIL_FLAGS));
}

/** Follows the controls from frame to frame. What is down when it is made counts as no press. */
@final
export class Input {
  /** The touched pixel of the bottom screen, or the last one once the stylus has lifted. */
  touchX: i32 = 0;
  touchY: i32 = 0;

  private now: i32 = 0;
  private before: i32 = 0;
  /** Buttons pressed since this object was made and still down. */
  private repeatable: i32 = 0;
  private repeating: i32 = 0;
  private nextRepeat: u32 = 0;

  constructor() {
    this.sample();
    this.before = this.now;
  }

  /** Takes a new reading. Call it once a frame. */
  update(): void {
    this.before = this.now;
    this.sample();
    const fresh = this.now & ~this.before;
    const frame = vblankCount();
    this.repeatable = (this.repeatable | fresh) & this.now;
    this.repeating = fresh;
    if (fresh !== 0) {
      this.nextRepeat = frame + REPEAT_DELAY_FRAMES;
    } else if (<i32>(frame - this.nextRepeat) >= 0) {
      this.repeating = this.repeatable;
      this.nextRepeat = frame + REPEAT_PERIOD_FRAMES;
    }
  }

  held(buttons: Button): bool {
    return (this.now & buttons) !== 0;
  }

  /** Whether one went down between the last two readings. */
  pressed(buttons: Button): bool {
    return (this.now & ~this.before & buttons) !== 0;
  }

  /** Whether one came up between the last two readings. */
  released(buttons: Button): bool {
    return (~this.now & this.before & buttons) !== 0;
  }

  /** Like `pressed`, and true again 12 times a second once held for a third of a second. */
  repeated(buttons: Button): bool {
    return (this.repeating & buttons) !== 0;
  }

  /** Whether the stylus came down inside this rectangle between the last two readings. */
  tapped(x: i32, y: i32, width: i32, height: i32): bool {
    if (!this.pressed(Button.Touch) || this.touchX < x || this.touchY < y) return false;
    return <i64>this.touchX - x < width && <i64>this.touchY - y < height;
  }

  private sample(): void {
    const mail = readMail();
    this.now = buttonsFrom(mail);
    if (!this.held(Button.Touch)) return;
    this.touchX = <u8>(mail >> MAIL_TOUCH_X_SHIFT);
    this.touchY = <u8>(mail >> MAIL_TOUCH_Y_SHIFT);
  }
}
