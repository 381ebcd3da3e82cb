// The largest rectangle between two corners of a loop of tiles. In part 1 only corners with no
// other further out in both directions can win, which leaves four staircases to pair up. Part 2
// sweeps down the rows that hold corners. Each corner passed keeps the stretch of columns that
// has been inside the loop all the way down from it, and retires once it cannot beat the best.

import { Char, List, progress, Scanner } from "tinsel-ds/puzzle";
import { animate } from "./day09/animation";
import { Corner, FARTHEST, Loop, Rectangle } from "./day09/loop";
import { Stretches, Sweep } from "./day09/sweep";

export const title = "Movie Theater";

/** A corner above the sweep, and the columns that a rectangle from it can still take. */
@final
class Anchor {
  left: i32 = -FARTHEST;
  right: i32 = FARTHEST;

  constructor(readonly corner: Corner) {}
}

export function parse(input: Uint8Array): Loop {
  const scanner = new Scanner(input);
  const corners = new List<Corner>();
  for (let line = 1; !scanner.atEnd; line++) {
    const x = scanner.signed(-FARTHEST, FARTHEST);
    scanner.expect(Char.Comma);
    const corner = new Corner(x, scanner.signed(-FARTHEST, FARTHEST), line);
    scanner.endLine();
    // An edge of no length adds nothing to the loop.
    if (corners.isEmpty || !corner.isAt(corners.last)) corners.push(corner);
  }
  if (corners.length > 1 && corners.last.isAt(corners[0])) corners.pop();
  if (corners.length < 2) scanner.expected("a second corner");
  return new Loop(corners);
}

export function part1(loop: Loop): i64 {
  return largestAnywhere(loop).area;
}

export function part2(loop: Loop): i64 {
  return largestInside(loop).area;
}

export function render(loop: Loop): void {
  animate(loop, largestAnywhere(loop), largestInside(loop));
}

function largestAnywhere(loop: Loop): Rectangle {
  const best = new Rectangle(loop.corners[0]);
  for (let side = -1; side <= 1; side += 2) {
    const upper = staircase(loop.byRow, true, side);
    const lower = staircase(loop.byRow, false, -side);
    for (let top = 0; top < upper.length; top++) {
      for (let bottom = 0; bottom < lower.length; bottom++) best.offer(upper[top], lower[bottom]);
    }
  }
  return best;
}

/** The corners that lie further to one `side`, -1 or 1, than all that come before them. */
function staircase(byRow: List<Corner>, downwards: bool, side: i32): List<Corner> {
  const steps = new List<Corner>();
  for (let index = 0; index < byRow.length; index++) {
    const corner = byRow[downwards ? index : byRow.length - 1 - index];
    if (steps.isEmpty || corner.x * side > steps.last.x * side) steps.push(corner);
  }
  return steps;
}

function largestInside(loop: Loop): Rectangle {
  loop.trace();
  const best = new Rectangle(loop.corners[0]);
  const byRow = loop.byRow;
  const anchors = new List<Anchor>();
  const sweep = new Sweep(loop);
  for (let first = 0, end = 0; sweep.advance(); first = end) {
    // A row holds all the tiles of the rows skipped above it, so only the narrower need be met.
    narrow(anchors, 0, sweep.skippedRows ? sweep.above : sweep.row);
    const older = anchors.length;
    for (; end < byRow.length && byRow[end].y === sweep.y; end++) {
      anchors.push(new Anchor(byRow[end]));
    }
    narrow(anchors, older, sweep.row);

    const y = sweep.y;
    const bottom = byRow.last.y;
    for (let index = anchors.length - 1; index >= 0; index--) {
      const anchor = anchors[index];
      const corner = anchor.corner;
      const widest = <u64>(<u32>(max(corner.x - anchor.left, anchor.right - corner.x) + 1));
      if (widest * <u32>(y - corner.y + 1) > <u64>best.area) {
        for (let other = first; other < end; other++) {
          const x = byRow[other].x;
          if (anchor.left <= x && x <= anchor.right) best.offer(corner, byRow[other]);
        }
      } else if (widest * <u32>(bottom - corner.y + 1) <= <u64>best.area) {
        anchors.swapRemove(index);
      }
    }
    progress(end, byRow.length);
  }
  return best;
}

/** Cuts the anchors from `first` on down to the stretch below their corner. Without one, they go. */
function narrow(anchors: List<Anchor>, first: i32, stretches: Stretches): void {
  // The last stretch found. Anchors that follow each other often share one.
  let left = 0;
  let right = -1;
  for (let index = anchors.length - 1; index >= first; index--) {
    const anchor = anchors[index];
    const x = anchor.corner.x;
    if (x < left || x > right) {
      const stretch = stretches.find(x);
      if (stretch < 0) {
        anchors.swapRemove(index);
        continue;
      }
      left = stretches.left(stretch);
      right = stretches.right(stretch);
    }
    if (anchor.left < left) anchor.left = left;
    if (anchor.right > right) anchor.right = right;
  }
}
