// The top screen as a table: a bar for each puzzle of the page, the page's total, and the total of
// the whole cartridge.

import { BOLD_FONT } from "../../graphics/index";
import { BERRY, FLOOR, GOLD, HOLLY, ICE, MIST, PANEL, SLATE, SNOW } from "../../scenes/palette";
import { archive } from "../archive";
import { BODY_TOP, drawFrame, FOOTER_TEXT } from "../draw/frame";
import {
  box,
  LEFT,
  plate,
  RIGHT,
  SMALL_WIDTH,
  shorten,
  WIDTH,
  write,
  writeRight,
} from "../draw/paint";
import { decimal, formatTime } from "../figures";
import { currentPage, EMPTY, nameOf, selected } from "../pages";
import { resultOf } from "../results";
import { isOnSample } from "../sd/inputs";

const DAYS_A_COLUMN = 13;
const DAY_HEIGHT = 10;
const NAME_HEIGHT = 13;
const COLUMN_WIDTH = 115;
const DAY_COLUMNS = 2;
const NAME_COLUMNS = 11;
const TIME_WIDTH = 7 * SMALL_WIDTH;

@final
class Tally {
  puzzles: i32 = 0;
  solved: i32 = 0;
  failed: i32 = 0;
  ticks: u64 = 0;
  slowest: u64 = 1;

  add(index: i32): void {
    if (index === EMPTY) return;
    this.puzzles++;
    const result = resultOf(index);
    if (result === null) return;
    if (result.hasFailed) this.failed++;
    if (!result.isSolved) return;
    this.solved++;
    this.ticks += result.ticks;
    this.slowest = max(this.slowest, result.ticks);
  }

  describe(): string {
    const solved = `${decimal(this.solved)} of ${decimal(this.puzzles)} solved`;
    return this.failed === 0 ? solved : `${solved}, ${decimal(this.failed)} failed`;
  }
}

export function drawTimes(): void {
  const page = currentPage();
  const tally = new Tally();
  for (let slot = 0; slot < page.shown; slot++) tally.add(page.slots[slot]);
  drawFrame(`Times • ${page.name}`, tally.describe());
  writeRight("Total", RIGHT, 4, MIST);
  writeRight(formatTime(tally.ticks), RIGHT, 15, GOLD, BOLD_FONT);

  const isSplit = page.shown > DAYS_A_COLUMN;
  for (let slot = 0; slot < page.shown; slot++) {
    const index = page.slots[slot];
    const x = slot < DAYS_A_COLUMN ? LEFT : RIGHT - COLUMN_WIDTH;
    const y = BODY_TOP + 1 + (slot % DAYS_A_COLUMN) * (page.isCalendar ? DAY_HEIGHT : NAME_HEIGHT);
    const right = isSplit ? x + COLUMN_WIDTH : LEFT + WIDTH;
    const isSelected = index === selected();
    if (isSelected) plate(x - 3, y - 1, right - x + 6, 11, PANEL);
    const colour = isSelected ? GOLD : index === EMPTY ? SLATE : MIST;
    const labelEnd = x + (page.isCalendar ? DAY_COLUMNS : NAME_COLUMNS) * SMALL_WIDTH;
    if (page.isCalendar) writeRight(decimal(slot + 1), labelEnd, y, colour);
    else write(shorten(nameOf(archive().puzzle(index).id), NAME_COLUMNS), x, y, colour);
    if (index !== EMPTY) drawBar(index, tally.slowest, labelEnd + 4, right, y);
  }

  const all = new Tally();
  for (let index = 0; index < archive().count; index++) all.add(index);
  write(`All: ${all.describe()}`, LEFT, FOOTER_TEXT, MIST);
  writeRight(formatTime(all.ticks), RIGHT, FOOTER_TEXT, SNOW);
}

function drawBar(index: i32, slowest: u64, left: i32, right: i32, y: i32): void {
  const width = right - TIME_WIDTH - 3 - left;
  box(left, y + 1, width, 7, FLOOR);
  const result = resultOf(index);
  if (result === null) return;
  if (result.isSolved) {
    const length = max(<i32>((result.ticks * width) / slowest), 1);
    box(left, y + 1, length, 7, isOnSample(archive().puzzle(index)) ? ICE : HOLLY);
    writeRight(formatTime(result.ticks), right, y, SNOW);
  } else {
    writeRight(result.hasFailed ? "error" : "stopped", right, y, result.hasFailed ? BERRY : MIST);
  }
}
