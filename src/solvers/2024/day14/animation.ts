import { Colour, mix } from "tinsel-ds/graphics";
import { GridView, HOLLY, ICE, Stage } from "tinsel-ds/scenes";
import { Axis } from "./axis";

const RUSH_FRAMES = 150;
/** The last second is shown in this many frames, so that the robots glide into the picture. */
const GLIDE_FRAMES = 240;

/** Rushes through the seconds, and slows down into the picture. */
export function animate(x: Axis, y: Axis, picture: i32): void {
  const stage = new Stage("Robots");
  const view = new GridView(x.size, y.size);
  for (let frame = 0; frame < RUSH_FRAMES; frame++) {
    const second = (max(picture - 1, 0) * frame) / (RUSH_FRAMES - 1);
    drawRobots(view, x.at(second), y.at(second), ICE);
    stage.count(second, "seconds");
    stage.show();
  }
  stage.count(picture, "seconds");
  for (let left = GLIDE_FRAMES - 1; left >= 0; left--) {
    const early = (left * left * 256) / (GLIDE_FRAMES * GLIDE_FRAMES);
    drawRobots(view, x.before(picture, early), y.before(picture, early), mix(HOLLY, ICE, early));
    stage.show();
  }
}

function drawRobots(
  view: GridView,
  xs: StaticArray<i32>,
  ys: StaticArray<i32>,
  colour: Colour,
): void {
  view.clear();
  for (let robot = 0; robot < xs.length; robot++) view.fill(xs[robot], ys[robot], colour);
}
