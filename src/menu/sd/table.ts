// Reads /tinsel/answers.tsv a row at a time, however large it is. docs/flashcart.md has its format.

import { SdError, sdError } from "../../files/sd/error";
import { compareNames } from "../../files/sd/names";
import { openPath, Reader } from "../../files/sd/reader";
import { Puzzle } from "../archive";
import { Chunks } from "./chunks";
import { CardInput, HOME } from "./inputs";
import { noteFailure, noteProblem } from "./status";

export const ANSWERS_PATH: string = "/tinsel/answers.tsv";
export const SAMPLE: string = "(sample)";
export const BUILT_IN: string = "(built in)";

export enum Column {
  Unknown = -1,
  Puzzle = 0,
  File = 1,
  Part1 = 2,
  Part2 = 3,
  Constants = 4,
  Crc = 5,
  TotalTime = 6,
  Part1Time = 7,
  Part2Time = 8,
  Peak = 9,
  Notes = 10,
}

export const COLUMN_NAMES: StaticArray<string> = [
  "puzzle",
  "file",
  "part1",
  "part2",
  "constants",
  "input_crc32",
  "total_ms",
  "part1_ms",
  "part2_ms",
  "peak_bytes",
  "notes",
];
const COLUMN_COUNT = 11;
const MOST_COLUMNS = 64;

/** Where the beginning of each column's cell is kept, and where the last one's ends. */
const CELL_STARTS: StaticArray<u16> = [
  0, 128, 896, 1408, 1920, 2176, 2192, 2208, 2224, 2240, 2256, 2512,
];
const CELLS = memory.data(2512);

const TAB = 0x09;
const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;
const END = -1;

@final
export class Table {
  /** What each of the file's columns is. It is empty if the file is. */
  readonly columns: Column[] = [];
  /** Where the heading ends, before its line break. */
  headingEnd: u32 = 0;
  /** Where the current row lies, with its line break. */
  rowStart: u32 = 0;
  rowEnd: u32 = 0;
  /** Whether the last byte that was read is a line break. */
  endsInBreak: bool = true;
  private readonly chunks: Chunks;
  private readonly bytes: StaticArray<i32> = new StaticArray<i32>(COLUMN_COUNT);
  private readonly characters: StaticArray<i32> = new StaticArray<i32>(COLUMN_COUNT);
  private position: u32 = 0;

  constructor(readonly reader: Reader) {
    this.chunks = new Chunks(reader);
  }

  get hasFailed(): bool {
    return this.chunks.hasFailed;
  }

  /** Returns whether the file is empty, or begins as `tinsel verify` wants. */
  readHeading(): bool {
    if (this.reader.size === 0) return true;
    for (let last = TAB; last === TAB && this.columns.length < MOST_COLUMNS; ) {
      last = this.readCell(Column.Puzzle);
      this.headingEnd = this.position - u32(last !== END);
      const name = this.text(Column.Puzzle).trim();
      let column = COLUMN_COUNT - 1;
      while (column >= 0 && compareNames(name, COLUMN_NAMES[column]) !== 0) column--;
      this.columns.push(this.columns.includes(column) ? Column.Unknown : column);
    }
    for (let column = 0; column <= Column.Part2; column++) {
      if (!this.columns.includes(column)) return false;
    }
    return this.columns.length < MOST_COLUMNS;
  }

  /** Returns false at the end, and after a failure. */
  next(): bool {
    if (this.peek() === LINE_FEED) this.position++;
    if (this.peek() === END) return false;
    this.rowStart = this.position;
    this.bytes.fill(0);
    this.characters.fill(0);
    let last = TAB;
    for (let at = 0; last === TAB; at++) {
      last = this.readCell(at < this.columns.length ? this.columns[at] : Column.Unknown);
    }
    if (last === CARRIAGE_RETURN && this.peek() === LINE_FEED) this.position++;
    this.rowEnd = this.position;
    return !this.hasFailed;
  }

