import { SCREEN_HEIGHT, SCREEN_WIDTH } from "../hardware/display";
import { BLACK, Colour } from "./colour";
import { Font } from "./font";
import { SMALL_FONT } from "./fonts/small";
import { drawImage, Image } from "./image";
import { drawLine } from "./line";
import { drawRounded } from "./rounded";
import { fillBox, Surface, saturate } from "./surface";
import { drawCharacter, drawNumber, drawText, textWidth } from "./text";
import { drawFilledTriangle } from "./triangle";

/**
 * A page of a screen to draw on, with (0, 0) at its top left. Everything is clipped, any i32 is a
 * safe coordinate, a shape of negative size draws nothing, and no method allocates.
 */
@unmanaged
@final
export class Canvas extends Surface {
  get width(): i32 {
    return SCREEN_WIDTH;
  }

  get height(): i32 {
    return SCREEN_HEIGHT;
  }

  /** Fills the clip rectangle. */
  clear(colour: Colour = BLACK): void {
    fillBox(this, 0, 0, SCREEN_WIDTH, SCREEN_HEIGHT, colour);
  }

  /** Both ends are drawn. */
  line(x0: i32, y0: i32, x1: i32, y1: i32, colour: Colour): void {
    drawLine(this, x0, y0, x1, y1, colour);
  }

  /** The outermost pixels of what `fillRect` would fill. */
  rect(x: i32, y: i32, width: i32, height: i32, colour: Colour): void {
    if (width <= 0 || height <= 0) return;
    this.fillRect(x, y, width, 1, colour);
    this.fillRect(x, y, 1, height, colour);
    this.fillRect(x, saturate(<i64>y + height - 1), width, 1, colour);
    this.fillRect(saturate(<i64>x + width - 1), y, 1, height, colour);
  }

  fillRect(x: i32, y: i32, width: i32, height: i32, colour: Colour): void {
    fillBox(this, x, y, saturate(<i64>x + width), saturate(<i64>y + height), colour);
  }

  /** The corners' radius shrinks to what fits. */
  roundRect(x: i32, y: i32, width: i32, height: i32, radius: i32, colour: Colour): void {
    this.rounded(x, y, width, height, radius, false, colour);
  }

  fillRoundRect(x: i32, y: i32, width: i32, height: i32, radius: i32, colour: Colour): void {
    this.rounded(x, y, width, height, radius, true, colour);
  }

  /** A circle around the pixel (x, y), `2 * radius + 1` pixels across. */
  circle(x: i32, y: i32, radius: i32, colour: Colour): void {
    drawRounded(this, x, y, x, y, radius, false, colour);
  }

  fillCircle(x: i32, y: i32, radius: i32, colour: Colour): void {
    drawRounded(this, x, y, x, y, radius, true, colour);
  }

  fillTriangle(x0: i32, y0: i32, x1: i32, y1: i32, x2: i32, y2: i32, colour: Colour): void {
    drawFilledTriangle(this, x0, y0, x1, y1, x2, y2, colour);
  }

  /** (x, y) is the first character's top left. Returns the x at which more text would follow. */
  text(text: string, x: i32, y: i32, colour: Colour, scale: i32 = 1, font: Font = SMALL_FONT): i32 {
    return drawText(this, text, x, y, colour, scale, font);
  }

  /** Like `text`, with `x` in the middle of the longest line. */
  centredText(
    text: string,
    x: i32,
    y: i32,
    colour: Colour,
    scale: i32 = 1,
    font: Font = SMALL_FONT,
  ): i32 {
    const left = saturate(<i64>x - (textWidth(text, scale, font) >> 1));
    return drawText(this, text, left, y, colour, scale, font);
  }

  /** Like `text`, for one character code. */
  character(
    code: i32,
    x: i32,
    y: i32,
    colour: Colour,
    scale: i32 = 1,
    font: Font = SMALL_FONT,
  ): i32 {
    return drawCharacter(this, code, x, y, colour, scale, font);
  }

  /** Like `text`, for a number in decimal, without making a string of it. */
  number(value: i32, x: i32, y: i32, colour: Colour, scale: i32 = 1, font: Font = SMALL_FONT): i32 {
    return drawNumber(this, value, x, y, colour, scale, font);
  }

  /** (x, y) is the image's top left. Its transparent pixels leave the canvas as it is. */
  image(image: Image, x: i32, y: i32): void {
    drawImage(this, image, x, y);
  }

  private rounded(
    x: i32,
    y: i32,
    width: i32,
    height: i32,
    radius: i32,
    filled: bool,
    colour: Colour,
  ): void {
    if (width <= 0 || height <= 0) return;
    const fit = max(min(radius, (min(width, height) - 1) >> 1), 0);
    const right = <i64>x + width - 1 - fit;
    const bottom = <i64>y + height - 1 - fit;
    drawRounded(this, <i64>x + fit, <i64>y + fit, right, bottom, fit, filled, colour);
  }
}
