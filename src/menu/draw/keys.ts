// The keys at the foot of the bottom screen. Each is a hint for a button, and can be touched.

import { bottomScreen, Colour, SCREEN_HEIGHT, SCREEN_WIDTH } from "../../graphics/index";
import { Button } from "../../hardware/input";
import { dim, FLOOR, GOLD, MIST, NIGHT, PANEL, SLATE, SNOW } from "../../scenes/palette";
import { addZone, clearZones } from "../controls";
import { box, paintOn, plate, SMALL_WIDTH, write } from "./paint";

export const KEYS_TOP = 152;
export const LOWER_KEYS_TOP = 172;
const KEY_HEIGHT = 18;
const KEYS_LEFT = 3;
const KEYS_RIGHT = 253;
const KEY_GAP = 2;
const CAP_PADDING = 5;
const CAP_GAP = 4;

let x = 0;
let y = 0;
let height = 0;

/** Starts the bottom screen's back page afresh, with no keys. */
export function clearBottom(): void {
  paintOn(bottomScreen());
  box(0, 0, SCREEN_WIDTH, SCREEN_HEIGHT, NIGHT);
  clearZones();
}

export function startKeys(top: i32, keyHeight: i32 = KEY_HEIGHT): void {
  x = KEYS_LEFT;
  y = top;
  height = keyHeight;
}

/** One key in place of both rows. */
export function drawOnlyKey(button: Button, label: string): void {
  startKeys(KEYS_TOP, KEY_HEIGHT + LOWER_KEYS_TOP - KEYS_TOP);
  drawKey(button, label, KEYS_RIGHT - KEYS_LEFT);
}

/** The next key of the row. A row is 250 pixels wide, with 2 between keys. */
export function drawKey(button: Button, label: string, width: i32, enabled: bool = true): void {
  plate(x, y, width, height, enabled ? dim(SLATE, 170) : FLOOR);
  const content = capWidth(button) + CAP_GAP + label.length * SMALL_WIDTH;
  const top = y + ((height - 11) >> 1);
  const capColour = enabled ? (button === Button.A ? GOLD : MIST) : PANEL;
  const left = drawCap(button, x + ((width - content + 1) >> 1), top, capColour);
  write(label, left + CAP_GAP, top + 1, enabled ? SNOW : SLATE);
  if (enabled) addZone(button, x - 1, y - 1, width + KEY_GAP, height + KEY_GAP);
  x += width + KEY_GAP;
}

/** A button's name on a cap, 11 pixels tall. Returns its right edge. */
export function drawCap(button: Button, left: i32, top: i32, colour: Colour): i32 {
  plate(left, top, capWidth(button), 11, colour);
  write(capName(button), left + 3, top + 1, NIGHT);
  return left + capWidth(button);
}

function capWidth(button: Button): i32 {
  return capName(button).length * SMALL_WIDTH + CAP_PADDING;
}

/** In the order of `Button`'s bits. */
const CAPS: StaticArray<string> = [
  "A",
  "B",
  "SELECT",
  "START",
  "→",
  "←",
  "↑",
  "↓",
  "R",
  "L",
  "X",
  "Y",
];

function capName(button: Button): string {
  return CAPS[ctz<i32>(button)];
}
