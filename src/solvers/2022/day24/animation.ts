import { Colour } from "tinsel-ds/graphics";
import { Char } from "tinsel-ds/puzzle";
import { dim, GOLD, GridView, HOLLY, ICE, MIST, Stage } from "tinsel-ds/scenes";
import { Expedition, Valley } from "./valley";

const STORM: Colour = dim(ICE, 88);
const CALM: Colour = dim(ICE, 24);

/** The blizzards, and every cell in which the expedition could be, over the three trips. */
export function animate(valley: Valley, minutes: i32): void {
  const stage = new Stage("Through the blizzards");
  const view = GridView.of(valley.map);
  view.fillAll(valley.map, Char.Hash, MIST);
  const shown = new StaticArray<Colour>(valley.width * valley.height);
  stage.pace(minutes, 8);
  for (let trip = 0, minute = 0; trip < 3; trip++) {
    const returning = trip === 1;
    const expedition = new Expedition(valley, minute, returning);
    while (!expedition.isBesideGoal) {
      expedition.advance();
      if (!stage.step()) continue;
      draw(view, shown, expedition, returning ? HOLLY : GOLD);
      stage.count(expedition.minute, "min");
      stage.catchUp();
    }
    minute = expedition.minute + 1;
  }
  stage.count(minutes, "min");
  stage.show();
}

/** `shown` has each cell's colour on the screen, so that only changes are drawn. */
function draw(
  view: GridView,
  shown: StaticArray<Colour>,
  expedition: Expedition,
  colour: Colour,
): void {
  const valley = expedition.valley;
  const width = valley.width;
  const calm = expedition.calmCells();
  for (let y = 0; y < valley.height; y++) {
    for (let word = 0; word < valley.words; word++) {
      const at = valley.wordAt(word, y);
      let reached = expedition.cells[at];
      let clear = calm[at];
      for (let x = 32 * word, end = min(x + 32, width); x < end; x++, reached >>= 1, clear >>= 1) {
        const wanted = reached & 1 ? colour : clear & 1 ? CALM : STORM;
        if (shown[y * width + x] === wanted) continue;
        shown[y * width + x] = wanted;
        view.fill(x + 1, y + 1, wanted);
      }
    }
  }
}
