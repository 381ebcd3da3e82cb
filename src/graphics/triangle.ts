// A filled triangle, row by row. Each row runs from the pixel nearest one edge to the pixel nearest
// the other, both included.

import { Colour } from "./colour";
import { distance } from "./line";
import { fillBox, Surface } from "./surface";

export function drawFilledTriangle(
  surface: Surface,
  x0: i32,
  y0: i32,
  x1: i32,
  y1: i32,
  x2: i32,
  y2: i32,
  colour: Colour,
): void {
  if (y0 <= y1 && y0 <= y2) {
    if (y1 <= y2) fillSorted(surface, x0, y0, x1, y1, x2, y2, colour);
    else fillSorted(surface, x0, y0, x2, y2, x1, y1, colour);
  } else if (y1 <= y2) {
    if (y0 <= y2) fillSorted(surface, x1, y1, x0, y0, x2, y2, colour);
    else fillSorted(surface, x1, y1, x2, y2, x0, y0, colour);
  } else if (y0 <= y1) fillSorted(surface, x2, y2, x0, y0, x1, y1, colour);
  else fillSorted(surface, x2, y2, x1, y1, x0, y0, colour);
}

/** The corners come from top to bottom. */
function fillSorted(
  surface: Surface,
  x0: i32,
  y0: i32,
  x1: i32,
  y1: i32,
  x2: i32,
  y2: i32,
  colour: Colour,
): void {
  const first = max(y0, surface.clipTop);
  const last = min(y2, surface.clipBottom - 1);
  for (let y = first; y <= last; y++) {
    const long = y0 === y2 ? x0 : crossing(x0, y0, x2, y2, y);
    let short = x1;
    if (y < y1) short = crossing(x0, y0, x1, y1, y);
    else if (y > y1) short = crossing(x1, y1, x2, y2, y);
    const other = y0 === y2 ? x2 : long;
    const left = min(min(long, other), short);
    const right = min(max(max(long, other), short), surface.clipRight);
    fillBox(surface, left, y, right + 1, y + 1, colour);
  }
}

/** The column nearest to where an edge, which is not level, crosses row `y`. */
function crossing(topX: i32, topY: i32, bottomX: i32, bottomY: i32, y: i32): i32 {
  const height = <u32>(bottomY - topY);
  const scaled = <u64>(<u32>(y - topY)) * distance(topX, bottomX) + (height >> 1);
  const offset = scaled >> 31 === 0 ? <u32>scaled / height : <u32>(scaled / height);
  return topX < bottomX ? topX + <i32>offset : topX - <i32>offset;
}
