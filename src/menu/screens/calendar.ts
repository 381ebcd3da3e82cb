// The bottom screen above its keys: a page of puzzles, with the way to the pages on either side.

import { BOLD_FONT, Colour, SCREEN_WIDTH } from "../../graphics/index";
import { Button } from "../../hardware/input";
import {
  BERRY,
  dim,
  EMBER,
  FLOOR,
  GOLD,
  HOLLY,
  ICE,
  MIST,
  PANEL,
  SLATE,
  SNOW,
} from "../../scenes/palette";
import { archive } from "../archive";
import { addZone } from "../controls";
import { CROSS, DISC, drawIcon, ICON_SIZE, RING, STAR } from "../draw/icons";
import { clearBottom, drawCap } from "../draw/keys";
import {
  box,
  CENTRE,
  LEFT,
  plate,
  RIGHT,
  shorten,
  write,
  writeBold,
  writeCentred,
  writeRight,
} from "../draw/paint";
import { decimal } from "../figures";
import {
  currentPage,
  currentPageNumber,
  EMPTY,
  nameOf,
  pageAfter,
  pages,
  ROWS,
  selected,
} from "../pages";
import { resultOf } from "../results";
import { isOnSample } from "../sd/inputs";
import { warning } from "../sd/status";

const HEADING_HEIGHT = 23;
const TURN_WIDTH = 80;
const MOST_PAGE_DOTS = 16;
const DOT_PITCH = 5;

const GRID_LEFT = 3;
const GRID_TOP = 26;
const GRID_WIDTH = 250;
const ROW_HEIGHT = 22;
const NAME_COLUMNS = 13;
const LEGEND_TOP = 139;

/** `notice` takes the place of the legend, as does any trouble with the SD card. */
export function drawCalendar(notice: string = ""): void {
  clearBottom();
  drawHeading();
  const page = currentPage();
  const width = GRID_WIDTH / page.columns;
  for (let slot = 0; slot < page.shown; slot++) {
    const x = GRID_LEFT + (slot % page.columns) * width;
    const y = GRID_TOP + (slot / page.columns) * ROW_HEIGHT;
    const index = page.slots[slot];
    const label = page.isCalendar ? decimal(slot + 1) : nameOf(archive().puzzle(index).id);
    drawDoor(index, shorten(label, NAME_COLUMNS), x, y, width);
  }
  const trouble = warning();
  if (notice.length > 0) writeCentred(notice, CENTRE, LEGEND_TOP, GOLD);
  else if (trouble.length > 0) writeCentred(`Not saving: ${trouble}`, CENTRE, LEGEND_TOP, EMBER);
  else drawLegend();
}

function drawLegend(): void {
  let x = drawMeaning(RING, ICE, "Sample", LEFT - 2);
  x = drawMeaning(DISC, HOLLY, "Your input", x);
  x = drawMeaning(STAR, GOLD, "Solved", x + 2);
  drawMeaning(CROSS, BERRY, "Error", x + 2);
}

/** The index of the puzzle at a pixel, or `EMPTY`. */
export function puzzleAt(x: i32, y: i32): i32 {
  x -= GRID_LEFT;
  y -= GRID_TOP;
  if (x < 0 || x >= GRID_WIDTH || y < 0 || y >= ROWS * ROW_HEIGHT) return EMPTY;
  const page = currentPage();
  return page.slots[(y / ROW_HEIGHT) * page.columns + (x * page.columns) / GRID_WIDTH];
}

function drawHeading(): void {
  box(0, 0, SCREEN_WIDTH, HEADING_HEIGHT, PANEL);
  const isAlone = pages.length === 1;
  writeCentred(shorten(currentPage().name, NAME_COLUMNS), CENTRE, isAlone ? 5 : 3, SNOW, BOLD_FONT);
  if (isAlone) return;
  write(shorten(pageAfter(-1).name, 8), drawCap(Button.L, LEFT, 6, MIST) + 5, 7, MIST);
  drawCap(Button.R, RIGHT - 11, 6, MIST);
  writeRight(shorten(pageAfter(1).name, 8), RIGHT - 15, 7, MIST);
  addZone(Button.L, 0, 0, TURN_WIDTH, HEADING_HEIGHT);
  addZone(Button.R, SCREEN_WIDTH - TURN_WIDTH, 0, TURN_WIDTH, HEADING_HEIGHT);

  const dots = min(pages.length, MOST_PAGE_DOTS);
  const lit = (currentPageNumber() * dots) / pages.length;
  const left = CENTRE + 1 - ((dots * DOT_PITCH) >> 1);
  for (let dot = 0; dot < dots; dot++) {
    box(left + dot * DOT_PITCH, 18, 3, 2, dot === lit ? GOLD : SLATE);
  }
}

/** One door of the calendar. Its size includes the gap around it. */
function drawDoor(index: i32, label: string, x: i32, y: i32, width: i32): void {
  if (index === EMPTY) {
    plate(x + 1, y + 1, width - 2, ROW_HEIGHT - 2, dim(FLOOR, 150));
    writeBold(label, x + 6, y + 4, dim(SLATE, 170));
    return;
  }
  const isSample = isOnSample(archive().puzzle(index));
  const isSelected = index === selected();
  const inset = isSelected ? 2 : 1;
  const face = isSample ? dim(ICE, isSelected ? 90 : 56) : dim(HOLLY, isSelected ? 110 : 76);
  if (isSelected) plate(x, y, width, ROW_HEIGHT, GOLD);
  plate(x + inset, y + inset, width - 2 * inset, ROW_HEIGHT - 2 * inset, face);
  writeBold(label, x + 6, y + 4, SNOW);

  const markLeft = x + width - ICON_SIZE - 5;
  drawIcon(isSample ? RING : DISC, markLeft - ICON_SIZE - 2, y + 7, isSample ? ICE : HOLLY);
  const result = resultOf(index);
  if (result === null) return;
  if (result.isSolved) drawIcon(STAR, markLeft, y + 6, GOLD);
  if (result.hasFailed) drawIcon(CROSS, markLeft, y + 7, BERRY);
}

function drawMeaning(icon: usize, colour: Colour, meaning: string, x: i32): i32 {
  drawIcon(icon, x, LEGEND_TOP, colour);
  return write(meaning, x + ICON_SIZE + 3, LEGEND_TOP, MIST) + 9;
}
