// The four canvases, and showing what has been drawn. A canvas stays valid across frames.

import {
  BOTTOM_BACK_PAGE,
  BOTTOM_VISIBLE_PAGE,
  carryTopOver,
  ensureDisplay,
  flipBottom,
  flipTop,
  SCREEN_HEIGHT,
  SCREEN_WIDTH,
  TOP_BACK_PAGE,
  TOP_VISIBLE_PAGE,
} from "../hardware/display";
import { waitForVblank } from "../hardware/interrupts";
import { report } from "../runtime/report";
import { Canvas } from "./canvas";

// The fields of a Surface, in static data so that an interrupt handler needs no heap.
const TOP_BACK = memory.data<usize>([TOP_BACK_PAGE, 0, 0, SCREEN_WIDTH, SCREEN_HEIGHT]);
const TOP_VISIBLE = memory.data<usize>([TOP_VISIBLE_PAGE, 0, 0, SCREEN_WIDTH, SCREEN_HEIGHT]);
const BOTTOM_BACK = memory.data<usize>([BOTTOM_BACK_PAGE, 0, 0, SCREEN_WIDTH, SCREEN_HEIGHT]);
const BOTTOM_VISIBLE = memory.data<usize>([BOTTOM_VISIBLE_PAGE, 0, 0, SCREEN_WIDTH, SCREEN_HEIGHT]);

/** The top screen's back page, which `showFrame` shows. */
export function topScreen(): Canvas {
  return canvasAt(TOP_BACK);
}

/** The bottom screen's back page, which `showBottom` shows. It keeps its picture afterwards. */
export function bottomScreen(): Canvas {
  return canvasAt(BOTTOM_BACK);
}

/** The page on show. Drawing on it appears at once, and may tear outside V-blank. */
export function visibleTopScreen(): Canvas {
  return canvasAt(TOP_VISIBLE);
}

export function visibleBottomScreen(): Canvas {
  return canvasAt(BOTTOM_VISIBLE);
}

/**
 * Waits for V-blank and shows the top screen's back page. The new back page holds the frame before,
 * or with `keep` a copy of this one, to go on drawing over.
 */
export function showFrame(keep: bool = false): void {
  waitForVblank();
  flipTop();
  report().frames++;
  if (keep) carryTopOver();
}

/** Waits for V-blank and shows the bottom screen's back page. */
export function showBottom(): void {
  waitForVblank();
  flipBottom();
}

/** `showFrame` and `showBottom` in the same V-blank. */
export function showBoth(keep: bool = false): void {
  showFrame();
  flipBottom();
  if (keep) carryTopOver();
}

function canvasAt(fields: usize): Canvas {
  ensureDisplay();
  return changetype<Canvas>(fields);
}
