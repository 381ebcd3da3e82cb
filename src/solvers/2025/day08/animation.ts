import { List } from "tinsel-ds/puzzle";
import {
  dim,
  MIST,
  ramp,
  SNOW,
  STAGE_HEIGHT,
  STAGE_TOP,
  STAGE_WIDTH,
  Stage,
} from "tinsel-ds/scenes";
import { Box, Pair } from "./boxes";

/** The sides of the cube on the screen, and how far its back is drawn right of and above it. */
const WIDTH = 184;
const HEIGHT = 132;
const DEPTH_X = 56;
const DEPTH_Y = 32;

/** The range of one coordinate. */
class Extent {
  private least: i32 = i32.MAX_VALUE;
  private most: i32 = i32.MIN_VALUE;

  include(value: i32): void {
    this.least = min(this.least, value);
    this.most = max(this.most, value);
  }

  scale(value: i32, size: i32): i32 {
    return <i32>((<i64>(value - this.least) * size) / max(this.most - this.least, 1));
  }
}

/** Strings the lights, shortest first, in an oblique view in which far things are dimmer. */
export function animate(boxes: StaticArray<Box>, joins: List<Pair>): void {
  const xs = new Extent();
  const ys = new Extent();
  const zs = new Extent();
  for (let index = 0; index < boxes.length; index++) {
    xs.include(boxes[index].x);
    ys.include(boxes[index].y);
    zs.include(boxes[index].z);
  }

  const stage = new Stage("Playground");
  const canvas = stage.canvas;
  const left = (STAGE_WIDTH - WIDTH - DEPTH_X) / 2;
  const top = STAGE_TOP + (STAGE_HEIGHT - HEIGHT + DEPTH_Y) / 2;
  const columns = new StaticArray<i32>(boxes.length);
  const rows = new StaticArray<i32>(boxes.length);
  for (let index = 0; index < boxes.length; index++) {
    const box = boxes[index];
    columns[box.id] = left + xs.scale(box.x, WIDTH) + zs.scale(box.z, DEPTH_X);
    rows[box.id] = top + ys.scale(box.y, HEIGHT) - zs.scale(box.z, DEPTH_Y);
    canvas.fillRect(columns[box.id], rows[box.id], 1, 1, MIST);
  }

  stage.pace(joins.length, 9);
  for (let index = 0; index < joins.length; index++) {
    const from = joins[index].first;
    const to = joins[index].second;
    const isLast = index === joins.length - 1;
    const colour = isLast ? SNOW : dim(ramp(index, joins.length), 256 - zs.scale(from.z, 160));
    canvas.line(columns[from.id], rows[from.id], columns[to.id], rows[to.id], colour);
    if (isLast) {
      canvas.fillCircle(columns[from.id], rows[from.id], 2, SNOW);
      canvas.fillCircle(columns[to.id], rows[to.id], 2, SNOW);
    }
    stage.count(joins.length - index, isLast ? "group" : "groups");
    stage.advance();
  }
  stage.show();
}
