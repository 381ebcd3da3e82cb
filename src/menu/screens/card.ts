// The top screen for one puzzle: its answers, why it has none, or an invitation to run it.

import { BOLD_FONT, SCREEN_WIDTH, SMALL_FONT } from "../../graphics/index";
import { Button } from "../../hardware/input";
import { FLOOR, GOLD, HOLLY, ICE, MIST, PANEL, SLATE, SNOW } from "../../scenes/palette";
import { archive, Puzzle } from "../archive";
import {
  BODY_HEIGHT,
  BODY_TOP,
  drawBadge,
  drawFigure,
  drawFrame,
  FOOTER_TEXT,
  FOOTER_TOP,
} from "../draw/frame";
import { drawIcon, STAR } from "../draw/icons";
import { drawCap } from "../draw/keys";
import {
  BOLD_WIDTH,
  box,
  CENTRE,
  canvas,
  LEFT,
  RIGHT,
  SMALL_WIDTH,
  shorten,
  WIDTH,
  write,
  writeBold,
  writeCentred,
  writeRight,
} from "../draw/paint";
import { drawTree } from "../draw/tree";
import { Excerpt } from "../excerpt";
import { decimal, formatSize, formatTime } from "../figures";
import { dayOf, nameOf } from "../pages";
import { Picture, Result, reportedResult } from "../results";
import { cardInputOf, inputSizeOf, isOnSample } from "../sd/inputs";
import { hasCard } from "../sd/start";
import { drawExcerpt, drawFailure } from "./crash";
import { drawTerminal, hasPrinted } from "./terminal";

const LABEL_HEIGHT = 13;
const SECTION_GAP = 6;
/** What two one-line answers have above and between them, so that they fill the body. */
const ROOMY_GAP = 12;
const LARGEST_COLUMNS = WIDTH / (2 * BOLD_WIDTH);
const LARGE_COLUMNS = WIDTH / (2 * SMALL_WIDTH);
const TIME_COLUMNS = 8;
const PICTURE_HEIGHT = 32;
const LARGEST_PICTURE_SCALE = 5;

/** The heading that names a puzzle and its kind of input. */
export function drawPuzzleFrame(puzzle: Puzzle): void {
  const day = dayOf(puzzle.id);
  const label = day > 0 ? `${puzzle.id.substring(0, 4)} • Day ${decimal(day)}` : puzzle.id;
  const name = day > 0 ? `Day ${decimal(day)}` : nameOf(puzzle.id);
  drawFrame(label, puzzle.title.length > 0 ? puzzle.title : name);
  if (isOnSample(puzzle)) drawBadge("SAMPLE", ICE);
  else drawBadge(cardInputOf(puzzle) === null ? "YOUR INPUT" : "SD CARD", HOLLY);
}

/** Draws the result, `scroll` pixels down. Returns how far it can be scrolled. */
export function drawCard(puzzle: Puzzle, result: Result, scroll: i32): i32 {
  drawPuzzleFrame(puzzle);
  drawFigure(result.isRestored ? "Saved time" : "Time", formatTime(result.ticks), LEFT);
  const memoryLeft = writeRight(formatSize(result.peakHeapBytes), RIGHT, FOOTER_TEXT, SNOW);
  writeRight("Peak memory ", memoryLeft, FOOTER_TEXT, MIST);
  if (result.showsOutput && result.isSolved && result.notes === null) return drawTerminal(scroll);
  const height = drawBody(result, BODY_TOP - scroll, false) - (BODY_TOP - scroll);
  if (height <= BODY_HEIGHT) return 0;

  const track = BODY_HEIGHT - 4;
  const thumb = max((track * BODY_HEIGHT) / height, 8);
  const most = height - BODY_HEIGHT;
  box(RIGHT + 3, BODY_TOP + 2, 3, track, PANEL);
  box(RIGHT + 3, BODY_TOP + 2 + ((track - thumb) * scroll) / most, 3, thumb, MIST);
  return most;
}

/** The card of a puzzle that is running, with its first answer if it has one yet. */
export function drawWorkingCard(puzzle: Puzzle): void {
  drawPuzzleFrame(puzzle);
  if (hasPrinted()) drawTerminal(0);
  else drawBody(reportedResult(), BODY_TOP, true);
}

