import { OPAQUE, ROW_BYTES } from "../hardware/display";
import { write16, write32 } from "../runtime/native";
import { Colour } from "./colour";
import { pixelAddress, Surface } from "./surface";

const BOTH_OPAQUE: u32 = OPAQUE | (OPAQUE << 16);

/**
 * A picture in static data, from `import { image } from "./picture.png"`: its size, then a halfword
 * a pixel, row by row. tools/toolchain/compile/image-module.ts writes this layout.
 */
@unmanaged
@final
export class Image {
  private readonly columns: u16 = 0;
  private readonly rows: u16 = 0;

  get width(): i32 {
    return this.columns;
  }

  get height(): i32 {
    return this.rows;
  }

  /** The colour of a pixel, or 0 if it is transparent or outside the image. */
  getPixel(x: i32, y: i32): Colour {
    if (<u32>x >= <u32>this.width || <u32>y >= <u32>this.height) return 0;
    return load<u16>(imageAddress(this, x, y));
  }
}

export function drawImage(surface: Surface, image: Image, x: i32, y: i32): void {
  if (x >= surface.clipRight || y >= surface.clipBottom) return;
  const left = max(x, surface.clipLeft);
  const top = max(y, surface.clipTop);
  const right = min(x + image.width, surface.clipRight);
  const bottom = min(y + image.height, surface.clipBottom);
  if (left >= right) return;
  let target = pixelAddress(surface, left, top);
  for (let row = top; row < bottom; row++, target += ROW_BYTES) {
    copyRow(target, imageAddress(image, left - x, row - y), right - left);
  }
}

function imageAddress(image: Image, x: i32, y: i32): usize {
  return changetype<usize>(image) + offsetof<Image>() + ((<usize>(y * image.width + x)) << 1);
}

/** Video memory takes a word nearly as fast as a halfword, so opaque pixels go in pairs. */
function copyRow(target: usize, source: usize, count: i32): void {
  const end = target + ((<usize>count) << 1);
  if ((target & 2) !== 0) {
    plot(target, load<u16>(source));
    target += 2;
    source += 2;
  }
  for (; target + 2 < end; target += 4, source += 4) {
    const pair = <u32>load<u16>(source) | ((<u32>load<u16>(source, 2)) << 16);
    if ((pair & BOTH_OPAQUE) === BOTH_OPAQUE) {
      write32(target, pair);
    } else {
      plot(target, pair);
      plot(target + 2, pair >> 16);
    }
  }
  if (target < end) plot(target, load<u16>(source));
}

function plot(target: usize, pixel: u32): void {
  if ((pixel & OPAQUE) !== 0) write16(target, pixel);
}
