// The touch keyboard on the bottom screen. The D-pad moves a cursor over it, and A types.

import { BOLD_FONT, Canvas } from "tinsel-ds/graphics";
import { Button, Input } from "tinsel-ds/hardware";
import { Game, LETTER_A } from "./game";
import { BOARD, CHALK, GOLD, GREEN, MIST, SHADE, SMUDGE } from "./theme";

export const NO_LETTER = -1;

const ROWS = ["QWERTYUIOP", "ASDFGHJKL", "ZXCVBNM"];
/** From one key to the next. The gap around a key counts as part of it. */
const KEY_WIDTH = 25;
const KEY_HEIGHT = 36;
const TOP = 40;

export class Keyboard {
  private row: i32 = 0;
  private column: i32 = 0;

  /** The letter typed in this frame, if any. */
  read(input: Input): i32 {
    for (let row = 0; row < ROWS.length; row++) {
      for (let column = 0; column < ROWS[row].length; column++) {
        if (!input.tapped(keyX(row, column), keyY(row), KEY_WIDTH, KEY_HEIGHT)) continue;
        this.row = row;
        this.column = column;
        return letterAt(row, column);
      }
    }
    const across = <i32>input.repeated(Button.Right) - <i32>input.repeated(Button.Left);
    const down = <i32>input.repeated(Button.Down) - <i32>input.repeated(Button.Up);
    this.row = (this.row + down + ROWS.length) % ROWS.length;
    const keys = ROWS[this.row].length;
    this.column = (min(this.column, keys - 1) + across + keys) % keys;
    return input.pressed(Button.A) ? letterAt(this.row, this.column) : NO_LETTER;
  }

  draw(screen: Canvas, game: Game): void {
    screen.clear(BOARD);
    screen.centredText("Pick a letter", 128, 14, CHALK, 1, BOLD_FONT);
    screen.centredText("Tap a key, or use the D-pad and A", 128, 166, MIST);
    for (let row = 0; row < ROWS.length; row++) {
      for (let column = 0; column < ROWS[row].length; column++) {
        drawKey(screen, game, letterAt(row, column), keyX(row, column), keyY(row));
      }
    }
    const x = keyX(this.row, this.column);
    screen.roundRect(x, keyY(this.row), KEY_WIDTH, KEY_HEIGHT, 5, GOLD);
  }
}

function drawKey(screen: Canvas, game: Game, letter: i32, x: i32, y: i32): void {
  const missed = game.isGuessed(letter) && !game.isInWord(letter);
  const face = missed ? SHADE : game.isGuessed(letter) ? GREEN : CHALK;
  screen.fillRoundRect(x + 2, y + 2, KEY_WIDTH - 4, KEY_HEIGHT - 4, 3, face);
  screen.character(LETTER_A + letter, x + 9, y + 11, missed ? SMUDGE : SHADE, 1, BOLD_FONT);
}

function letterAt(row: i32, column: i32): i32 {
  return ROWS[row].charCodeAt(column) - LETTER_A;
}

function keyX(row: i32, column: i32): i32 {
  return (256 - ROWS[row].length * KEY_WIDTH) / 2 + column * KEY_WIDTH;
}

function keyY(row: i32): i32 {
  return TOP + row * KEY_HEIGHT;
}
