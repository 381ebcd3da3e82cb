// A grid of any size on the top screen, under a caption line: the look that the solvers'
// animations share. The picture carries over from frame to frame, so only changes are painted.

import { SCREEN_HEIGHT, SCREEN_WIDTH } from "../hardware/display";
import { Canvas } from "./canvas";
import { Colour, mix } from "./colour";
import { BOLD_FONT } from "./fonts/bold";
import { showFrame, topScreen } from "./screens";
import { textWidth } from "./text";

/** Written as the screen stores them, so that they are constants. */
export namespace Palette {
  export const Night: Colour = 0x9041;
  export const Floor: Colour = 0x9c62;
  export const Wall: Colour = 0xb548;
  export const Muted: Colour = 0xde71;
  export const Snow: Colour = 0xffdd;
  export const Gold: Colour = 0xa73f;
  export const Amber: Colour = 0x9e3c;
  export const Red: Colour = 0xa93f;
  export const Green: Colour = 0xbb48;
  export const Teal: Colour = 0xd244;
  export const Blue: Colour = 0xfa69;
  export const Violet: Colour = 0xf174;
}

const RAMP: StaticArray<Colour> = [
  Palette.Violet,
  Palette.Blue,
  Palette.Green,
  Palette.Gold,
  Palette.Red,
];

/** A colour from violet through blue, green and gold to red, as `value` goes from 0 to `most`. */
export function ramp(value: i32, most: i32): Colour {
  const end = (RAMP.length - 1) * 256 - 1;
  const place = <i32>((<i64>min(max(value, 0), max(most, 0)) * end) / max(most, 1));
  return mix(RAMP[place >> 8], RAMP[(place >> 8) + 1], place & 255);
}

const CAPTION_HEIGHT = 15;
const CAPTION_INSET = 4;
const AREA_WIDTH = SCREEN_WIDTH - 4;
const AREA_HEIGHT = SCREEN_HEIGHT - CAPTION_HEIGHT - 4;
const LARGEST_CELL = 16;
/** Cells of this size and more have a line between them. */
const SEPARATED_CELL = 4;
const FRAMES_PER_SECOND = 60;
/** However few its steps, an animation stays no longer than this on one. */
const MOST_FRAMES_PER_STEP = 10;

@final
export class GridView {
  /** Pixels along a cell's side. */
  readonly cellSize: i32;
  /** In a grid larger than the screen, this many cells along a side share a pixel. */
  private readonly shrink: i32;
  private readonly left: i32;
  private readonly top: i32;
  private readonly canvas: Canvas;
  private title: string;
  private label: string = "";
  private value: i64 = 0;
  private captionChanged: bool = true;
  private steps: i32 = 1;
  private frames: i32 = 1;
  private credit: i32 = 0;

  /**
   * Clears the screen and lays a floor. `margin` is the border of the `Grid` whose cell indices
   * go to `paintCell`; the border is not shown.
   */
  constructor(
    title: string,
    readonly columns: i32,
    readonly rows: i32,
    private readonly margin: i32 = 0,
  ) {
    const fit = min(AREA_WIDTH / max(columns, 1), AREA_HEIGHT / max(rows, 1));
    const size = min(max(fit, 1), LARGEST_CELL);
    const shrink = max((columns - 1) / AREA_WIDTH, (rows - 1) / AREA_HEIGHT) + 1;
    const width = ((columns - 1) / shrink + 1) * size;
    const height = ((rows - 1) / shrink + 1) * size;
    const left = (SCREEN_WIDTH - width) >> 1;
    const top = (SCREEN_HEIGHT + CAPTION_HEIGHT - height) >> 1;
    const canvas = topScreen();
    this.title = title;
    this.cellSize = size;
    this.shrink = shrink;
    this.left = left;
    this.top = top;
    this.canvas = canvas;
    canvas.clear(Palette.Night);
    canvas.rect(left - 2, top - 2, width + 4, height + 4, Palette.Wall);
    canvas.fillRect(left, top, width, height, Palette.Floor);
  }

  // Painting. Cells outside the grid are ignored.

  paint(x: i32, y: i32, colour: Colour): void {
    if (!this.contains(x, y)) return;
    const size = this.cellSize;
    const side = size >= SEPARATED_CELL ? size - 1 : size;
    if (size === 1) this.canvas.pixel(this.screenX(x), this.screenY(y), colour);
    else this.canvas.fillRect(this.screenX(x), this.screenY(y), side, side, colour);
  }

  /** Like `paint`, for a cell index of a `Grid`. */
  paintCell(cell: i32, colour: Colour): void {
    const stride = this.columns + 2 * this.margin;
    const row = cell / stride;
    this.paint(cell - row * stride - this.margin, row - this.margin, colour);
  }

  /** Paints every cell that holds `byte`. `cells` is a `Grid`'s. */
  paintAll(cells: StaticArray<u8>, byte: i32, colour: Colour): void {
    const stride = this.columns + 2 * this.margin;
    for (let y = 0; y < this.rows; y++) {
      const row = (y + this.margin) * stride + this.margin;
      for (let x = 0; x < this.columns; x++) {
        if (<i32>cells[row + x] === byte) this.paint(x, y, colour);
      }
    }
  }

  /** The screen position of a cell's top left, for drawing anything else over it. */
  screenX(x: i32): i32 {
    return this.left + (this.shrink === 1 ? x * this.cellSize : x / this.shrink);
  }

  screenY(y: i32): i32 {
    return this.top + (this.shrink === 1 ? y * this.cellSize : y / this.shrink);
  }

  // The caption: a title on the left, and a labelled number on the right.

  setTitle(title: string): void {
    this.title = title;
    this.captionChanged = true;
  }

  /** Cheap enough to call at every step: the text is made once a frame. */
  setStatus(label: string, value: i64): void {
    this.label = label;
    this.value = value;
    this.captionChanged = true;
  }

  // Time

  /** Spreads the next `steps` calls of `step` over `seconds`, or over less if they are few. */
  pace(steps: i32, seconds: i32): void {
    this.steps = max(steps, 1);
    this.frames = <i32>(
      min<i64>(seconds * FRAMES_PER_SECOND, <i64>this.steps * MOST_FRAMES_PER_STEP)
    );
    this.credit = 0;
  }

  /** Ends a step of the animation, and shows as many frames as are due: often none. */
  step(): void {
    for (this.credit += this.frames; this.credit >= this.steps; this.credit -= this.steps) {
      this.show();
    }
  }

  /** Shows the picture for a number of frames. An animation ends with this. */
  show(frames: i32 = 1): void {
    if (this.captionChanged) this.drawCaption();
    for (let frame = 0; frame < frames; frame++) showFrame(true);
  }

  private contains(x: i32, y: i32): bool {
    return <u32>x < <u32>this.columns && <u32>y < <u32>this.rows;
  }

  private drawCaption(): void {
    const canvas = this.canvas;
    canvas.fillRect(0, 0, SCREEN_WIDTH, CAPTION_HEIGHT, Palette.Night);
    canvas.text(this.title, CAPTION_INSET, 1, Palette.Snow, 1, BOLD_FONT);
    if (this.label.length > 0) {
      const digits = this.value.toString();
      const x = SCREEN_WIDTH - CAPTION_INSET - textWidth(digits, 1, BOLD_FONT);
      canvas.text(digits, x, 1, Palette.Gold, 1, BOLD_FONT);
      canvas.text(this.label, x - textWidth(this.label) - CAPTION_INSET, 4, Palette.Muted);
    }
    this.captionChanged = false;
  }
}
