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
    if (sweep.skippedRows) narrow(anchors, sweep.above);
    for (; end < byRow.length && byRow[end].y === sweep.y; end++) {
      anchors.push(new Anchor(byRow[end]));
    }
    narrow(anchors, sweep.row);

    for (let index = anchors.length - 1; index >= 0; index--) {
      const anchor = anchors[index];
      const corner = anchor.corner;
      for (let other = first; other < end; other++) {
        const x = byRow[other].x;
        if (anchor.left <= x && x <= anchor.right) best.offer(corner, byRow[other]);
      }
      const widest = max(corner.x - anchor.left, anchor.right - corner.x) + 1;
      if (<i64>widest * (byRow.last.y - corner.y + 1) <= best.area) anchors.swapRemove(index);
    }
    progress(end, byRow.length);
  }
  return best;
}

/** Cuts each anchor's columns down to the stretch below its corner. Without one, it goes. */
function narrow(anchors: List<Anchor>, stretches: Stretches): void {
  for (let index = anchors.length - 1; index >= 0; index--) {
    const anchor = anchors[index];
    const stretch = stretches.find(anchor.corner.x);
    if (stretch < 0) {
      anchors.swapRemove(index);
      continue;
    }
    anchor.left = max(anchor.left, stretches.left(stretch));
    anchor.right = min(anchor.right, stretches.right(stretch));
  }
}
