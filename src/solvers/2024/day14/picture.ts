// The picture is the moment at which the most robots stand next to another. They must be more than
// half, and in more pairs than chance brings together: a few robots, or a small room, always make
// some neighbours.

import { Grid, inputError, lcm, progress } from "tinsel-ds/puzzle";
import { Axis } from "./axis";
import { countMeetings } from "./meetings";

/** How seldom chance alone may make as many pairs, in all the moments of a room. */
const LIKELIHOOD: f32 = 0.001;

/** The second of the picture. A room that has none is an `input` error. */
export function findPicture(x: Axis, y: Axis): i32 {
  const floor = new Floor(x, y);
  let second = -1;
  if (floor.leastPairs <= 2 * x.robots) {
    second = atHuddle(floor);
    if (second < 0) second = amongAllMoments(floor);
  }
  if (second < 0) inputError(1, "the robots never gather into a picture");
  return second;
}

function atHuddle(floor: Floor): i32 {
  const huddleX = floor.x.huddle();
  const huddleY = floor.y.huddle();
  if (huddleX < 0 || huddleY < 0) return -1;
  for (let second = huddleX; second < floor.period; second += floor.x.size) {
    if (second % floor.y.size === huddleY && floor.robotsInPicture(second) > 0) return second;
  }
  return -1;
}

function amongAllMoments(floor: Floor): i32 {
  const robots = floor.x.robots;
  const meetings = countMeetings(floor.x, floor.y);
  let best = -1;
  for (let second = 0, most = 0; second < floor.period && most < robots; second++) {
    progress(second, floor.period);
    const pairs = meetings[(second % floor.x.size) * floor.y.size + (second % floor.y.size)];
    if (pairs < floor.leastPairs || 2 * pairs <= max(most, robots >> 1)) continue;
    const touching = floor.robotsInPicture(second);
    if (touching <= most) continue;
    most = touching;
    best = second;
  }
  return best;
}

@final
class Floor {
  readonly period: i32;
  readonly leastPairs: i32;
  /** Marks where robots stand while they are counted; otherwise all zero. */
  private readonly tiles: Grid;

  constructor(
    readonly x: Axis,
    readonly y: Axis,
  ) {
    const period = <i32>lcm(x.size, y.size);
    this.period = period;
    // Robots that all start in one corner keep coming back to it, and are as crowded there.
    this.leastPairs = beyondChance(x.robots, x.span * y.span, period);
    this.tiles = new Grid(x.size, y.size, 1);
  }

  /** How many robots have another beside, above or below them. 0 if that is no picture. */
  robotsInPicture(second: i32): i32 {
    const tiles = this.tiles;
    const xs = this.x.at(second);
    const ys = this.y.at(second);
    for (let robot = 0; robot < xs.length; robot++) tiles[tiles.index(xs[robot], ys[robot])] = 1;
    let touching = 0;
    for (let robot = 0; robot < xs.length; robot++) {
      touching += <i32>(neighbours(tiles, tiles.index(xs[robot], ys[robot])) > 0);
    }
    let pairs = 0;
    for (let robot = 0; robot < xs.length; robot++) {
      const cell = tiles.index(xs[robot], ys[robot]);
      if (tiles[cell] !== 0) pairs += neighbours(tiles, cell);
      tiles[cell] = 0;
    }
    return 2 * touching > xs.length && pairs >= this.leastPairs ? touching : 0;
  }
}

/** The fewest pairs of neighbours that robots strewn over `area` hardly ever make. */
function beyondChance(robots: i32, area: i32, moments: i32): i32 {
  // Their number is about Poisson, and Chernoff's bound on its tail is e^(k - mean) (mean / k)^k.
  const most = 2 * robots;
  const mean = (<f32>most * <f32>robots) / <f32>area;
  const limit = Mathf.log(<f32>moments / LIKELIHOOD);
  let likely = <i32>min<f32>(mean, <f32>most);
  let unlikely = most + 1;
  while (unlikely - likely > 1) {
    const pairs = (likely + unlikely) >> 1;
    const surprise = <f32>pairs * Mathf.log(<f32>pairs / mean) - <f32>pairs + mean;
    if (surprise > limit) unlikely = pairs;
    else likely = pairs;
  }
  return unlikely;
}

function neighbours(tiles: Grid, cell: i32): i32 {
  const stride = tiles.stride;
  return <i32>tiles[cell - 1] + tiles[cell + 1] + tiles[cell - stride] + tiles[cell + stride];
}
