// The last lines that a script has printed, as the body of its card.

import { vblankCount } from "../../runtime/native";
import { TAIL_CHARACTERS } from "../../runtime/printing";
import { report } from "../../runtime/report";
import { SNOW } from "../../scenes/palette";
import { BODY_HEIGHT, BODY_TOP } from "../draw/frame";
import { canvas, LEFT, SMALL_HEIGHT, SMALL_WIDTH, WIDTH } from "../draw/paint";

const COLUMNS = WIDTH / SMALL_WIDTH;
const ROWS = BODY_HEIGHT / SMALL_HEIGHT;
const TAB = 9;
const LINE_FEED = 10;
const ESCAPE = 0x1b;
const SPACE = 0x20;
const BRACKET = 0x5b;
/** Drawing takes most of a frame, which the script has to wait for. */
const REDRAW_FRAMES: u32 = 8;

let drawnCount = 0;
let drawnAt: u32 = 0;

/** A crash may have left anything in the report. */
export function hasPrinted(): bool {
  const ring = report().printed;
  return report().printedCount > 0 && ring >= <usize>OVERLAY_ADDRESS && ring < <usize>DTCM_ADDRESS;
}

/** Whether the running script has printed more, and it is time to draw that. */
export function isTerminalStale(): bool {
  return (
    hasPrinted() && report().printedCount !== drawnCount && vblankCount() - drawnAt >= REDRAW_FRAMES
  );
}

/** Draws the last lines, or those `scroll` pixels before them. Returns how far back it can go. */
export function drawTerminal(scroll: i32): i32 {
  drawnCount = report().printedCount;
  drawnAt = vblankCount();
  const hiddenRows = max(layOut(i32.MAX_VALUE) - ROWS, 0);
  layOut(max(hiddenRows - scroll / SMALL_HEIGHT, 0));
  return hiddenRows * SMALL_HEIGHT;
}

/** Draws the rows from `firstRow` on, and gives how many there are in all. */
function layOut(firstRow: i32): i32 {
  const count = report().printedCount;
  let row = 0;
  let column = 0;
  let isEscaped = false;
  for (let at = max(count - TAIL_CHARACTERS, 0); at < count; at++) {
    const code = <i32>load<u16>(report().printed + ((at & (TAIL_CHARACTERS - 1)) << 1));
    if (isEscaped || code === ESCAPE) {
      // A colour code ends with a letter.
      isEscaped = code < 0x40 || code === BRACKET;
      continue;
    }
    if (code === LINE_FEED || column === COLUMNS) {
      row++;
      column = 0;
    }
    if (code < SPACE && code !== TAB) continue;
    if (<u32>(row - firstRow) < <u32>ROWS && code > SPACE) {
      const y = BODY_TOP + 1 + (row - firstRow) * SMALL_HEIGHT;
      canvas().character(standIn(code), LEFT + column * SMALL_WIDTH, y, SNOW);
    }
    column++;
  }
  return row + <i32>(column > 0);
}

/** The font has no lines for tables, and no blocks for pictures. */
function standIn(code: i32): i32 {
  if (code < 0x2500 || code > 0x25a0) return code;
  const shown = code === 0x2500 ? "-" : code === 0x2502 ? "|" : code < 0x2580 ? "+" : "#";
  return shown.charCodeAt(0);
}
