// A map on which something is looked for: a walker with its trail, or a search spreading out.

import { BOLD_FONT, Colour, mix, SMALL_FONT } from "../graphics/index";
import { Char } from "../puzzle/char";
import { ARROWS, Direction, Grid, stepX, stepY } from "../puzzle/grid";
import { List } from "../puzzle/list";
import { GridView } from "./grid-view";
import { BERRY, dim, FLOOR, GOLD, ICE, MIST, NIGHT, PANEL, ramp, SLATE, SNOW } from "./palette";
import { Stage } from "./stage";

const WALK_SECONDS = 9;
const FLOOD_SECONDS = 6;
const TRACE_SECONDS = 2;
const OPENING_FRAMES = 30;
/** From this cell size on, cells have room for shapes and letters. */
const DETAILED_CELL = 8;
const NO_COLOUR: Colour = 0;

export class MazeScene {
  private readonly stage: Stage;
  private readonly view: GridView;
  /** By byte: the colour of the cells that stand out. */
  private readonly marks: StaticArray<Colour> = new StaticArray<Colour>(256);
  /** By cell: a bit for each `Direction` in which the trail leaves it. */
  private readonly trail: StaticArray<u8>;
  /** Marked cells that there is only one of, which must show however small cells are. */
  private readonly landmarks: List<i32> = new List<i32>();

  constructor(
    title: string,
    private readonly grid: Grid,
  ) {
    this.stage = new Stage(title);
    this.view = GridView.of(grid);
    this.trail = new StaticArray<u8>(grid.cells.length);
  }

  /** Makes the cells that hold `byte` stand out. */
  mark(byte: u8, colour: Colour): void {
    this.marks[byte] = colour;
    if (this.grid.count(byte) === 1) this.landmarks.push(this.grid.find(byte));
  }

  /** Walks along neighbouring cells. One that `backtracks` winds its trail in on the way back. */
  walk(cells: i32[], backtracks: bool): void {
    this.open(SLATE);
    this.stage.pace(cells.length - 1, WALK_SECONDS);
    for (let step = 1; step < cells.length; step++) {
      const from = cells[step - 1];
      const to = cells[step];
      const direction = this.directionOf(to - from);
      const retreats = backtracks && (<i32>this.trail[from] & (1 << direction)) !== 0;
      this.join(from, direction, !retreats);
      this.drawCell(from, retreats ? dim(BERRY, 90) : this.trodden);
      this.drawCell(to, this.trodden);
      if (!this.stage.step()) continue;
      this.stage.status(`step ${step}`);
      this.drawLandmarks();
      this.drawWalker(to, direction);
      this.stage.catchUp();
    }
  }

  /** Colours cells in the order in which a search has visited them. */
  flood(cells: List<i32>): void {
    this.open(MIST);
    this.stage.pace(cells.length, FLOOD_SECONDS);
    for (let index = 0; index < cells.length; index++) {
      this.drawCell(cells[index], dim(ramp(index, cells.length), 140));
      this.stage.count(index + 1, "cells seen");
      if (!this.stage.step()) continue;
      this.drawLandmarks();
      this.stage.catchUp();
    }
  }

  /** Lays a route over what is there. */
  trace(route: StaticArray<i32>): void {
    this.stage.pace(route.length - 1, TRACE_SECONDS);
    for (let step = 1; step < route.length; step++) {
      this.join(route[step - 1], this.directionOf(route[step] - route[step - 1]), true);
      this.drawCell(route[step - 1], this.isDetailed ? NO_COLOUR : SNOW);
      this.drawCell(route[step], this.isDetailed ? NO_COLOUR : SNOW);
      this.stage.advance();
    }
    this.drawLandmarks();
  }

  finish(verdict: string, colour: Colour): void {
    this.stage.status(verdict, colour);
    this.stage.hold();
  }

  private get isDetailed(): bool {
    return this.view.cellSize >= DETAILED_CELL;
  }

  /** Where cells are too small for a line, the trail is their colour. */
  private get trodden(): Colour {
    return this.isDetailed ? PANEL : dim(GOLD, 190);
  }