  /** As much of a cell as is kept. */
  text(column: Column): string {
    const kept = min(this.bytes[column], roomOf(column));
    return String.UTF8.decodeUnsafe(CELLS + CELL_STARTS[column], kept);
  }

  /** How many characters of a cell are not kept. */
  omitted(column: Column): i32 {
    return this.characters[column];
  }

  holds(column: Column, text: string): bool {
    const kept = this.text(column);
    return this.bytes[column] > roomOf(column)
      ? text.startsWith(kept) && text.length === kept.length + this.omitted(column)
      : text === kept;
  }

  /** Digits, less any decimal point, or -1 if the cell holds none or something else. */
  number(column: Column, radix: i32 = 10): i64 {
    const length = this.bytes[column];
    let value: i64 = length === 0 || length >= roomOf(column) ? -1 : 0;
    for (let at = 0; at < length && value >= 0; at++) {
      const code = <i32>load<u8>(CELLS + CELL_STARTS[column] + at);
      const digit = code <= 0x39 ? code - 0x30 : (code | 0x20) - 0x61 + 10;
      if (code !== 0x2e) value = <u32>digit < <u32>radix ? value * radix + digit : -1;
    }
    return value;
  }

  /** Returns the byte that ends the cell. */
  private readCell(column: Column): i32 {
    const isKept = column !== Column.Unknown;
    const start = isKept ? CELLS + CELL_STARTS[column] : 0;
    const room = isKept ? roomOf(column) : 0;
    let length = 0;
    let omitted = 0;
    let byte = this.peek();
    for (; byte !== END; byte = this.peek()) {
      this.position++;
      this.endsInBreak = byte === LINE_FEED || byte === CARRIAGE_RETURN;
      if (byte === TAB || this.endsInBreak) break;
      if (length < room) store<u8>(start + length, byte);
      else omitted += i32((byte & 0xc0) !== 0x80);
      length++;
    }
    if (isKept) {
      this.bytes[column] = length;
      this.characters[column] = omitted;
    }
    return byte;
  }

  private peek(): i32 {
    const chunks = this.chunks;
    if (this.position === chunks.offset + chunks.length && !chunks.next()) return END;
    const address = chunks.address;
    return chunks.hasFailed ? END : <i32>load<u8>(address + this.position - chunks.offset);
  }
}

function roomOf(column: Column): i32 {
  return <i32>CELL_STARTS[column + 1] - <i32>CELL_STARTS[column];
}

/** Whether `openTable` gave null only because there is no file yet. */
export let isMissing = false;

/** The file, past its heading. If that fails, the status says why. */
export function openTable(): Table | null {
  const reader = openPath(ANSWERS_PATH);
  isMissing = reader === null && sdError() === SdError.NotFound;
  if (reader === null) {
    if (!isMissing) noteFailure();
    return null;
  }
  const table = new Table(reader);
  if (table.readHeading() && !table.hasFailed) return table;
  if (table.hasFailed) {
    noteFailure();
  } else {
    const wanted = "UTF-8 with the columns puzzle, file, part1 and part2";
    noteProblem(SdError.BadName, `${ANSWERS_PATH} is not ${wanted}, so it is left alone.`);
  }
  return null;
}

/** What the column "file" says of a puzzle's input: a path from /tinsel, as `tinsel verify` wants. */
export function fileCell(puzzle: Puzzle, input: CardInput | null): string {
  if (input === null) return puzzle.isSample ? SAMPLE : BUILT_IN;
  const isAtHome = compareNames(input.path.substring(0, HOME.length), HOME) === 0;
  return isAtHome ? input.path.substring(HOME.length) : `..${input.path}`;
}

/** The constants that the cartridge sets, as NAME=VALUE between spaces. */
export function constantsCell(puzzle: Puzzle): string {
  if (puzzle.settings === 0) return "";
  // What follows a star is for the runtime, and is no constant.
  const lines = `\n${changetype<string>(puzzle.settings)}*`;
  return lines.substring(0, lines.indexOf("\n*")).trim().replaceAll("\n", " ");
}
