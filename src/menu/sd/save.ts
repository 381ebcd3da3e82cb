// Adds a result to /tinsel/answers.tsv, in place of the row for the same puzzle and file. The rest
// of the file is copied as it is.

import { SdError } from "../../files/sd/error";
import { compareNames } from "../../files/sd/names";
import { Volume } from "../../files/sd/volume";
import { makeDirectories, startWriting, Writer, writableVolume } from "../../files/sd/writer";
import { TICKS_PER_SECOND } from "../../hardware/timer";
import { write8 } from "../../runtime/native";
import { Puzzle } from "../archive";
import { poll } from "../controls";
import { Excerpt } from "../excerpt";
import { decimal, hexadecimal } from "../figures";
import { Result } from "../results";
import { cardInputOf, HOME } from "./inputs";
import { noteFailure, noteProblem } from "./status";
import {
  ANSWERS_PATH,
  COLUMN_NAMES,
  Column,
  constantsCell,
  fileCell,
  isMissing,
  openTable,
  Table,
} from "./table";

/** The check of the volume borrows VRAM bank E, whose 64 KB hold 12,000 files a pass. */
const VRAMCNT_E: usize = 0x04000244;
const BANK_ENABLE: u32 = 1 << 7;
const BANK_E: usize = 0x06880000;
const BANK_E_WORD_BITS: u32 = 14;

/** The controls are read between copies of this size. */
const COPY_BYTES: u32 = 4096;
const TAB = 0x09;
const LINE_FEED = 0x0a;

/** The volume, once it has passed its checks. If it has not, the status says why. */
export function checkedVolume(): Volume | null {
  write8(VRAMCNT_E, BANK_ENABLE);
  const volume = writableVolume(BANK_E, BANK_E_WORD_BITS);
  if (volume === null) noteFailure();
  return volume;
}

/** If it returns false, the status says why. */
export function saveResult(puzzle: Puzzle, result: Result): bool {
  const volume = checkedVolume();
  if (volume === null) return false;
  const table = openTable();
  if (table === null && !isMissing) return false;
  const edition = new Edition(puzzle, result, table);
  const isSaved = edition.plan() && makeDirectories(volume, HOME) && edition.write(volume);
  if (isSaved) noteProblem(SdError.None, "");
  else noteFailure();
  return isSaved;
}

/** The file as it is to be. It is gone through twice: to count its bytes, and to write them. */
@final
class Edition {
  private readonly columns: Column[];
  private readonly oldColumns: i32;
  /** The start and the end of each row that is left out. */
  private readonly dropped: u32[] = [];
  private writer: Writer | null = null;
  private size: u32 = 0;

  constructor(
    private readonly puzzle: Puzzle,
    private readonly result: Result,
    private readonly old: Table | null,
  ) {
    const columns = old === null ? ([] as Column[]) : old.columns.slice();
    this.oldColumns = columns.length;
    for (let column = 0; column < COLUMN_NAMES.length; column++) {
      if (!columns.includes(column)) columns.push(column);
    }
    this.columns = columns;
  }

  plan(): bool {
    const old = this.old;
    while (old !== null && old.next()) {
      if (!old.holds(Column.Puzzle, this.puzzle.id) || !this.isReplaced(old)) continue;
      this.dropped.push(old.rowStart);
      this.dropped.push(old.rowEnd);
    }
    this.compose();
    return old === null || !old.hasFailed;
  }

  write(volume: Volume): bool {
    const writer = startWriting(volume, ANSWERS_PATH, this.size, false);
    if (writer === null) return false;
    this.writer = writer;
    this.compose();
    return writer.commit();
  }

  /** A row without a CRC is the user's own. Another ROM's built-in input has another CRC. */
  private isReplaced(old: Table): bool {
    const crc = old.number(Column.Crc, 16);
    if (crc < 0 || !old.holds(Column.Constants, this.cell(Column.Constants))) return false;
    if (compareNames(old.text(Column.File), this.cell(Column.File)) !== 0) return false;
    return cardInputOf(this.puzzle) !== null || crc === this.puzzle.inputCrc;
  }

  private compose(): void {
    const old = this.old;
    const columns = this.columns;
    let from = old === null ? 0 : old.headingEnd;
    this.copy(0, from);
    for (let at = this.oldColumns; at < columns.length; at++) {
      if (at > 0) this.putByte(TAB);
      this.put(COLUMN_NAMES[columns[at]]);
    }
    for (let at = 0; at < this.dropped.length; at += 2) {
      this.copy(from, this.dropped[at]);
      from = this.dropped[at + 1];
    }
    const end = old === null ? 0 : old.reader.size;
    this.copy(from, end);
    const hasDroppedLast = this.dropped.length > 0 && from === end;
    if (end === 0 || !(old!.endsInBreak || hasDroppedLast)) this.putByte(LINE_FEED);
    for (let at = 0; at < columns.length; at++) {
      this.put(this.cell(columns[at]));
      this.putByte(at + 1 < columns.length ? TAB : LINE_FEED);
    }
  }

  private cell(column: Column): string {
    const puzzle = this.puzzle;
    const result = this.result;
    const input = cardInputOf(puzzle);
    if (column === Column.Puzzle) return puzzle.id;
    if (column === Column.File) return fileCell(puzzle, input);
    if (column === Column.Part1) return textOf(result.part1);
    if (column === Column.Part2) return textOf(result.part2);
    if (column === Column.Constants) return constantsCell(puzzle);
    if (column === Column.Crc) return hexadecimal(input === null ? puzzle.inputCrc : input.crc);
    if (column === Column.TotalTime) return milliseconds(result.ticks);
    if (column === Column.Part1Time) return milliseconds(result.part1Ticks);
    if (column === Column.Part2Time) return milliseconds(result.part2Ticks);
    if (column === Column.Peak) return decimal(result.peakHeapBytes);
    return column === Column.Notes ? textOf(result.notes) : "";
  }

  private copy(from: u32, to: u32): void {
    const writer = this.writer;
    if (writer === null) this.size += to - from;
    for (; writer !== null && from < to; from += COPY_BYTES) {
      writer.copy(this.old!.reader, from, min(from + COPY_BYTES, to));
      poll();
    }
  }

  /** As UTF-8. A line break becomes \n, and any other control character a space. */
  private put(text: string): void {
    for (let at = 0; at < text.length; at++) {
      let code = text.codePointAt(at);
      if (code > 0xffff) at++;
      if ((code & ~0x7ff) === 0xd800) code = 0xfffd;
      if (code === LINE_FEED) this.putByte(0x5c);
      let more = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
      if (more === 0) this.putByte(code === LINE_FEED ? 0x6e : max(code, 0x20));
      else this.putByte((0xff80 >> more) | (code >> (6 * more)));
      while (more-- > 0) this.putByte(0x80 | ((code >> (6 * more)) & 0x3f));
    }
  }

  private putByte(byte: i32): void {
    const writer = this.writer;
    if (writer === null) this.size++;
    else writer.putByte(byte);
  }
}

function textOf(excerpt: Excerpt | null): string {
  return excerpt === null ? "" : excerpt.text;
}

/** With three decimals. */
function milliseconds(ticks: u64): string {
  const microseconds = (ticks * 1_000_000 + TICKS_PER_SECOND / 2) / TICKS_PER_SECOND;
  const fraction = decimal(1000 + <i32>(microseconds % 1000)).substring(1);
  return `${decimal(<i32>(microseconds / 1000))}.${fraction}`;
}
