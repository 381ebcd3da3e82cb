// The page behind SELECT: how the SD card and the cartridge stand, and the way to the file browser
// and the self-test.

import { BOLD_FONT, SCREEN_WIDTH } from "../../graphics/index";
import { Button } from "../../hardware/input";
import { BERRY, ICE, MIST, PANEL, SNOW } from "../../scenes/palette";
import { Puzzle } from "../archive";
import { awaitPresses } from "../controls";
import { BODY_TOP, FOOTER_TEXT } from "../draw/frame";
import { clearBottom, drawKey, drawOnlyKey, startKeys } from "../draw/keys";
import { box, CENTRE, LEFT, SMALL_HEIGHT, write, writeCentred } from "../draw/paint";
import { writeParagraph } from "../draw/wrap";
import { canLoadSolvers, NO_SOLVERS } from "../load";
import { present } from "../present";
import { cardInputOf, findInputs, setCardInput, usualPathOf } from "../sd/inputs";
import { restoreOne } from "../sd/restore";
import { hasCard } from "../sd/start";
import { problemText, warning } from "../sd/status";
import { ANSWERS_PATH } from "../sd/table";
import { describeSolvers } from "../self-test/storage";
import { pickInput } from "./browser";
import { drawPuzzleFrame } from "./card";
import { showSelfTest } from "./self-test";

const KEY_WIDTH = 250;
const FIRST_KEY_TOP = 38;
const KEY_PITCH = 36;
const KEY_HEIGHT = 28;

export function showTools(puzzle: Puzzle): void {
  while (true) {
    const input = cardInputOf(puzzle);
    const isPicked = input !== null && input.isPicked;
    drawStatus(puzzle);
    drawKeys(isPicked);
    present();
    const presses = awaitPresses();
    if ((presses & (Button.B | Button.Select)) !== 0) return;
    if ((presses & Button.Start) !== 0) showSelfTest(puzzle);
    if ((presses & Button.A) !== 0 && hasCard() && pickInput(puzzle)) break;
    if ((presses & Button.Y) !== 0 && isPicked) {
      setCardInput(puzzle, null);
      findInputs();
      break;
    }
  }
  restoreOne(puzzle);
}

function drawStatus(puzzle: Puzzle): void {
  drawPuzzleFrame(puzzle);
  const input = cardInputOf(puzzle);
  const own = puzzle.isSample ? "The sample" : "Built in";
  const advice = `${own}. To use another, save it on the SD card as ${usualPathOf(puzzle)}`;
  let y = drawItem("Input", input === null ? advice : input.path, BODY_TOP + 1, false);
  const isWell = problemText.length === 0;
  const saving = isWell ? `Kept in ${ANSWERS_PATH}` : `Not saved. ${problemText}`;
  y = drawItem("Answers", saving, y, warning().length > 0);
  // That advice is long, and a run gives all of it.
  const solvers = canLoadSolvers()
    ? describeSolvers()
    : NO_SOLVERS.substring(0, NO_SOLVERS.indexOf("."));
  drawItem("Solvers", solvers, y, !canLoadSolvers());
  write("To leave, hold L, R, START and SELECT", LEFT, FOOTER_TEXT, MIST);
}

function drawItem(name: string, text: string, y: i32, isWrong: bool): i32 {
  write(name, LEFT, y, isWrong ? BERRY : ICE);
  return writeParagraph(text, y + SMALL_HEIGHT, SNOW) + 4;
}

function drawKeys(isPicked: bool): void {
  clearBottom();
  box(0, 0, SCREEN_WIDTH, 23, PANEL);
  writeCentred("Tools", CENTRE, 5, SNOW, BOLD_FONT);
  startKeys(FIRST_KEY_TOP, KEY_HEIGHT);
  drawKey(Button.A, "Pick a file as this input", KEY_WIDTH, hasCard());
  startKeys(FIRST_KEY_TOP + KEY_PITCH, KEY_HEIGHT);
  drawKey(Button.Y, "Go back to the usual input", KEY_WIDTH, isPicked);
  startKeys(FIRST_KEY_TOP + 2 * KEY_PITCH, KEY_HEIGHT);
  // Not X or Y, which come from the ARM7 that it tests.
  drawKey(Button.Start, "Test this console", KEY_WIDTH);
  drawOnlyKey(Button.B, "Back");
}
