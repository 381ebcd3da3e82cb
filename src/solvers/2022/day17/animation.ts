import { accent, FLOOR, GridView, Stage } from "tinsel-ds/scenes";
import { Chamber, WIDTH } from "./chamber";

/** The foot of the tower is shown in lengths that stand side by side. */
const LENGTHS = 8;
const LENGTH_ROWS = 43;
const PITCH = WIDTH + 1;

export function animate(chamber: Chamber): void {
  const stage = new Stage("The tower");
  const view = new GridView(LENGTHS * PITCH - 1, LENGTH_ROWS);
  for (let x = 0; x < view.columns; x++) {
    if (x % PITCH === WIDTH) continue;
    for (let y = 0; y < LENGTH_ROWS; y++) view.fill(x, y, FLOOR);
  }

  stage.pace(LENGTHS * LENGTH_ROWS, 10);
  for (let height = 0; height < LENGTHS * LENGTH_ROWS; height++) {
    while (chamber.height <= height) dropRock(chamber, view);
    stage.count(chamber.rocks, "rocks");
    stage.advance();
  }
  stage.show();
}

function dropRock(chamber: Chamber, view: GridView): void {
  const colour = accent(chamber.shape);
  chamber.drop();
  for (let rock = chamber.lastRock, row = chamber.lastRow - 1; rock !== 0; rock >>= 8, row++) {
    const right = (row / LENGTH_ROWS) * PITCH + WIDTH - 1;
    const y = LENGTH_ROWS - 1 - (row % LENGTH_ROWS);
    for (let bit = 0; bit < WIDTH; bit++) if ((rock >> bit) & 1) view.fill(right - bit, y, colour);
  }
}
