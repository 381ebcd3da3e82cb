// Progress on standard error: one line that a terminal overwrites, or a line every few seconds.

import { writeSync } from "node:fs";

const STANDARD_ERROR = 2;
const TERMINAL_INTERVAL_MS = 100;
const LOG_INTERVAL_MS = 3000;
const CLEAR_LINE = "\r\x1b[K";

let lastShown = performance.now();
let onScreen = false;

/** Writes at once, since the emulator holds the event loop while it runs. */
export function showProgress(text: string): void {
  const { isTTY, columns } = process.stderr;
  if (performance.now() - lastShown < (isTTY ? TERMINAL_INTERVAL_MS : LOG_INTERVAL_MS)) return;
  lastShown = performance.now();
  onScreen = isTTY;
  writeSync(STANDARD_ERROR, isTTY ? CLEAR_LINE + text.slice(0, (columns || 80) - 1) : `${text}\n`);
}

/** Call this before printing anything else. */
export function clearProgress(): void {
  if (onScreen) writeSync(STANDARD_ERROR, CLEAR_LINE);
  onScreen = false;
}

/** A line from a solver's console.log or trace. */
export function showLog(line: string): void {
  clearProgress();
  console.error(line);
}

/** A line that a script has printed. */
export function showOutput(line: string): void {
  clearProgress();
  process.stdout.write(`${line}\n`);
}
