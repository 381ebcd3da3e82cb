import { test } from "vitest";
import type { Emulator } from "../../tools/emulator/index.js";
import { matchScreens, startExample } from "./example.js";

const KEY_ROWS = ["QWERTYUIOP", "ASDFGHJKL", "ZXCVBNM"];
/** The word depends on how long the title stays up. This many frames choose SNOWFLAKE. */
const TITLE_FRAMES = 29;

function type(ds: Emulator, letters: string): void {
  for (const letter of letters) {
    const row = KEY_ROWS.findIndex((keys) => keys.includes(letter));
    const fromCentre = KEY_ROWS[row].indexOf(letter) - (KEY_ROWS[row].length - 1) / 2;
    ds.tap(128 + Math.round(25 * fromCentre), 58 + 36 * row);
  }
}

test("a game is won on the touch keyboard, where a key counts only once", async () => {
  const ds = await startExample("hangman");
  matchScreens(ds, "hangman-title");
  ds.step(TITLE_FRAMES);
  ds.tap(128, 110);
  type(ds, "ETTAIONRS");
  matchScreens(ds, "hangman");
  type(ds, "WFLK");
  matchScreens(ds, "hangman-won");
});

test("a game is lost by buttons alone, and the next one starts afresh", async () => {
  const ds = await startExample("hangman");
  // A button is seen two frames sooner than the stylus.
  ds.step(TITLE_FRAMES + 2);
  ds.press("A");
  // Q, then round the edges to P, O, I, U, Y and T.
  ds.press("A");
  for (let key = 0; key < 6; key++) {
    ds.press("Left");
    ds.press("A");
  }
  matchScreens(ds, "hangman-lost");
  ds.press("A");
  matchScreens(ds, "hangman-again");
});
