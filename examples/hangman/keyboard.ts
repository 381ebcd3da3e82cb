// The touch keyboard on the bottom screen. The D-pad moves a cursor over it, and A types.

import { BOLD_FONT, type Canvas } from "tinsel-ds/graphics";
import { Button, type Input } from "tinsel-ds/hardware";
import type { Game } from "./game";
import { BOARD, CHALK, GOLD, GREEN, MIST, SHADE, SMUDGE } from "./theme";

/** From one key to the next. The gap around a key counts as part of it. */
const KEY_WIDTH = 25;
const KEY_HEIGHT = 36;
const TOP = 40;

const ROWS = ["QWERTYUIOP", "ASDFGHJKL", "ZXCVBNM"].map((letters, row) => {
  const left = Math.floor((256 - letters.length * KEY_WIDTH) / 2);
  const y = TOP + row * KEY_HEIGHT;
  return [...letters].map((letter, column) => ({
    letter,
    row,
    column,
    x: left + column * KEY_WIDTH,
    y,
  }));
});
const KEYS = ROWS.flat();

export class Keyboard {
  #cursor = KEYS[0];

  /** The letter typed in this frame, if any. */
  read(input: Input): string | undefined {
    const tapped = KEYS.find(({ x, y }) => input.tapped(x, y, KEY_WIDTH, KEY_HEIGHT));
    this.#cursor = tapped ?? this.#movedCursor(input);
    return tapped || input.pressed(Button.A) ? this.#cursor.letter : undefined;
  }

  #movedCursor(input: Input) {
    const step = (back: Button, on: Button) =>
      Number(input.repeated(on)) - Number(input.repeated(back));
    const { row, column } = this.#cursor;
    const keys = ROWS[(row + step(Button.Up, Button.Down) + ROWS.length) % ROWS.length];
    const moved = Math.min(column, keys.length - 1) + step(Button.Left, Button.Right);
    return keys[(moved + keys.length) % keys.length];
  }

  draw(screen: Canvas, game: Game): void {
    screen.clear(BOARD);
    screen.centredText("Pick a letter", 128, 14, CHALK, 1, BOLD_FONT);
    screen.centredText("Tap a key, or use the D-pad and A", 128, 166, MIST);
    for (const { letter, x, y } of KEYS) {
      const missed = game.guessed.has(letter) && !game.word.includes(letter);
      const face = missed ? SHADE : game.guessed.has(letter) ? GREEN : CHALK;
      screen.fillRoundRect(x + 2, y + 2, KEY_WIDTH - 4, KEY_HEIGHT - 4, 3, face);
      screen.text(letter, x + 9, y + 11, missed ? SMUDGE : SHADE, 1, BOLD_FONT);
    }
    screen.roundRect(this.#cursor.x, this.#cursor.y, KEY_WIDTH, KEY_HEIGHT, 5, GOLD);
  }
}
