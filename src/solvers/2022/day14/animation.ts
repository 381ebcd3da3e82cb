import { mix } from "tinsel-ds/graphics";
import { EMBER, GOLD, GridView, MIST, STAGE_HEIGHT, STAGE_WIDTH, Stage } from "tinsel-ds/scenes";
import { Cave, Pour } from "./cave";

/** The heap changes shade this many times as it grows. */
const LAYERS = 24;

/** Sand pours until it spills past the rock, after `spill` grains, and then up to `total`. */
export function animate(cave: Cave, spill: i32, total: i32): void {
  const stage = new Stage("Into the abyss");
  // The foot of the final heap is cropped, so that the cave gets the stage's full height.
  const reach = (cave.floor * STAGE_WIDTH) / (2 * STAGE_HEIGHT);
  const left = cave.source - reach;
  const view = new GridView(2 * reach + 1, cave.floor + 1);
  view.clear();
  for (let cell = cave.rock.next(0); cell >= 0; cell = cave.rock.next(cell + 1)) {
    view.fill((cell % cave.stride) - left, cell / cave.stride, MIST);
  }

  const pour = new Pour(cave);
  stage.pace(spill, 5);
  for (let grain = 0; grain < total; grain++) {
    if (grain === spill) {
      stage.show(45);
      stage.setTitle("Onto the floor");
      for (let x = 0; x < view.columns; x++) view.fill(x, cave.floor, MIST);
      stage.pace(total - spill, 7);
    }
    const cell = pour.drop();
    const layer = (grain * LAYERS) / total;
    const colour = grain < spill ? GOLD : mix(EMBER, GOLD, 64 * (layer & 1));
    view.fill((cell % cave.stride) - left, cell / cave.stride, colour);
    stage.count(grain + 1, "grains");
    stage.advance();
  }
  stage.show();
}
