// The menu at rest: the calendar and its keys below, and above them a puzzle's card or the times.

import { Button } from "../hardware/input";
import { archive } from "./archive";
import { repeatSelect } from "./controls";
import { BODY_HEIGHT } from "./draw/frame";
import { drawKey, drawOnlyKey, KEYS_TOP, LOWER_KEYS_TOP, startKeys } from "./draw/keys";
import { selected } from "./pages";
import { resultOf } from "./results";
import { drawCalendar } from "./screens/calendar";
import { drawCard, drawInvitation } from "./screens/card";
import { drawTimes } from "./screens/times";

/** Two lines of the last screenful stay in view. */
const SCROLL_STEP = BODY_HEIGHT - 26;

let showingTimes = false;
let scroll = 0;
let mostScroll = 0;

export function isShowingTimes(): bool {
  return showingTimes;
}

/** Chooses what the top screen shows, from its beginning. */
export function showTimes(wanted: bool): void {
  showingTimes = wanted;
  scroll = 0;
}

export function canScroll(): bool {
  return mostScroll > 0;
}

/** On by a screenful, or from the end back to the beginning. */
export function scrollOn(): void {
  scroll = scroll >= mostScroll ? 0 : min(scroll + SCROLL_STEP, mostScroll);
}

/** Draws both back pages. While `isBusy`, the only key is the one that cancels. */
export function drawPicker(isBusy: bool, notice: string = ""): void {
  const puzzle = archive().puzzle(selected());
  const result = resultOf(selected());
  mostScroll = 0;
  if (showingTimes) drawTimes();
  else if (result === null) drawInvitation(puzzle);
  else mostScroll = drawCard(puzzle, result, scroll);

  if (isBusy) {
    drawBusyCalendar(Button.B, "Cancel", notice);
    return;
  }
  drawCalendar(notice);
  startKeys(KEYS_TOP);
  drawKey(Button.A, result === null ? "Run" : "Run again", 94);
  drawKey(Button.X, "Watch", 66, puzzle.hasRender);
  drawKey(Button.Y, "Input", 86);
  startKeys(LOWER_KEYS_TOP);
  drawKey(Button.Start, "Run all", 94);
  drawKey(Button.B, showingTimes ? "Answers" : "Times", 66);
  drawKey(Button.Select, !canScroll() ? "Tools" : scroll >= mostScroll ? "Top" : "More", 86);
  repeatSelect(canScroll());
}

export function drawBusyCalendar(button: Button, label: string, notice: string = ""): void {
  drawCalendar(notice);
  drawOnlyKey(button, label);
}
