import { Colour, mix } from "tinsel-ds/graphics";
import { GridView, Palette } from "tinsel-ds/graphics/grid-view";
import { BOX, BOX_LEFT, BOX_RIGHT, WALL, Warehouse } from "./warehouse";

const FRAMES = 360;

/** Plays the moves, several a frame if they are many. */
export function animate(title: string, warehouse: Warehouse, moves: StaticArray<u8>): void {
  const grid = warehouse.grid;
  const cells = grid.cells;
  const steps = grid.steps();
  const view = new GridView(title, grid.width, grid.height, grid.margin);
  const shown = new StaticArray<u8>(cells.length);
  const movesPerStep = moves.length / FRAMES + 1;
  view.pace(moves.length / movesPerStep, FRAMES / 60);
  for (let done = 0; done < moves.length; ) {
    shown[warehouse.robot] = 0;
    for (const end = min(done + movesPerStep, moves.length); done < end; done++) {
      warehouse.move(steps[moves[done]]);
    }
    for (let cell = 0, end = cells.length; cell < end; cell++) {
      const byte = unchecked(cells[cell]);
      if (byte === unchecked(shown[cell])) continue;
      shown[cell] = byte;
      view.paintCell(cell, colourOf(byte));
    }
    view.paintCell(warehouse.robot, Palette.Snow);
    view.setStatus("move", done);
    view.step();
  }
  view.setStatus("GPS", warehouse.gpsSum());
  view.show(60);
}

function colourOf(byte: u8): Colour {
  if (byte === WALL) return Palette.Teal;
  if (byte === BOX || byte === BOX_LEFT) return Palette.Amber;
  return byte === BOX_RIGHT ? mix(Palette.Amber, Palette.Night, 72) : Palette.Floor;
}
