// The input viewer: numbered lines on the top screen, and below it a map with a frame around them.

import { SCREEN_WIDTH } from "../../graphics/index";
import { Button } from "../../hardware/input";
import { waitForVblank } from "../../hardware/interrupts";
import { BERRY, dim, GOLD, MIST, SLATE, SNOW } from "../../scenes/palette";
import { Puzzle } from "../archive";
import { direction, input, isDragging, takePresses } from "../controls";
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
import { present } from "../present";
import { drawPuzzleFrame } from "./card";
import { drawMap, MAP_COLUMNS, MAP_ROWS, MAP_SCALE, MAP_TOP } from "./input-map";

const ROWS = 13;
const COLUMNS_A_STEP = 4;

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

  /** The map follows only when the frame would leave it. Returns whether anything moved. */
  moveTo(wanted: i32): bool {
    const before = this.first;
    this.first = max(min(wanted, this.total - this.shown), 0);
    this.mapFirst = max(min(this.mapFirst, this.first), this.first + this.shown - this.mapped);
    return this.first !== before;
  }

  /** The `first` that centres the frame on a pixel of the map. */
  around(pixel: i32): i32 {
    return this.mapFirst + pixel / MAP_SCALE - (this.shown >> 1);
  }

  get frameStart(): i32 {
    return (this.first - this.mapFirst) * MAP_SCALE - 1;
  }
}

/** Shows the input at `address` until B is pressed. `markedLine` counts from 1, and 0 is none. */
export function viewInput(puzzle: Puzzle, address: usize, markedLine: i32): void {
  const lines = new Lines(address, puzzle.inputBytes);
  const gutter = decimal(lines.count).length + 1;
  const down = new Axis(lines.count, ROWS, MAP_ROWS);
  const across = new Axis(lines.widest, WIDTH / SMALL_WIDTH - gutter, MAP_COLUMNS);
  down.moveTo(markedLine - 1 - (ROWS >> 1));
  for (let hasMoved = true; ; ) {
    if (hasMoved) {
      drawPuzzleFrame(puzzle);
      drawLines(lines, down.first, across, markedLine);
      writeRight(formatSize(puzzle.inputBytes), RIGHT, FOOTER_TEXT, MIST);
      drawControls(lines, down, across);
      present();
    } else {
      waitForVblank();
    }
    const presses = takePresses();
    if ((presses & (Button.B | Button.Y)) !== 0) return;
    let line = down.first + direction(presses, Button.Up, Button.Down);
    line += direction(presses, Button.L, Button.R) * ROWS;
    if ((presses & Button.X) !== 0) line = isAtEnd(down) ? 0 : lines.count;
    let column = across.first + direction(presses, Button.Left, Button.Right) * COLUMNS_A_STEP;
    if (isDragging()) {
      line = down.around(input.touchY - MAP_TOP);
      column = across.around(input.touchX - LEFT);
    }
    hasMoved = down.moveTo(line);
    if (across.moveTo(column)) hasMoved = true;
  }
}

function isAtEnd(axis: Axis): bool {
  return axis.first + axis.shown >= axis.total;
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
  drawKey(Button.Left, "Left", 61, across.first > 0);
  drawKey(Button.Up, "Up", 61, down.first > 0);
  drawKey(Button.Down, "Down", 61, !isAtEnd(down));
  drawKey(Button.Right, "Right", 61, !isAtEnd(across));
  startKeys(LOWER_KEYS_TOP);
  drawKey(Button.B, "Back", 61);
  drawKey(Button.L, "Page ↑", 61, down.first > 0);
  drawKey(Button.R, "Page ↓", 61, !isAtEnd(down));
  drawKey(Button.X, isAtEnd(down) ? "Top" : "End", 61, down.total > ROWS);
}
