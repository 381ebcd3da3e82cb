// The cartridge's menu: what happens at power-on, and what each press does.

import { hasDriver } from "../files/sd/dldi";
import { Button } from "../hardware/input";
import { Job } from "../runtime/report";
import { Autorun, archive } from "./archive";
import { awaitPresses, direction, input } from "./controls";
import { loadInput } from "./load";
import { EMPTY, moveAlong, moveVertically, openPages, select, selected, turnPage } from "./pages";
import { canScroll, drawPicker, isShowingTimes, scrollOn, showTimes } from "./picker";
import { present } from "./present";
import { releaseLatest, resultOf } from "./results";
import { attend, solve, solveAll, watch } from "./runs";
import { puzzleAt } from "./screens/calendar";
import { showTools } from "./screens/tools";
import { viewInput } from "./screens/viewer";
import { showWaiting } from "./screens/waiting";
import { openCard } from "./sd/start";

export function main(): void {
  if (hasDriver()) showWaiting();
  openCard();
  openPages();
  const first = powerOn();
  if (first !== 0) obey(first);
  while (true) obey(awaitPresses());
}

export function onVblank(): i32 {
  return attend();
}

/** Returns the press that the cartridge was built to start with, if any. */
function powerOn(): i32 {
  if (archive().autorun === Autorun.All) return Button.Start;
  if (archive().autorun === Autorun.First) {
    select(0);
    if (archive().job === Job.Solve) return Button.A;
    watch();
  } else {
    redraw();
  }
  return 0;
}

function obey(presses: i32): void {
  if ((presses & Button.Touch) !== 0) {
    const touched = puzzleAt(input.touchX, input.touchY);
    if (touched === selected()) presses = Button.A;
    else if (touched !== EMPTY) select(touched);
    else return;
  }
  if ((presses & Button.A) !== 0) solve();
  else if ((presses & Button.Start) !== 0) solveAll();
  else if ((presses & Button.Y) !== 0) readInput();
  else if (presses === Button.Select && !canScroll()) openTools();
  else if ((presses & Button.X) === 0) browse(presses);
  else if (archive().puzzle(selected()).hasRender) watch();
}

function browse(presses: i32): void {
  const along = direction(presses, Button.Left, Button.Right);
  const down = direction(presses, Button.Up, Button.Down);
  const turn = direction(presses, Button.L, Button.R);
  if (along !== 0) moveAlong(along);
  if (down !== 0) moveVertically(down);
  if (turn !== 0) turnPage(turn);
  if (presses === Button.Select) scrollOn();
  else showTimes(isShowingTimes() !== ((presses & Button.B) !== 0));
  redraw();
}

function openTools(): void {
  showTools(archive().puzzle(selected()));
  showTimes(isShowingTimes());
  redraw();
}

/** Opens the viewer, at the line of an input error if the puzzle has one. */
function readInput(): void {
  const puzzle = archive().puzzle(selected());
  releaseLatest();
  const address = loadInput(puzzle);
  if (address === 0) {
    // A run fails for the same reason, and shows it.
    solve();
    return;
  }
  const result = resultOf(selected());
  viewInput(puzzle, address, result === null || result.isSolved ? 0 : result.failure!.inputLine);
  showTimes(isShowingTimes());
  redraw();
}

function redraw(): void {
  drawPicker(false);
  present();
}
