import { Colour, mix } from "tinsel-ds/graphics";
import { EMBER, FLOOR, GridView, NIGHT, SLATE, SNOW, Stage } from "tinsel-ds/scenes";
import { BOX, BOX_LEFT, BOX_RIGHT, WALL, Warehouse } from "./warehouse";

const FRAMES = 360;

/** Plays the moves, several a frame if they are many. */
export function animate(title: string, warehouse: Warehouse, moves: StaticArray<u8>): void {
  const grid = warehouse.grid;
  const cells = grid.cells;
  const stage = new Stage(title);
  const view = GridView.of(grid);
  const shown = new StaticArray<u8>(cells.length);
  const movesPerStep = moves.length / FRAMES + 1;
  stage.pace(moves.length / movesPerStep, FRAMES / 60);
  for (let done = 0; done < moves.length; ) {
    shown[warehouse.robot] = 0;
    const from = done;
    done = min(done + movesPerStep, moves.length);
    warehouse.follow(moves, from, done);
    for (let cell = 0, end = cells.length; cell < end; cell++) {
      const byte = unchecked(cells[cell]);
      if (byte === unchecked(shown[cell])) continue;
      shown[cell] = byte;
      view.fillCell(cell, colourOf(byte));
    }
    view.fillCell(warehouse.robot, SNOW);
    stage.count(done, "moves");
    stage.advance();
  }
  stage.count(warehouse.gpsSum(), "GPS");
  stage.show(60);
}

function colourOf(byte: u8): Colour {
  if (byte === WALL) return SLATE;
  if (byte === BOX || byte === BOX_LEFT) return EMBER;
  return byte === BOX_RIGHT ? mix(EMBER, NIGHT, 72) : FLOOR;
}