export function drawInvitation(puzzle: Puzzle): void {
  drawPuzzleFrame(puzzle);
  drawTree(58, BODY_TOP + 18);
  const left = 116;
  writeBold("Not run yet", left, BODY_TOP + 28, SNOW);
  let y = drawHint(Button.A, "Solve it", left, BODY_TOP + 50);
  if (puzzle.hasRender) y = drawHint(Button.X, "Watch it work", left, y);
  drawHint(Button.Y, "Read the input", left, y);
  if (!hasCard())
    writeCentred("No SD card: answers will not be saved", CENTRE, FOOTER_TOP - 13, SLATE);
  drawFigure("Input", formatSize(inputSizeOf(puzzle)), LEFT);
  writeRight(shorten(archive().name, 22), RIGHT, FOOTER_TEXT, MIST);
}

function drawHint(button: Button, text: string, x: i32, y: i32): i32 {
  write(text, drawCap(button, x, y, button === Button.A ? GOLD : MIST) + 6, y + 1, MIST);
  return y + 16;
}

function drawBody(result: Result, y: i32, isWorking: bool): i32 {
  canvas().clip(0, BODY_TOP, SCREEN_WIDTH, BODY_HEIGHT);
  const failure = result.failure;
  const picture = result.picture;
  const notes = result.notes;
  const isPlain = failure === null && picture === null && notes === null;
  const isRoomy = isPlain && isLarge(result.part1) && isLarge(result.part2);
  const gap = isRoomy ? ROOMY_GAP : SECTION_GAP;
  y += isRoomy ? ROOMY_GAP : 2;
  if (failure !== null) y = drawFailure(failure, y);
  if (result.part1 !== null || isWorking) {
    y = drawPart("Part 1", result.part1, result.part1Ticks, picture, y) + gap;
  }
  if (result.part2 !== null || (isWorking && result.part1 !== null)) {
    y = drawPart("Part 2", result.part2, result.part2Ticks, picture, y) + gap;
  }
  if (picture !== null && !spells(result.part1, picture) && !spells(result.part2, picture)) {
    y = drawPicture(picture, y) + gap;
  }
  if (notes !== null) y = drawExcerpt(notes, y, ICE, SMALL_FONT, 1) + gap;
  canvas().resetClip();
  return y - gap + 2;
}

function drawPart(
  label: string,
  answer: Excerpt | null,
  ticks: u64,
  picture: Picture | null,
  y: i32,
): i32 {
  drawIcon(STAR, LEFT, y, answer === null ? SLATE : GOLD);
  const labelEnd = write(label, LEFT + 14, y + 1, MIST);
  const ruleEnd = answer === null ? RIGHT : RIGHT - TIME_COLUMNS * SMALL_WIDTH;
  box(labelEnd + SMALL_WIDTH, y + 5, ruleEnd - labelEnd - SMALL_WIDTH, 1, PANEL);
  if (answer !== null) writeRight(formatTime(ticks), RIGHT, y + 1, MIST);
  y += LABEL_HEIGHT;
  if (answer === null || answer.length === 0) {
    writeBold(answer === null ? "Working…" : "(empty)", LEFT, y + 6, MIST);
    return y + 2 * BOLD_FONT.height;
  }
  if (picture !== null && spells(answer, picture)) return drawPicture(picture, y);
  if (!isLarge(answer)) return drawExcerpt(answer, y, SNOW, BOLD_FONT, 1);
  return drawExcerpt(answer, y, SNOW, answer.length <= LARGEST_COLUMNS ? BOLD_FONT : SMALL_FONT, 2);
}

/** Whether the answer is the picture in lines of "#" and ".", which would wrap on the screen. */
function spells(answer: Excerpt | null, picture: Picture): bool {
  if (answer === null) return false;
  if (answer.length + answer.omitted !== (picture.width + 1) * picture.height - 1) return false;
  return answer.text.startsWith(picture.isLit(0, 0) ? "#" : ".");
}

/** Whether the answer is one line at double size. */
function isLarge(answer: Excerpt | null): bool {
  return answer === null || (answer.length <= LARGE_COLUMNS && answer.text.indexOf("\n") < 0);
}

function drawPicture(picture: Picture, top: i32): i32 {
  const fitting = min(WIDTH / picture.width, PICTURE_HEIGHT / picture.height);
  const scale = min(fitting, LARGEST_PICTURE_SCALE);
  const lamp = scale > 2 ? scale - 1 : scale;
  for (let y = 0; y < picture.height; y++) {
    for (let x = 0; x < picture.width; x++) {
      box(LEFT + x * scale, top + y * scale, lamp, lamp, picture.isLit(x, y) ? GOLD : FLOOR);
    }
  }
  return top + picture.height * scale;
}
