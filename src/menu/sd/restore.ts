// Brings saved results back. A row counts only if its CRC is that of the puzzle's input as it is now.

import { findPath } from "../../files/sd/reader";
import { TICKS_PER_SECOND } from "../../hardware/timer";
import { archive, Puzzle } from "../archive";
import { Excerpt } from "../excerpt";
import { keptCharacters, Result, setResult } from "../results";
import { CardInput, cardInputOf, HOME, setCardInput } from "./inputs";
import { noteFailure } from "./status";
import { BUILT_IN, Column, constantsCell, openTable, SAMPLE, Table } from "./table";

/** Nineteen hours. A damaged cell must not overflow the sums. */
const LONGEST_MICROSECONDS: i64 = 0x10_0000_0000;

/**
 * At power-on. A puzzle with no file in /tinsel/inputs also gets back the file that was picked for
 * its last result, if that is unchanged.
 */
export function restoreAll(): void {
  const table = openTable();
  while (table !== null && table.next()) {
    const index = indexOf(table.text(Column.Puzzle));
    if (index >= 0) restoreWithPick(table, archive().puzzle(index));
  }
  if (table !== null && table.hasFailed) noteFailure();
}

/** After a puzzle's input has been changed. */
export function restoreOne(puzzle: Puzzle): void {
  setResult(puzzle.index, null);
  const table = openTable();
  while (table !== null && table.next()) {
    if (table.holds(Column.Puzzle, puzzle.id)) restore(table, puzzle, cardInputOf(puzzle));
  }
}

function restoreWithPick(table: Table, puzzle: Puzzle): void {
  let input = cardInputOf(puzzle);
  if (input === null || input.isPicked) {
    const file = table.text(Column.File);
    const path = file.startsWith("../") ? file.substring(2) : HOME + file;
    const isBuiltIn = file === SAMPLE || file === BUILT_IN;
    const node = !isBuiltIn && !puzzle.isPinned ? findPath(path) : null;
    input = node !== null ? new CardInput(path, node.size) : null;
  }
  if (restore(table, puzzle, input)) setCardInput(puzzle, input);
}

/** Takes the row as the puzzle's result, if it is about that input. */
function restore(table: Table, puzzle: Puzzle, input: CardInput | null): bool {
  const crc = table.number(Column.Crc, 16);
  if (crc < 0 || !table.holds(Column.Constants, constantsCell(puzzle))) return false;
  if (input === null ? crc !== puzzle.inputCrc : !input.hasCrc(<u32>crc)) return false;
  const result = new Result();
  result.isRestored = true;
  result.part1 = excerptOf(table, Column.Part1);
  result.part2 = excerptOf(table, Column.Part2);
  result.notes = excerptOf(table, Column.Notes);
  result.ticks = ticksOf(table, Column.TotalTime);
  result.part1Ticks = ticksOf(table, Column.Part1Time);
  result.part2Ticks = ticksOf(table, Column.Part2Time);
  result.peakHeapBytes = <i32>min(max(table.number(Column.Peak), 0), i32.MAX_VALUE);
  setResult(puzzle.index, result);
  return true;
}

function excerptOf(table: Table, column: Column): Excerpt | null {
  const text = table.text(column).replaceAll("\\n", "\n");
  if (text.length === 0) return null;
  const excerpt = new Excerpt(text, keptCharacters(), table.omitted(column));
  excerpt.release();
  return excerpt;
}

/** A spreadsheet may have dropped a time's last zeros. */
function ticksOf(table: Table, column: Column): u64 {
  const text = table.text(column);
  const point = text.indexOf(".");
  let microseconds = max(table.number(column), 0);
  let decimals = point < 0 ? 0 : text.length - point - 1;
  for (; decimals < 3; decimals++) microseconds *= 10;
  for (; decimals > 3; decimals--) microseconds /= 10;
  return (<u64>min(microseconds, LONGEST_MICROSECONDS) * TICKS_PER_SECOND + 999_999) / 1_000_000;
}

function indexOf(id: string): i32 {
  let index = archive().count - 1;
  while (index >= 0 && archive().puzzle(index).id !== id) index--;
  return index;
}
