import { Colour } from "tinsel-ds/graphics";
import {
  BERRY,
  dim,
  GOLD,
  HOLLY,
  ICE,
  STAGE_HEIGHT,
  STAGE_TOP,
  STAGE_WIDTH,
  Stage,
} from "tinsel-ds/scenes";
import { Loop, Rectangle } from "./loop";
import { Stretches, Sweep } from "./sweep";

const MARGIN = 6;
const GROWTH_FRAMES = 45;

/** The loop's bounds, fitted to the stage. */
class Plan {
  private readonly left: i32;
  private readonly top: i32;
  private readonly width: i32;
  private readonly height: i32;
  /** `tiles` tiles take `pixels` pixels. */
  private readonly tiles: i32;
  private readonly pixels: i32;

  constructor(loop: Loop) {
    let left = i32.MAX_VALUE;
    let right = i32.MIN_VALUE;
    for (let index = 0; index < loop.corners.length; index++) {
      left = min(left, loop.corners[index].x);
      right = max(right, loop.corners[index].x);
    }
    const width = right - left;
    const height = loop.byRow.last.y - loop.byRow[0].y;
    const wide =
      <i64>width * (STAGE_HEIGHT - 2 * MARGIN) > <i64>height * (STAGE_WIDTH - 2 * MARGIN);
    this.left = left;
    this.top = loop.byRow[0].y;
    this.width = width;
    this.height = height;
    this.tiles = wide ? width : height;
    this.pixels = (wide ? STAGE_WIDTH : STAGE_HEIGHT) - 2 * MARGIN;
  }

  x(column: i32): i32 {
    return (STAGE_WIDTH - this.scale(this.width)) / 2 + this.scale(column - this.left);
  }

  y(row: i32): i32 {
    return STAGE_TOP + (STAGE_HEIGHT - this.scale(this.height)) / 2 + this.scale(row - this.top);
  }

  private scale(length: i32): i32 {
    return <i32>((<i64>length * this.pixels) / this.tiles);
  }
}

/** Traces the loop, fills it as the sweep goes down, and draws both parts' rectangles. */
export function animate(loop: Loop, anywhere: Rectangle, inside: Rectangle): void {
  const stage = new Stage("The loop");
  const plan = new Plan(loop);
  const corners = loop.corners;
  stage.pace(corners.length, 3);
  for (let index = 0; index < corners.length; index++) {
    drawEdge(stage, plan, loop, index);
    stage.count(index + 1, "corners");
    stage.advance();
  }

  const sweep = new Sweep(loop);
  stage.pace(plan.y(loop.byRow.last.y) - plan.y(loop.byRow[0].y), 2);
  for (let y = plan.y(loop.byRow[0].y); sweep.advance(); ) {
    for (; y < plan.y(sweep.y); y++) {
      fillRow(stage, plan, sweep.above, y);
      stage.advance();
    }
  }
  for (let index = 0; index < corners.length; index++) drawEdge(stage, plan, loop, index);

  stage.setTitle("Anywhere");
  outline(stage, plan, anywhere, ICE);
  stage.setTitle("Inside");
  outline(stage, plan, inside, GOLD);
}

function drawEdge(stage: Stage, plan: Plan, loop: Loop, index: i32): void {
  const from = loop.corners[index];
  const to = loop.corners[(index + 1) % loop.corners.length];
  stage.canvas.line(plan.x(from.x), plan.y(from.y), plan.x(to.x), plan.y(to.y), HOLLY);
}

function fillRow(stage: Stage, plan: Plan, stretches: Stretches, y: i32): void {
  for (let stretch = 0; stretch < stretches.length; stretch++) {
    const left = plan.x(stretches.left(stretch));
    stage.canvas.fillRect(left, y, plan.x(stretches.right(stretch)) - left, 1, dim(HOLLY, 72));
  }
}

/** Draws a rectangle's sides, outwards from its two corners. */
function outline(stage: Stage, plan: Plan, rectangle: Rectangle, colour: Colour): void {
  const canvas = stage.canvas;
  const fromX = plan.x(rectangle.from.x);
  const fromY = plan.y(rectangle.from.y);
  const toX = plan.x(rectangle.to.x);
  const toY = plan.y(rectangle.to.y);
  stage.count(rectangle.area, "tiles");
  for (let frame = 1; frame <= GROWTH_FRAMES; frame++) {
    const across = ((toX - fromX) * frame) / GROWTH_FRAMES;
    const down = ((toY - fromY) * frame) / GROWTH_FRAMES;
    canvas.line(fromX, fromY, fromX + across, fromY, colour);
    canvas.line(fromX, fromY, fromX, fromY + down, colour);
    canvas.line(toX, toY, toX - across, toY, colour);
    canvas.line(toX, toY, toX, toY - down, colour);
    canvas.fillCircle(fromX, fromY, 2, BERRY);
    canvas.fillCircle(toX, toY, 2, BERRY);
    stage.show();
  }
  stage.show(GROWTH_FRAMES);
}
