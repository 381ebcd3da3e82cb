// A page of video memory and its clip rectangle: what every shape is drawn through.
//
// Video memory drops byte stores. All writes are volatile halfwords or words, which the compiler
// cannot turn into calls of memset or memcpy.

import { OPAQUE, ROW_BYTES, SCREEN_HEIGHT, SCREEN_WIDTH } from "../hardware/display";
import { uncachedFill } from "../hardware/dma";
import { read16, write16, write32 } from "../runtime/native";
import { Colour } from "./colour";

/** From this length on, DMA makes up for the time it takes to start. */
const DMA_WORTHWHILE_BYTES: usize = 48;

@unmanaged
export class Surface {
  /** Address of the top left pixel. */
  readonly page: usize = 0;
  /** The clip rectangle, always within the screen. Right and bottom are exclusive. */
  clipLeft: i32 = 0;
  clipTop: i32 = 0;
  clipRight: i32 = 0;
  clipBottom: i32 = 0;

  /** Confines drawing to this rectangle, in place of any earlier one. */
  clip(x: i32, y: i32, width: i32, height: i32): void {
    this.clipLeft = min(max(x, 0), SCREEN_WIDTH);
    this.clipTop = min(max(y, 0), SCREEN_HEIGHT);
    this.clipRight = min(max(saturate(<i64>x + width), this.clipLeft), SCREEN_WIDTH);
    this.clipBottom = min(max(saturate(<i64>y + height), this.clipTop), SCREEN_HEIGHT);
  }

  resetClip(): void {
    this.clip(0, 0, SCREEN_WIDTH, SCREEN_HEIGHT);
  }

  pixel(x: i32, y: i32, colour: Colour): void {
    if (x < this.clipLeft || x >= this.clipRight) return;
    if (y < this.clipTop || y >= this.clipBottom) return;
    write16(pixelAddress(this, x, y), colour | OPAQUE);
  }

  /** The colour of a pixel, whatever the clip rectangle, or 0 outside the screen. */
  getPixel(x: i32, y: i32): Colour {
    if (<u32>x >= <u32>SCREEN_WIDTH || <u32>y >= <u32>SCREEN_HEIGHT) return 0;
    return read16(pixelAddress(this, x, y));
  }
}

/** The address of a pixel that the caller has already clipped. */
export function pixelAddress(surface: Surface, x: i32, y: i32): usize {
  return surface.page + <usize>y * ROW_BYTES + ((<usize>x) << 1);
}

/** The nearest i32. A sum of coordinates that overflows stays on its own side of the screen. */
export function saturate(value: i64): i32 {
  if (value === <i64>(<i32>value)) return <i32>value;
  return value < 0 ? i32.MIN_VALUE : i32.MAX_VALUE;
}

/** Fills what the clip rectangle leaves of a box. Right and bottom are exclusive. */
export function fillBox(
  surface: Surface,
  left: i32,
  top: i32,
  right: i32,
  bottom: i32,
  colour: Colour,
): void {
  left = max(left, surface.clipLeft);
  top = max(top, surface.clipTop);
  right = min(right, surface.clipRight);
  bottom = min(bottom, surface.clipBottom);
  if (left >= right || top >= bottom) return;

  const pair = ((colour | OPAQUE) & 0xffff) * 0x10001;
  const bytes = (<usize>(right - left)) << 1;
  let row = pixelAddress(surface, left, top);
  if (bytes === ROW_BYTES) {
    uncachedFill(row, pair, ROW_BYTES * <usize>(bottom - top));
    return;
  }
  for (let y = top; y < bottom; y++, row += ROW_BYTES) fillRun(row, row + bytes, pair);
}

/** Fills the pixels from `start` up to `end`, at least one, with a word of two equal pixels. */
function fillRun(start: usize, end: usize, pair: u32): void {
  if ((start & 2) !== 0) {
    write16(start, pair);
    start += 2;
  }
  if ((end & 2) !== 0) {
    end -= 2;
    write16(end, pair);
  }
  if (end - start >= DMA_WORTHWHILE_BYTES) uncachedFill(start, pair, end - start);
  else for (; start < end; start += 4) write32(start, pair);
}
