// Circles and rounded rectangles: the pixels within a radius of a box, which for a circle is a
// single pixel. The hardware's square root gives each row's width, so only visible rows cost time.

import { squareRoot } from "../hardware/square-root";
import { Colour } from "./colour";
import { fillBox, Surface, saturate } from "./surface";

/** The box's edges are inclusive. The outline is the filled shape's outermost pixels. */
export function drawRounded(
  surface: Surface,
  left: i64,
  top: i64,
  right: i64,
  bottom: i64,
  radius: i32,
  filled: bool,
  colour: Colour,
): void {
  if (radius < 0) return;
  const first = max(saturate(top - radius), surface.clipTop);
  const last = min(saturate(bottom + radius), surface.clipBottom - 1);
  for (let y = first, next = 0; y <= last; y = next) {
    // The rows between the corners are all alike, and are drawn at once.
    const straight = <i64>y > top && <i64>y < bottom;
    next = straight ? saturate(bottom) : y + 1;
    const away = <u32>max(max(top - y, <i64>y - bottom), <i64>0);
    const outer = reach(radius, away);
    const start = saturate(left - outer);
    const end = saturate(right + outer + 1);
    if (filled || <i64>y === top - radius || <i64>y === bottom + radius) {
      fillBox(surface, start, y, end, next, colour);
      continue;
    }
    // Each side reaches in as far as the next row out, and is at least a pixel thick.
    const inner = straight ? outer : min(reach(radius, away + 1) + 1, outer);
    fillBox(surface, start, y, saturate(left - inner + 1), next, colour);
    fillBox(surface, saturate(right + inner), y, end, next, colour);
  }
}

/** How far the shape extends sideways at `away` rows from the box. The radius gets half a pixel. */
function reach(radius: i32, away: u32): i64 {
  if (away === 0) return radius;
  return squareRoot(<u64>radius * (<u64>radius + 1) - <u64>away * away);
}
