// Bresenham's line. It jumps straight to the first step inside the clip rectangle, so a line costs
// at most 256 steps however long it is, and clipping moves none of its pixels.

import { Colour } from "./colour";
import { Surface } from "./surface";

export function drawLine(
  surface: Surface,
  x0: i32,
  y0: i32,
  x1: i32,
  y1: i32,
  colour: Colour,
): void {
  if (distance(x0, x1) >= distance(y0, y1)) {
    if (x0 <= x1) walk(surface, false, x0, y0, x1, y1, colour);
    else walk(surface, false, x1, y1, x0, y0, colour);
  } else if (y0 <= y1) walk(surface, true, y0, x0, y1, x1, colour);
  else walk(surface, true, y1, x1, y0, x0, colour);
}

/** How far apart two coordinates are, which may not fit an i32. */
export function distance(a: i32, b: i32): u32 {
  return a < b ? <u32>(b - a) : <u32>(a - b);
}

/** Steps up the major axis, which is y for a steep line. */
function walk(
  surface: Surface,
  steep: bool,
  major0: i32,
  minor0: i32,
  major1: i32,
  minor1: i32,
  colour: Colour,
): void {
  const first = max(major0, steep ? surface.clipTop : surface.clipLeft);
  const last = min(major1, (steep ? surface.clipBottom : surface.clipRight) - 1);
  if (first > last) return;

  const length = distance(major0, major1);
  const rise = distance(minor0, minor1);
  const direction = minor0 < minor1 ? 1 : -1;
  let minor = minor0;
  let error = length >> 1;
  if (first > major0) {
    const skipped = <u64>distance(major0, first) * rise + error;
    const climbed = <u32>(skipped / length);
    minor += <i32>climbed * direction;
    error = <u32>skipped - climbed * length;
  }
  const slack = length - rise;
  for (let major = first; major <= last; major++) {
    if (steep) surface.pixel(minor, major, colour);
    else surface.pixel(major, minor, colour);
    if (error >= slack) {
      error -= slack;
      minor += direction;
    } else {
      error += rise;
    }
  }
}
