// Light spreading through a field of mirrors: a white front, and a trail that cools behind it.

import { Colour, mix } from "../graphics/index";
import { Char } from "../puzzle/char";
import { Grid, stepX, stepY } from "../puzzle/grid";
import { List } from "../puzzle/list";
import { GridView } from "./grid-view";
import { BERRY, dim, EMBER, GOLD, ICE, MIST, NIGHT, PANEL, SLATE, SNOW } from "./palette";
import { STAGE_TOP, STAGE_WIDTH, Stage } from "./stage";

const SECONDS = 10;
/** Tiles behind the front over which a beam cools. */
const TRAIL = 12;
/** From this cell size on, mirrors are drawn as lines. */
const DETAILED_CELL = 5;
const GAUGE_ROOM = 30;
const GAUGE_TOP = STAGE_TOP + 28;
const GAUGE_HEIGHT = 120;

export class BeamScene {
  /** Each move of a beam from one cell to the next, in order of time. */
  private readonly cells: List<i32> = new List<i32>();
  private readonly directions: List<u8> = new List<u8>();
  private readonly times: List<i32> = new List<i32>();
  private readonly stage: Stage;
  private readonly view: GridView;

  constructor(
    title: string,
    private readonly grid: Grid,
  ) {
    this.stage = new Stage(title);
    this.view = new GridView(grid.width, grid.height);
  }

  get moves(): i32 {
    return this.cells.length;
  }

  /** Records that a beam leaves a cell. */
  leave(cell: i32, direction: i32, time: i32): void {
    this.cells.push(cell);
    this.directions.push(<u8>direction);
    this.times.push(time);
  }

  cellOf(move: i32): i32 {
    return this.cells[move];
  }

  directionOf(move: i32): i32 {
    return this.directions[move];
  }

  timeOf(move: i32): i32 {
    return this.times[move];
  }

  play(): void {
    const stage = this.stage;
    this.drawField();
    const isLit = new StaticArray<bool>(this.grid.cells.length);
    const duration = this.times.last + TRAIL + 1;
    let lit = 0;
    let front = 0;
    let tail = 0;
    stage.pace(duration, SECONDS);
    for (let now = 0; now < duration; now++) {
      for (; front < this.moves && this.times[front] <= now; front++) {
        // The first move comes from outside the field.
        if (front > 0 && !isLit[this.cells[front]]) lit++;
        isLit[this.cells[front]] = true;
      }
      if (!stage.step()) continue;
      this.clipToField();
      for (let move = tail; move < front; move++) this.drawMove(move, now - this.times[move]);
      while (tail < front && now - this.times[tail] >= TRAIL) tail++;
      stage.status(`${lit} tiles`);
      this.drawGauges(now + 1, duration, lit);
      stage.catchUp();
    }
    stage.hold();
  }

  /** Beside a field that leaves room: the time that has passed, and the share that is lit. */
  private drawGauges(now: i32, duration: i32, lit: i32): void {
    const margin = this.view.left(0);
    if (margin < GAUGE_ROOM) return;
    const share = (lit * 100) / (this.grid.width * this.grid.height);
    this.drawGauge(margin >> 1, "time", <i32>((<i64>now * 100) / duration), ICE);
    this.drawGauge(STAGE_WIDTH - (margin >> 1), "lit", share, EMBER);
  }

  private drawGauge(x: i32, name: string, percent: i32, colour: Colour): void {
    const canvas = this.stage.canvas;
    const bottom = GAUGE_TOP + GAUGE_HEIGHT;
    const filled = (percent * GAUGE_HEIGHT) / 100;
    canvas.centredText(name, x, GAUGE_TOP - 14, MIST);
    canvas.fillRect(x - 3, GAUGE_TOP, 6, GAUGE_HEIGHT - filled, PANEL);
    canvas.fillRect(x - 3, bottom - filled, 6, filled, colour);
    canvas.fillRect(x - 12, bottom + 4, 24, 10, NIGHT);
    canvas.centredText(`${percent}%`, x, bottom + 4, colour);
  }

  private clipToField(): void {
    const view = this.view;
    const width = view.left(view.columns) - view.left(0);
    this.stage.canvas.clip(view.left(0), view.top(0), width, view.top(view.rows) - view.top(0));
  }

  private drawField(): void {
    const grid = this.grid;
    this.view.clear();
    for (let y = 0; y < grid.height; y++) {
      for (let x = 0; x < grid.width; x++) this.drawTile(x, y, SLATE);
    }
  }

  private drawMove(move: i32, age: i32): void {
    const x = this.grid.x(this.cells[move]);
    const y = this.grid.y(this.cells[move]);
    const direction = this.directions[move];
    const cold = dim(direction & 1 ? EMBER : BERRY, 170);
    const colour = age < 2 ? SNOW : mix(GOLD, cold, (age * 256) / TRAIL);
    const view = this.view;
    view.stroke(x, y, x + stepX(direction), y + stepY(direction), colour);
    this.drawTile(x, y, view.cellSize < DETAILED_CELL ? MIST : ICE);
  }

  private drawTile(x: i32, y: i32, colour: Colour): void {
    const tile = this.grid.at(x, y);
    if (tile === Char.Dot || !this.grid.contains(x, y)) return;
    const reach = this.view.cellSize < DETAILED_CELL ? 0 : (this.view.cellSize - 1) >> 1;
    const dx = tile === Char.Pipe ? 0 : reach;
    const dy = tile === Char.Minus ? 0 : tile === Char.Slash ? -reach : reach;
    const centreX = this.view.centreX(x);
    const centreY = this.view.centreY(y);
    if (reach === 0) this.stage.canvas.pixel(centreX, centreY, colour);
    else this.stage.canvas.line(centreX - dx, centreY - dy, centreX + dx, centreY + dy, colour);
  }
}
