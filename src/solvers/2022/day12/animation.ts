import { Colour, mix } from "tinsel-ds/graphics";
import { Char } from "tinsel-ds/puzzle";
import { BERRY, dim, GOLD, GridView, HOLLY, ICE, SNOW, Stage } from "tinsel-ds/scenes";
import { Hill } from "./hill";

/** The search spreads from the summit, and then both climbs are walked. */
export function animate(hill: Hill): void {
  hill.search();
  const heights = hill.heights;
  const stage = new Stage("Down from the summit");
  const view = GridView.of(heights);
  for (let y = 0; y < heights.height; y++) {
    for (let x = 0; x < heights.width; x++) view.fill(x, y, dim(shade(heights.at(x, y)), 80));
  }

  stage.pace(hill.stepsFrom(hill.start) + 1, 6);
  for (let first = 0, end = 0; first < hill.reached; first = end) {
    const steps = hill.stepsFrom(hill.order[first]);
    for (; end < hill.reached && hill.stepsFrom(hill.order[end]) === steps; end++) {
      view.fillCell(hill.order[end], ICE);
    }
    stage.count(steps, "steps");
    stage.advance();
    for (let index = first; index < end; index++) {
      view.fillCell(hill.order[index], shade(heights[hill.order[index]]));
    }
  }

  stage.setTitle("The climb from S");
  climb(stage, view, hill, hill.start, BERRY);
  stage.setTitle("The best trail");
  climb(stage, view, hill, hill.nearestLowland(), GOLD);
}

function climb(stage: Stage, view: GridView, hill: Hill, from: i32, colour: Colour): void {
  const heights = hill.heights;
  const steps = hill.stepsFrom(from);
  stage.pace(steps, 3);
  for (let step = 1, cell = from; step <= steps; step++) {
    const next = hill.nextFrom(cell);
    view.stroke(heights.x(cell), heights.y(cell), heights.x(next), heights.y(next), colour);
    cell = next;
    stage.count(step, "steps");
    stage.advance();
  }
  stage.show(30);
}

/** From a dark green valley to snow. */
function shade(height: i32): Colour {
  return mix(dim(HOLLY, 112), SNOW, (height - Char.LowerA) * 10);
}
