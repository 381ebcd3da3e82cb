// Two keypads worked by one tape of moves. Keys glow as the finger passes, and each press adds a
// character to the code under its pad.

import { BOLD_FONT, mix } from "../graphics/index";
import { Char } from "../puzzle/char";
import { List } from "../puzzle/list";
import { dim, GOLD, HOLLY, ICE, MIST, NIGHT, PANEL, SLATE, SNOW } from "./palette";
import { STAGE_TOP, STAGE_WIDTH, Stage } from "./stage";

const SECONDS = 9;
const KEY_PITCH = 22;
const PAD_MIDDLE = STAGE_TOP + 82;
const TAPE_TOP = STAGE_TOP + 6;
const TAPE_PITCH = 12;
const CODE_TOP = STAGE_TOP + 143;
const CODE_LENGTH = 8;
const PRESS_FRAMES = 24;
/** Presses are lingered on only where there are few enough. */
const LINGERED_PRESSES = 12;
const ARROWS = "↑→↓←•";

class Pad {
  /** By a key's character: how brightly it glows, from 0 to 256. */
  readonly glow: StaticArray<i32> = new StaticArray<i32>(128);
  key: i32 = 0;
  code: string = "";

  constructor(
    readonly rows: StaticArray<string>,
    readonly centre: i32,
  ) {}

  touch(key: i32, pressed: bool): void {
    this.key = key;
    this.glow[key] = 256;
    if (pressed) this.code = (this.code + String.fromCharCode(key)).slice(-CODE_LENGTH);
  }
}

export class KeypadScene {
  private readonly stage: Stage;
  private readonly left: Pad;
  private readonly right: Pad;
  private done: i32 = 0;
  private presses: i32 = 0;

  /** A pad is rows of keys and blanks. `moves` holds directions, and `press` after each line. */
  constructor(
    title: string,
    leftRows: StaticArray<string>,
    rightRows: StaticArray<string>,
    private readonly moves: List<u8>,
    private readonly press: u8,
  ) {
    this.stage = new Stage(title);
    this.left = new Pad(leftRows, 64);
    this.right = new Pad(rightRows, 188);
    this.stage.pace(moves.length, SECONDS);
  }

  /** Shows the next move, which has left the fingers on these keys. */
  advance(leftKey: i32, rightKey: i32): void {
    const pressed = this.moves[this.done] === this.press;
    this.left.touch(leftKey, pressed);
    this.right.touch(rightKey, pressed);
    this.done++;
    let frames = this.stage.step() ? this.stage.takeFrames() : 0;
    if (pressed && ++this.presses <= LINGERED_PRESSES) frames += PRESS_FRAMES;
    for (let frame = 0; frame < frames; frame++) {
      this.stage.clear();
      this.drawTape();
      this.drawPad(this.left, pressed);
      this.drawPad(this.right, pressed);
      this.stage.status(`${this.done - this.presses} moves`);
      this.stage.show();
    }
    if (this.done === this.moves.length) this.stage.hold();
  }

  private drawTape(): void {
    const canvas = this.stage.canvas;
    const middle = STAGE_WIDTH >> 1;
    canvas.fillRoundRect(middle - 8, TAPE_TOP - 1, 15, 15, 3, SLATE);
    for (let offset = -10; offset <= 10; offset++) {
      const move = this.done - 1 + offset;
      if (move < 0 || move >= this.moves.length) continue;
      const symbol = ARROWS.charCodeAt(min<i32>(this.moves[move], ARROWS.length - 1));
      const colour = offset === 0 ? SNOW : dim(MIST, 230 - 19 * abs(offset));
      const x = middle - 4 + offset * TAPE_PITCH + 2 * max(-1, min(offset, 1));
      canvas.character(symbol, x, TAPE_TOP, colour, 1, BOLD_FONT);
    }
  }

  private drawPad(pad: Pad, pressed: bool): void {
    const canvas = this.stage.canvas;
    const half = (pad.rows.length * KEY_PITCH) >> 1;
    for (let row = 0; row < pad.rows.length; row++) {
      for (let column = 0; column < pad.rows[row].length; column++) {
        const key = pad.rows[row].charCodeAt(column);
        if (key === Char.Space) continue;
        const x = pad.centre - half + column * KEY_PITCH + 1;
        const y = PAD_MIDDLE - half + row * KEY_PITCH + 1;
        const isUnderFinger = key === pad.key;
        const idle = mix(PANEL, ICE, pad.glow[key] >> 1);
        const face = isUnderFinger ? (pressed ? HOLLY : GOLD) : idle;
        canvas.fillRoundRect(x, y, KEY_PITCH - 2, KEY_PITCH - 2, 4, face);
        canvas.character(key, x + 7, y + 4, isUnderFinger ? NIGHT : SNOW, 1, BOLD_FONT);
        pad.glow[key] = max(pad.glow[key] - 12, 0);
      }
    }
    canvas.fillRoundRect(pad.centre - 59, CODE_TOP - 2, 118, 29, 4, PANEL);
    canvas.centredText(pad.code, pad.centre, CODE_TOP, HOLLY, 2, BOLD_FONT);
  }
}
