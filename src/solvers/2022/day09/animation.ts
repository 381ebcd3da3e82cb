import { stepX, stepY } from "tinsel-ds/puzzle";
import { GridView, ramp, SLATE, Stage } from "tinsel-ds/scenes";
import { Motions, Rope } from "./rope";

/** The trail of the short rope's tail, and over it that of the long rope's. */
export function animate(motions: Motions): void {
  const stage = new Stage("Two knots");
  const view = new GridView(motions.width, motions.height);
  view.clear();
  drag(stage, view, motions, 2);
  stage.show(45);
  stage.setTitle("Ten knots");
  drag(stage, view, motions, 10);
  stage.show();
}

function drag(stage: Stage, view: GridView, motions: Motions, knots: i32): void {
  const rope = new Rope(motions, knots);
  const count = motions.lengths.length;
  stage.pace(motions.steps, 5);
  for (let motion = 0; motion < count; motion++) {
    const direction = motions.directions[motion];
    const colour = knots === 2 ? SLATE : ramp(motion, count);
    for (let steps = motions.lengths[motion]; steps > 0; steps--) {
      rope.pull(stepX(direction), stepY(direction));
      view.fillCell(rope.tail, colour);
      stage.count(rope.places, "places");
      stage.advance();
    }
  }
}