  private open(wall: Colour): void {
    for (let cell = 0; cell < this.grid.cells.length; cell++) {
      if (this.grid[cell] === Char.Dot && !this.isDetailed) continue;
      this.drawCell(cell, this.grid[cell] === Char.Hash ? wall : mix(FLOOR, PANEL, 128));
    }
    this.drawLandmarks();
    this.stage.show(OPENING_FRAMES);
  }

  private directionOf(step: i32): i32 {
    if (abs(step) === 1) return step > 0 ? Direction.Right : Direction.Left;
    return step > 0 ? Direction.Down : Direction.Up;
  }

  private join(from: i32, direction: i32, joined: bool): void {
    const to = from + this.grid.step(direction);
    this.trail[from] = withBit(this.trail[from], direction, joined);
    this.trail[to] = withBit(this.trail[to], direction ^ 2, joined);
  }

  private drawCell(cell: i32, ground: Colour): void {
    const view = this.view;
    const tile = this.grid[cell];
    const mark = this.marks[tile];
    if (!this.isDetailed) {
      view.fillCell(cell, mark === NO_COLOUR ? ground : mix(ground, mark, 150));
      return;
    }
    const x = this.grid.x(cell);
    const y = this.grid.y(cell);
    if (!this.grid.contains(x, y)) return;
    if (ground !== NO_COLOUR) {
      const side = view.cellSize + 1;
      this.stage.canvas.fillRect(view.left(x), view.top(y), side, side, FLOOR);
      view.fill(x, y, ground);
    }
    this.drawTrail(x, y, this.trail[cell]);
    const arrow = ARROWS.indexOf(String.fromCharCode(tile));
    if (arrow >= 0) this.drawArrow(x, y, arrow, view.cellSize / 3, this.trail[cell] ? ICE : MIST);
    if (mark === NO_COLOUR) return;
    const font = view.cellSize > BOLD_FONT.height + 2 ? BOLD_FONT : SMALL_FONT;
    const canvas = this.stage.canvas;
    canvas.fillCircle(view.centreX(x), view.centreY(y), (view.cellSize >> 1) - 1, mark);
    const left = view.centreX(x) - ((font.width - 1) >> 1);
    canvas.character(tile, left, view.centreY(y) - ((font.height - 1) >> 1), NIGHT, 1, font);
  }

  /** From the middle of a cell to each side that the trail leaves by. */
  private drawTrail(x: i32, y: i32, ways: u8): void {
    const view = this.view;
    this.stage.canvas.clip(view.left(x), view.top(y), view.cellSize + 1, view.cellSize + 1);
    for (let way = 0; way < 4; way++) {
      if ((ways >> <u8>way) & 1) view.stroke(x, y, x + stepX(way), y + stepY(way), GOLD);
    }
    this.stage.resetClip();
  }

  private drawWalker(cell: i32, direction: i32): void {
    const x = this.grid.x(cell);
    const y = this.grid.y(cell);
    if (!this.isDetailed) this.view.fill(x, y, SNOW);
    else if (this.grid.contains(x, y) && this.marks[this.grid[cell]] === NO_COLOUR) {
      this.drawArrow(x, y, direction, (this.view.cellSize >> 1) - 1, SNOW);
    }
  }

  private drawArrow(x: i32, y: i32, direction: i32, reach: i32, colour: Colour): void {
    const dx = stepX(direction) * reach;
    const dy = stepY(direction) * reach;
    const baseX = this.view.centreX(x) - dx / 2;
    const baseY = this.view.centreY(y) - dy / 2;
    const tipX = this.view.centreX(x) + dx;
    const tipY = this.view.centreY(y) + dy;
    this.stage.canvas.fillTriangle(
      tipX,
      tipY,
      baseX - dy,
      baseY - dx,
      baseX + dy,
      baseY + dx,
      colour,
    );
  }

  private drawLandmarks(): void {
    if (this.isDetailed) return;
    for (let index = 0; index < this.landmarks.length; index++) {
      const cell = this.landmarks[index];
      this.view.dotCell(cell, this.marks[this.grid[cell]]);
    }
  }
}

function withBit(bits: i32, bit: i32, set: bool): u8 {
  return <u8>(set ? bits | (1 << bit) : bits & ~(1 << bit));
}
