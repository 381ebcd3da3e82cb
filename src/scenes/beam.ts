// Light spreading through a field of mirrors: a white front, and a trail that cools behind it.

import { Colour, mix } from "../graphics/index";
import { Char } from "../puzzle/char";
import { Grid, stepX, stepY } from "../puzzle/grid";
import { List } from "../puzzle/list";
import { GridView } from "./grid-view";
import { BERRY, dim, EMBER, GOLD, ICE, MIST, SLATE, SNOW } from "./palette";
import { Stage } from "./stage";

const SECONDS = 10;
/** Tiles behind the front over which a beam cools. */
const TRAIL = 12;
/** From this cell size on, mirrors are drawn as lines. */
const DETAILED_CELL = 5;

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
      for (let move = tail; move < front; move++) this.drawMove(move, now - this.times[move]);
      while (tail < front && now - this.times[tail] >= TRAIL) tail++;
      stage.status(`${lit} tiles`);
      stage.catchUp();
    }
  }

  private drawField(): void {
    const grid = this.grid;
    const view = this.view;
    const width = view.left(grid.width) - view.left(0);
    const height = view.top(grid.height) - view.top(0);
    view.clear();
    for (let y = 0; y < grid.height; y++) {
      for (let x = 0; x < grid.width; x++) this.drawTile(x, y, SLATE);
    }
    this.stage.canvas.clip(view.left(0), view.top(0), width, height);
  }

  private drawMove(move: i32, age: i32): void {
    const x = this.grid.x(this.cells[move]);
    const y = this.grid.y(this.cells[move]);
    const direction = this.directions[move];
    const cold = dim(direction & 1 ? EMBER : BERRY, 170);
    const colour = age < 2 ? SNOW : mix(GOLD, cold, (age * 256) / TRAIL);
    const view = this.view;
    const toX = view.centreX(x + stepX(direction));
    const toY = view.centreY(y + stepY(direction));
    const left = min(view.centreX(x), toX);
    const top = min(view.centreY(y), toY);
    const width = abs(view.centreX(x) - toX) + 1;
    const height = abs(view.centreY(y) - toY) + 1;
    this.stage.canvas.fillRect(left, top, width, height, colour);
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
