// Lays the entries of an object out as Node does: on one line, in columns, or one to a line.

import { push } from "../../kernel/arrays";
import { squareRoot } from "../../kernel/math/standard";
import { repeatText } from "../../kernel/strings/repeat";
import { findText } from "../../kernel/strings/search";
import { codeAt } from "../../layout/text";
import type { Context } from "./context";

const ESCAPE = 0x1b;
const MOST_COLUMNS = 15;
const SEPARATOR_WIDTH = 2;
/** Each pair is the first and the last of a range of characters that take two columns. */
const WIDE =
  "\u1100\u115f\u231a\u231b\u2705\u2705\u2728\u2728\u274c\u274c\u2b1b\u2b1c\u2b50\u2b50\u2e80\ua4cf\uac00\ud7a3\uf900\ufaff\uff01\uff60";
/** And of those that take none. */
const INVISIBLE = "\x00\x1f\x7f\x9f\u0300\u036f\u200b\u200f\u20d0\u20ff\ufe00\ufe0f";

export function spaces(count: number): string {
  return count > 0 ? repeatText(" ", count) : "";
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export function joined(texts: string[], separator: string): string {
  let all = "";
  for (let i = 0; i < texts.length; i++) all += i > 0 ? separator + texts[i] : texts[i];
  return all;
}

function isAmong(code: number, ranges: string): boolean {
  for (let i = 0; i < ranges.length; i += 2) {
    if (code >= codeAt(ranges, i) && code <= codeAt(ranges, i + 1)) return true;
  }
  return false;
}

/** Colour codes count for nothing. With `inColumns`, it is the width on a terminal. */
export function widthOf(text: string, inColumns: boolean): number {
  let width = 0;
  for (let at = 0; at < text.length; at++) {
    const code = codeAt(text, at);
    if (code === ESCAPE && findText(text, "m", at) > 0) at = findText(text, "m", at);
    else if (!inColumns || (code >= 0x20 && code < 0x7f)) width++;
    else if (!isAmong(code, INVISIBLE)) width += isAmong(code, WIDE) ? 2 : 1;
  }
  return width;
}

/** `opening` ends in a bracket. `mayShareLine` is false if the entries nest too deep for that. */
export function enclose(
  context: Context,
  opening: string,
  entries: string[],
  closing: string,
  mayShareLine: boolean,
): string {
  if (mayShareLine) {
    let width = context.margin + opening.length + 10;
    for (let i = 0; i < entries.length; i++) width += widthOf(entries[i], false) + SEPARATOR_WIDTH;
    const line =
      width <= context.lineWidth ? `${opening} ${joined(entries, ", ")} ${closing}` : "\n";
    if (findText(line, "\n", 0) < 0) return line;
  }
  const newLine = `\n${spaces(context.margin)}`;
  return `${opening}${newLine}  ${joined(entries, `,${newLine}  `)}${newLine}${closing}`;
}

/** How many columns make about a square of the first `count` entries. */
function columnsFor(context: Context, widths: number[], entries: number): number {
  let total = 0;
  let widest = 0;
  for (let i = 0; i < widths.length; i++) {
    total += widths[i];
    if (widths[i] > widest) widest = widths[i];
  }
  const room = context.lineWidth - context.margin;
  if (3 * widest >= room || (total <= 5 * widest && widest > 6 + SEPARATOR_WIDTH)) return 1;
  const biased = widest - 3 - squareRoot(widest - total / entries);
  const cell = Math.max(biased, 1);
  let columns = (squareRoot(2.5 * cell * widths.length) / cell + 0.5) | 0;
  while (columns * widest > room || columns > 4 * context.sharedLevels || columns > MOST_COLUMNS) {
    columns--;
  }
  return columns;
}

/** Gives rows, or the entries themselves if they suit no columns. */
export function inColumns(context: Context, entries: string[], alignsRight: boolean): string[] {
  const count = entries.length > context.maxItems ? entries.length - 1 : entries.length;
  const widths: number[] = [];
  for (let i = 0; i < count; i++) push(widths, widthOf(entries[i], true) + SEPARATOR_WIDTH);
  const columns = columnsFor(context, widths, entries.length);
  if (columns <= 1) return entries;
  const columnWidths: number[] = [];
  for (let i = 0; i < count; i++) {
    if (i < columns || widths[i] > columnWidths[i % columns]) columnWidths[i % columns] = widths[i];
  }
  const rows: string[] = [];
  let row = "";
  for (let i = 0; i < count; i++) {
    const padding = spaces(columnWidths[i % columns] - widths[i]);
    row += alignsRight ? padding + entries[i] : entries[i];
    if (i + 1 < count && (i + 1) % columns !== 0) {
      row += alignsRight ? ", " : `, ${padding}`;
    } else {
      push(rows, row);
      row = "";
    }
  }
  if (count < entries.length) push(rows, entries[count]);
  return rows;
}
