// The input viewer: numbered lines on the top screen, and below it a map with a frame around them.

import { SCREEN_WIDTH } from "../../graphics/index";
import { Button } from "../../hardware/input";
import { BERRY, dim, GOLD, MIST, SLATE, SNOW } from "../../scenes/palette";
import { Puzzle } from "../archive";
import { direction, input, isDragging, rest, takePresses } from "../controls";
import { BODY_TOP, drawFigure, FOOTER_TEXT } from "../draw/frame";
import { clearBottom, drawKey, KEYS_TOP, LOWER_KEYS_TOP, startKeys } from "../draw/keys";
import {
  box,
  canvas,
  LEFT,
  RIGHT,
  SMALL_HEIGHT,
  SMALL_WIDTH,
  WIDTH,
  write,
  writeRight,
} from "../draw/paint";
import { counted, decimal, formatSize } from "../figures";
import { Lines } from "../lines";
import { lengthOf } from "../load";
import { present } from "../present";
import { drawPuzzleFrame } from "./card";
import { drawMap, MAP_BOTTOM, MAP_COLUMNS, MAP_ROWS, MAP_SCALE, MAP_TOP } from "./input-map";

const LINE_FEED: u8 = 0x0a;
const ROWS = 13;
const COLUMNS_A_STEP = 4;
const KEY_WIDTH = 61;

/** The text's and the map's place along the lines, or along the columns. */
@final
class Axis {
  first: i32 = 0;
  mapFirst: i32 = 0;

  constructor(
    readonly total: i32,
    readonly shown: i32,
    readonly mapped: i32,
  ) {}

  /** The map follows only when the frame would leave it. */
  moveTo(wanted: i32): void {
    this.first = max(min(wanted, this.total - this.shown), 0);
    this.mapFirst = max(min(this.mapFirst, this.first), this.first + this.shown - this.mapped);
  }

  /** Centres the frame on a pixel of the map. */
  centreOn(pixel: i32): void {
    this.moveTo(this.mapFirst + pixel / MAP_SCALE - (this.shown >> 1));
  }

  get canMove(): bool {
    return this.total > this.shown;
  }

  get isAtEnd(): bool {
    return this.first + this.shown >= this.total;
  }

  get frameStart(): i32 {
    return (this.first - this.mapFirst) * MAP_SCALE - 1;
  }
}

/** Shows the input at `address` until B is pressed. `markedLine` counts from 1, and 0 is none. */
export function viewInput(puzzle: Puzzle, address: usize, markedLine: i32): void {
  // A script's input may lack its last line feed.
  const bytes = lengthOf(address);
  store<u8>(address + bytes, LINE_FEED);
  const lines = new Lines(address, bytes + i32(load<u8>(address + bytes - 1) !== LINE_FEED));
  const gutter = decimal(lines.count).length + 1;
  const down = new Axis(lines.count, ROWS, MAP_ROWS);
  const across = new Axis(lines.widest, WIDTH / SMALL_WIDTH - gutter, MAP_COLUMNS);
  down.moveTo(markedLine - 1 - (ROWS >> 1));
  for (let hasMoved = true; ; ) {
    if (hasMoved) {
      drawPuzzleFrame(puzzle);
      drawLines(lines, down.first, across, markedLine);
      writeRight(formatSize(bytes), RIGHT, FOOTER_TEXT, MIST);
      drawControls(lines, down, across);
      present();
    } else {
      rest();
    }
    const presses = takePresses();
    if ((presses & (Button.B | Button.Y)) !== 0) return;
    const line = down.first;
    const column = across.first;
    steer(presses, down, across);
    hasMoved = down.first !== line || across.first !== column;
  }
}

function steer(presses: i32, down: Axis, across: Axis): void {
  down.moveTo(down.first + direction(presses, Button.Up, Button.Down));
  across.moveTo(across.first + direction(presses, Button.Left, Button.Right) * COLUMNS_A_STEP);
  const paged = pagedAxis(down, across);
  paged.moveTo(paged.first + direction(presses, Button.L, Button.R) * paged.shown);
  if ((presses & Button.X) !== 0) paged.moveTo(paged.isAtEnd ? 0 : paged.total);
  if (isDragging() && input.touchY < MAP_BOTTOM) {
    down.centreOn(input.touchY - MAP_TOP);
    across.centreOn(input.touchX - LEFT);
  }
}

/** An input of a few long lines is paged sideways. */
function pagedAxis(down: Axis, across: Axis): Axis {
  return down.canMove || !across.canMove ? down : across;
}

function drawLines(lines: Lines, first: i32, across: Axis, markedLine: i32): void {
  const left = RIGHT - across.shown * SMALL_WIDTH;
  const end = min(first + ROWS, lines.count);
  for (let line = first; line < end; line++) {
    const y = BODY_TOP + 1 + (line - first) * SMALL_HEIGHT;
    const isMarked = line + 1 === markedLine;
    if (isMarked) box(0, y - 1, SCREEN_WIDTH, SMALL_HEIGHT + 1, dim(BERRY, 130));
    writeRight(decimal(line + 1), left - SMALL_WIDTH, y, isMarked ? SNOW : SLATE);
    const text = lines.slice(line, across.first, across.shown);
    write(text, left, y, SNOW);
    if (lines.slice(line, across.first + across.shown, 1).length > 0)
      write("…", RIGHT + 1, y, GOLD);
  }
  if (across.first === 0) write(counted(lines.count, "line"), LEFT, FOOTER_TEXT, MIST);
  else drawFigure("From column", decimal(across.first + 1), LEFT);
}

function drawControls(lines: Lines, down: Axis, across: Axis): void {
  clearBottom();
  drawMap(lines, down.mapFirst, across.mapFirst);
  const width = across.shown * MAP_SCALE + 2;
  canvas().rect(
    LEFT + across.frameStart,
    MAP_TOP + down.frameStart,
    width,
    ROWS * MAP_SCALE + 2,
    GOLD,
  );
  startKeys(KEYS_TOP);
  drawKey(Button.Left, "Left", KEY_WIDTH, across.first > 0);
  drawKey(Button.Up, "Up", KEY_WIDTH, down.first > 0);
  drawKey(Button.Down, "Down", KEY_WIDTH, !down.isAtEnd);
  drawKey(Button.Right, "Right", KEY_WIDTH, !across.isAtEnd);
  startKeys(LOWER_KEYS_TOP);
  drawKey(Button.B, "Back", KEY_WIDTH);
  const paged = pagedAxis(down, across);
  drawKey(Button.L, paged === down ? "Page ↑" : "Page ←", KEY_WIDTH, paged.first > 0);
  drawKey(Button.R, paged === down ? "Page ↓" : "Page →", KEY_WIDTH, !paged.isAtEnd);
  drawKey(Button.X, paged.isAtEnd ? "Top" : "End", KEY_WIDTH, paged.canMove);
}
