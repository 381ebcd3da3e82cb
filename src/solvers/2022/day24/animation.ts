import { Colour } from "tinsel-ds/graphics";
import { Char, mod } from "tinsel-ds/puzzle";
import { dim, FLOOR, GOLD, GridView, HOLLY, ICE, MIST, Stage } from "tinsel-ds/scenes";
import { Expedition, Valley } from "./valley";

const STORM: Colour = dim(ICE, 88);

/** The blizzards, and every cell in which the expedition could be, over the three trips. */
export function animate(valley: Valley, minutes: i32): void {
  const stage = new Stage("Through the blizzards");
  const view = GridView.of(valley.map);
  view.fillAll(valley.map, Char.Hash, MIST);
  stage.pace(minutes, 8);
  for (let trip = 0, minute = 0; trip < 3; trip++) {
    const returning = trip === 1;
    const expedition = new Expedition(valley, minute, returning);
    while (!expedition.isBesideGoal) {
      expedition.advance();
      if (!stage.step()) continue;
      draw(view, valley, expedition, returning ? HOLLY : GOLD);
      stage.count(expedition.minute, "min");
      stage.catchUp();
    }
    minute = expedition.minute + 1;
  }
  stage.count(minutes, "min");
  stage.show();
}

function draw(view: GridView, valley: Valley, expedition: Expedition, colour: Colour): void {
  const map = valley.map;
  const width = valley.width;
  const minute = expedition.minute;
  for (let y = 0; y < valley.height; y++) {
    const row = map.index(1, y + 1);
    const risingRow = map.index(1, mod(y + minute, valley.height) + 1);
    const fallingRow = map.index(1, mod(y - minute, valley.height) + 1);
    let leftward = mod(minute, width);
    let rightward = mod(-minute, width);
    for (let x = 0; x < width; x++) {
      const isStormy =
        map[risingRow + x] === Char.Caret ||
        map[fallingRow + x] === Char.LowerV ||
        map[row + leftward] === Char.Less ||
        map[row + rightward] === Char.Greater;
      view.fill(x + 1, y + 1, isStormy ? STORM : expedition.couldBeAt(x, y) ? colour : FLOOR);
      if (++leftward === width) leftward = 0;
      if (++rightward === width) rightward = 0;
    }
  }
}
