import { GridView, HOLLY, ICE, PANEL, SNOW, STAGE_WIDTH, Stage } from "tinsel-ds/scenes";
import { COLUMNS, CYCLES, isLit, ROWS, sampledStrength, Trace } from "./tube";

const TUBE_TOP = 56;
const TUBE_HEIGHT = 48;
const TRACK_TOP = 124;
const TRACK_HEIGHT = 16;
const LABEL_LEFT = 8;
const LABEL_RISE = 8;

/** The beam crosses the tube, while the sprite moves along a track under it. */
export function animate(trace: Trace): void {
  const stage = new Stage("Cathode-ray tube");
  const tube = new GridView(COLUMNS, ROWS, 0, TUBE_TOP, STAGE_WIDTH, TUBE_HEIGHT);
  const track = new GridView(COLUMNS, 1, 0, TRACK_TOP, STAGE_WIDTH, TRACK_HEIGHT);
  stage.canvas.text("Screen", LABEL_LEFT, TUBE_TOP - LABEL_RISE, HOLLY);
  stage.canvas.text("Sprite", LABEL_LEFT, TRACK_TOP - LABEL_RISE, ICE);
  tube.clear();
  stage.pace(CYCLES, 8);
  let strength: i64 = 0;
  for (let cycle = 0; cycle < CYCLES; cycle++) {
    const column = cycle % COLUMNS;
    const row = cycle / COLUMNS;
    track.clear();
    for (let x = 0; x < COLUMNS; x++) if (abs(trace[cycle] - x) <= 1) track.fill(x, 0, ICE);
    track.dot(column, 0, SNOW);
    tube.fill(column, row, SNOW);
    strength += sampledStrength(trace, cycle);
    stage.count(strength, "signal");
    stage.advance();
    tube.fill(column, row, isLit(trace, cycle) ? HOLLY : PANEL);
  }
  stage.show();
}
