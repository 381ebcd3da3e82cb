// Turns an input, however it was saved, into the one form that solvers read. It knows nothing of
// any puzzle.

import { lineError, TinselError } from "../../base/failure.js";
import { decodeText } from "./encoding.js";
import { describeMistakenText } from "./mistakes.js";

export interface InputForms {
  bytes: Uint8Array;
  saved: Uint8Array;
}

export const MAX_INPUT_BYTES = 1024 * 1024;

/** Some Windows programs turn CRLF into CR CR LF. */
const LINE_BREAK = /\r\r\n|\r\n|\r|\n/;
/** Byte-order marks pile up when a file is saved again by a program that took one for text. */
const BYTE_ORDER_MARKS = /^\uFEFF+/;
/** DOS's end-of-file mark, which Windows' `copy` still appends. */
const END_OF_FILE = "\x1a";
const CONTROL_CHARACTER = /[^\P{Cc}\t]/u;

/**
 * UTF-8 with no byte-order mark, LF line ends, no trailing spaces or blank lines, and one final
 * LF. Leading spaces and leading blank lines are data, and stay.
 */
export function decodeInput(bytes: Uint8Array | string): Uint8Array {
  const lines = linesOf(bytes).map(withoutTrailingSpaces);
  while (lines.at(-1) === "") lines.pop();
  if (lines.length === 0) throw new TinselError("input", "The input is empty.", { line: 1 });
  for (const [index, line] of lines.entries()) checkPrintable(line, index + 1);

  const normalised = `${lines.join("\n")}\n`;
  const mistake = describeMistakenText(normalised);
  if (mistake) throw new TinselError("input", mistake, { line: 1 });
  const result = new TextEncoder().encode(normalised);
  checkInputSize(result.length);
  return result;
}

/** For a solver's argument, and as it was saved, for a program that reads it as a file. */
export function decodeForms(bytes: Uint8Array | string): InputForms {
  return { bytes: decodeInput(bytes), saved: new TextEncoder().encode(linesOf(bytes).join("\n")) };
}

function linesOf(bytes: Uint8Array | string): string[] {
  checkInputSize(bytes.length);
  const decoded = typeof bytes === "string" ? bytes : decodeText(bytes);
  const text = decoded.replace(BYTE_ORDER_MARKS, "");
  return (text.endsWith(END_OF_FILE) ? text.slice(0, -1) : text).split(LINE_BREAK);
}

export function checkInputSize(bytes: number): void {
  if (bytes <= MAX_INPUT_BYTES) return;
  throw new TinselError("input", "The input is too large: the limit is 1 MiB.");
}

/** A loop, because a regular expression takes quadratic time on a long run of inner spaces. */
function withoutTrailingSpaces(line: string): string {
  let end = line.length;
  while (line[end - 1] === " " || line[end - 1] === "\t") end--;
  return line.slice(0, end);
}

function checkPrintable(text: string, line: number): void {
  const control = CONTROL_CHARACTER.exec(text);
  if (!control) return;
  const code = control[0].charCodeAt(0).toString(16).toUpperCase().padStart(2, "0");
  const message = `The input is a binary file, not text: it holds the control character 0x${code}.`;
  throw lineError(line, message);
}
