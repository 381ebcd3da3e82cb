// The top screen's footer during a run: the step, a progress bar and a clock. It is drawn on the
// visible page from the V-blank interrupt, so it redraws only what changed, and allocates nothing.

import { visibleTopScreen } from "../../graphics/index";
import { TICKS_PER_SECOND } from "../../hardware/timer";
import { vblankCount } from "../../runtime/native";
import { Phase, report } from "../../runtime/report";
import { GOLD, MIST, NIGHT, PANEL, SNOW } from "../../scenes/palette";
import { clearFooter, FOOTER_TEXT } from "../draw/frame";
import { box, canvas, LEFT, paintOn, RIGHT, SMALL_HEIGHT, SMALL_WIDTH, write } from "../draw/paint";
import { elapsedTicks } from "../launch";

const BAR_LEFT = 56;
const BAR_WIDTH = 140;
const BAR_HEIGHT = 7;
const CLOCK_LEFT = BAR_LEFT + BAR_WIDTH + 2;
/** A solver that reports no progress gets a block that sweeps to and fro. */
const SWEEP_WIDTH = 28;
const SWEEP_TRAVEL = BAR_WIDTH - SWEEP_WIDTH;
const UNDRAWN = -1;

let shownPhase = UNDRAWN;
let shownStart = UNDRAWN;
let shownEnd = UNDRAWN;
let shownTenths = UNDRAWN;

/** Call this when the visible page has been replaced. */
export function resetMeter(): void {
  shownPhase = UNDRAWN;
}

export function updateMeter(): void {
  paintOn(visibleTopScreen());
  const phase = report().phase;
  if (phase !== shownPhase) {
    shownPhase = phase;
    shownEnd = UNDRAWN;
    shownTenths = UNDRAWN;
    clearFooter();
    const step = phase === Phase.Parse ? "Parsing" : phase === Phase.Part1 ? "Part 1" : "Part 2";
    write(step, LEFT, FOOTER_TEXT, MIST);
  }
  updateBar();
  updateClock();
}

function updateBar(): void {
  const total = report().progressTotal;
  let start = 0;
  let end = 0;
  if (total > 0) {
    end = <i32>((<i64>min(max(report().progressDone, 0), total) * BAR_WIDTH) / total);
  } else {
    start = abs(<i32>((vblankCount() * 2) % (2 * SWEEP_TRAVEL)) - SWEEP_TRAVEL);
    end = start + SWEEP_WIDTH;
  }
  if (start === shownStart && end === shownEnd) return;
  shownStart = start;
  shownEnd = end;
  box(BAR_LEFT, FOOTER_TEXT + 1, BAR_WIDTH, BAR_HEIGHT, NIGHT);
  box(BAR_LEFT + start, FOOTER_TEXT + 1, end - start, BAR_HEIGHT, GOLD);
}

function updateClock(): void {
  const tenths = <i32>((elapsedTicks() * 10) / TICKS_PER_SECOND);
  if (tenths === shownTenths) return;
  shownTenths = tenths;
  box(CLOCK_LEFT, FOOTER_TEXT, RIGHT - CLOCK_LEFT, SMALL_HEIGHT, PANEL);
  let x = RIGHT - "0.0 s".length * SMALL_WIDTH;
  for (let rest = tenths; rest >= 100; rest /= 10) x -= SMALL_WIDTH;
  x = write(".", canvas().number(tenths / 10, x, FOOTER_TEXT, SNOW), FOOTER_TEXT, SNOW);
  write(" s", canvas().number(tenths % 10, x, FOOTER_TEXT, SNOW), FOOTER_TEXT, SNOW);
}
