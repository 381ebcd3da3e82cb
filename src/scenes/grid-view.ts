import { Canvas, Colour, topScreen } from "../graphics/index";
import { Grid } from "../puzzle/grid";
import { FLOOR } from "./palette";
import { STAGE_HEIGHT, STAGE_TOP, STAGE_WIDTH } from "./stage";

const LARGEST_CELL = 24;
const PADDING = 2;
const FRACTION_BITS = 16;
/** From this size on, cells are whole pixels wide, so that all look alike. */
const EVEN_CELL = 3;
const TILE_CELL = 8;

/**
 * Fits a grid of any size into the middle of an area, by default the whole stage. Make the `Stage`
 * first. Fills and dots outside the grid are ignored.
 */
@final
export class GridView {
  /** A cell's side in pixels, rounded down, but at least 1. */
  readonly cellSize: i32;
  private readonly canvas: Canvas = topScreen();
  private readonly scale: i32;
  private readonly originX: i32;
  private readonly originY: i32;
  /** The border round the cells that `fillCell` and `dotCell` are given. It is not shown. */
  private margin: i32 = 0;

  constructor(
    readonly columns: i32,
    readonly rows: i32,
    areaLeft: i32 = 0,
    areaTop: i32 = STAGE_TOP,
    areaWidth: i32 = STAGE_WIDTH,
    areaHeight: i32 = STAGE_HEIGHT,
  ) {
    const across = ((areaWidth - 2 * PADDING) << FRACTION_BITS) / max(columns, 1);
    const down = ((areaHeight - 2 * PADDING) << FRACTION_BITS) / max(rows, 1);
    let scale = min(min(across, down), LARGEST_CELL << FRACTION_BITS);
    const whole = scale >> FRACTION_BITS;
    if (whole >= EVEN_CELL) scale = whole << FRACTION_BITS;
    this.cellSize = max(whole, 1);
    this.scale = scale;
    this.originX = areaLeft + ((areaWidth - ((columns * scale) >> FRACTION_BITS)) >> 1);
    this.originY = areaTop + ((areaHeight - ((rows * scale) >> FRACTION_BITS)) >> 1);
  }

  /** A view that takes `grid`'s cell indices, with its floor laid. */
  static of(grid: Grid): GridView {
    const view = new GridView(grid.width, grid.height);
    view.margin = grid.margin;
    view.clear();
    return view;
  }

  left(x: i32): i32 {
    return this.originX + ((x * this.scale) >> FRACTION_BITS);
  }

  top(y: i32): i32 {
    return this.originY + ((y * this.scale) >> FRACTION_BITS);
  }

  centreX(x: i32): i32 {
    return this.left(x) + (this.cellSize >> 1);
  }

  centreY(y: i32): i32 {
    return this.top(y) + (this.cellSize >> 1);
  }

  /** Covers the whole grid. */
  clear(colour: Colour = FLOOR): void {
    const gap = <i32>(this.cellSize >= TILE_CELL);
    const width = max(this.left(this.columns) - this.originX, 1) + gap;
    const height = max(this.top(this.rows) - this.originY, 1) + gap;
    this.canvas.fillRect(this.originX, this.originY, width, height, colour);
  }

  /** Fills a cell. Large cells become tiles, with a gap between them. */
  fill(x: i32, y: i32, colour: Colour): void {
    if (!this.contains(x, y)) return;
    const left = this.left(x);
    const top = this.top(y);
    const size = this.cellSize;
    if (size >= TILE_CELL) {
      this.canvas.fillRoundRect(left + 1, top + 1, size - 1, size - 1, size >> 3, colour);
      return;
    }
    const width = max(this.left(x + 1) - left, 1);
    const height = max(this.top(y + 1) - top, 1);
    if (width * height === 1) this.canvas.pixel(left, top, colour);
    else this.canvas.fillRect(left, top, width, height, colour);
  }

  /** Like `fill`, for a cell index. */
  fillCell(cell: i32, colour: Colour): void {
    const row = cell / this.stride;
    this.fill(cell - row * this.stride - this.margin, row - this.margin, colour);
  }

  /** Fills every cell of `grid` that holds `byte`. */
  fillAll(grid: Grid, byte: i32, colour: Colour): void {
    for (let y = 0; y < grid.height; y++) {
      for (let x = 0; x < grid.width; x++) {
        if (<i32>grid.at(x, y) === byte) this.fill(x, y, colour);
      }
    }
  }

  /** A disc on a cell, large enough to find even where cells are single pixels. */
  dot(x: i32, y: i32, colour: Colour): void {
    if (!this.contains(x, y)) return;
    this.canvas.fillCircle(this.centreX(x), this.centreY(y), max(this.cellSize / 3, 2), colour);
  }

  /** Like `dot`, for a cell index. */
  dotCell(cell: i32, colour: Colour): void {
    const row = cell / this.stride;
    this.dot(cell - row * this.stride - this.margin, row - this.margin, colour);
  }

  /** A stroke from one cell's centre to another's in the same row or column. */
  stroke(fromX: i32, fromY: i32, toX: i32, toY: i32, colour: Colour): void {
    const reach = this.cellSize >> 3;
    const left = this.centreX(min(fromX, toX)) - reach;
    const top = this.centreY(min(fromY, toY)) - reach;
    const right = this.centreX(max(fromX, toX)) + reach;
    const bottom = this.centreY(max(fromY, toY)) + reach;
    this.canvas.fillRect(left, top, right - left + 1, bottom - top + 1, colour);
  }

  private get stride(): i32 {
    return this.columns + 2 * this.margin;
  }

  private contains(x: i32, y: i32): bool {
    return <u32>x < <u32>this.columns && <u32>y < <u32>this.rows;
  }
}
