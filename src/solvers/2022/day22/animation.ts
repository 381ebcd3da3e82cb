import { Char } from "tinsel-ds/puzzle";
import { GridView, MIST, PANEL, ramp, SNOW, Stage } from "tinsel-ds/scenes";
import { Notes, Walker } from "./walker";

/** The walk over the flat map, and then over the cube. */
export function animate(notes: Notes): void {
  const stage = new Stage("On the flat");
  follow(stage, notes, false);
  stage.show(60);
  stage.setTitle("Round the cube");
  follow(stage, notes, true);
  stage.show();
}

function follow(stage: Stage, notes: Notes, folded: bool): void {
  const view = GridView.of(notes.map);
  stage.clear();
  view.fillAll(notes.map, Char.Dot, PANEL);
  view.fillAll(notes.map, Char.Hash, MIST);

  const walker = new Walker(notes, folded);
  const moves = notes.distances.length;
  stage.pace(moves, 6);
  for (let move = 0; move < moves; move++) {
    const colour = ramp(move, moves);
    for (let left = walker.shorten(notes.distances[move]); left > 0; left--) {
      view.fillCell(walker.cell, colour);
      if (!walker.walk(1)) break;
    }
    walker.turn(notes.turns[move]);
    view.fillCell(walker.cell, SNOW);
    stage.count(move + 1, "moves");
    stage.advance();
  }
}
