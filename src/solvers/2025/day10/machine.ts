import { List } from "tinsel-ds/puzzle";

/** A set of lights, or of buttons, is the bits of one word. */
export const MOST_LIGHTS = 32;
export const MOST_BUTTONS = 32;

/** In place of a number of presses. */
export const IMPOSSIBLE = -1;

@final
export class Machine {
  /** The lights that must end up on. */
  pattern: u32 = 0;
  /** The lights, and so the counters, that each button is wired to. */
  readonly buttons: List<u32> = new List<u32>();
  readonly targets: List<i32> = new List<i32>();

  constructor(readonly line: i32) {}
}
