// Buttons and stylus as one stream of presses. A touch on a key drawn on the bottom screen is a
// press of that key's button, so whatever one can do, the other can.

import { sleepWhileShut } from "../hardware/arm7";
import { Button, Input } from "../hardware/input";
import { waitForVblank } from "../hardware/interrupts";

const REPEATING = Button.Up | Button.Down | Button.Left | Button.Right | Button.L | Button.R;
const MAX_ZONES = 8;

@final
class Zone {
  button: i32 = 0;
  x: i32 = 0;
  y: i32 = 0;
  width: i32 = 0;
  height: i32 = 0;
}

export const input = new Input();
const zones = new StaticArray<Zone>(MAX_ZONES);
for (let index = 0; index < MAX_ZONES; index++) zones[index] = new Zone();
let zoneCount = 0;
/** The button that the stylus came down on: a key's, or `Button.Touch`. */
let touched = 0;
let pending = 0;
let repeating = REPEATING;

/** SELECT repeats only while it scrolls. */
export function repeatSelect(repeats: bool): void {
  repeating = repeats ? REPEATING | Button.Select : REPEATING;
}

export function clearZones(): void {
  zoneCount = 0;
}

/** Makes a touch in this rectangle a press of `button`. */
export function addZone(button: Button, x: i32, y: i32, width: i32, height: i32): void {
  const zone = zones[zoneCount++];
  zone.button = button;
  zone.x = x;
  zone.y = y;
  zone.width = width;
  zone.height = height;
}

/** Reads the controls, and remembers presses for `takePresses`. A shut lid locks them all. */
export function poll(): void {
  input.update();
  if (input.held(Button.Lid)) return;
  if (input.pressed(Button.Touch)) touched = buttonUnderStylus();
  for (let source = 1; source <= Button.Touch; source <<= 1) {
    const button = source === Button.Touch ? touched : source;
    if ((button & repeating) !== 0 ? input.repeated(source) : input.pressed(source)) {
      pending |= button;
    }
  }
}

/** The buttons pressed since the last call. `Button.Touch` is a touch outside every zone. */
export function takePresses(): i32 {
  poll();
  const presses = pending;
  pending = 0;
  return presses;
}

/** Lets a frame pass with nothing to do. If the lid is shut, the console sleeps until it opens. */
export function rest(): void {
  waitForVblank();
  sleepWhileShut();
}

/** Rests until something is pressed. */
export function awaitPresses(): i32 {
  let presses = takePresses();
  for (; presses === 0; presses = takePresses()) rest();
  return presses;
}

/** Whether the stylus came down outside every zone and has not lifted. */
export function isDragging(): bool {
  return input.held(Button.Touch) && touched === Button.Touch;
}

/** -1, 0 or 1, as `presses` has the one button, neither or the other. */
export function direction(presses: i32, back: Button, forward: Button): i32 {
  return i32((presses & forward) !== 0) - i32((presses & back) !== 0);
}

function buttonUnderStylus(): i32 {
  for (let index = 0; index < zoneCount; index++) {
    const zone = zones[index];
    if (input.tapped(zone.x, zone.y, zone.width, zone.height)) return zone.button;
  }
  return Button.Touch;
}
