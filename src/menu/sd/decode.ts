// Turns a file on the SD card into the one form that solvers read, and refuses what the host
// refuses, in the same words: see tools/workbench/input/. It knows nothing of any puzzle.

import { sdErrorMessage } from "../../files/sd/error";
import { Reader } from "../../files/sd/reader";
import { crc32 } from "../checksums";
import { hexadecimal } from "../figures";
import { Chunks } from "./chunks";
import { describeMistakenStart, describeMistakenText } from "./mistakes";

export const MAX_INPUT_BYTES: u32 = 1 << 20;
const TOO_LARGE = "The input is too large: the limit is 1 MiB.";

const TAB = 0x09;
const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;
/** DOS's end-of-file mark, which Windows' `copy` still appends. */
const END_OF_FILE = 0x1a;
const SPACE = 0x20;
const DELETE = 0x7f;
const FIRST_PRINTABLE_BEYOND_ASCII = 0xa0;
const HIGH_SURROGATE = 0xd800;
const LOW_SURROGATE = 0xdc00;
const SURROGATE_MASK = 0xfc00;
const BYTE_ORDER_MARK = 0xfeff;

enum Encoding {
  Utf8 = 0,
  Utf16LittleEndian = 1,
  Utf16BigEndian = 2,
}

/**
 * Reads the file a chunk at a time, and writes at most `room` bytes at `target`. Unless it
 * `keepsEnds`, lines lose their last spaces, and the text ends in exactly one line feed.
 */
@final
export class Decoder {
  /** Of the decoded text, which may be more than `room`. */
  length: u32 = 0;
  /** Of the file as it was saved. */
  crc: u32 = 0;
  /** The line that a refusal is about, or 0. */
  problemLine: i32 = 0;

  private readonly chunks: Chunks;
  /** Where the text would end if this line, or the whole file, ended now. */
  private lineEnd: u32 = 0;
  private textEnd: u32 = 0;
  private line: i32 = 1;
  private returns: i32 = 0;
  private isAtStart: bool = true;
  /** The first control character and the first bytes that spell nothing, with their lines. */
  private control: i32 = 0;
  private controlLine: i32 = 0;
  private brokenLine: i32 = 0;
  /** Whether that control character was DOS's mark, and nothing has followed it. */
  private endsInMark: bool = false;
  /** The character that is being put together, and what it still needs. */
  private partial: i32 = 0;
  private missing: i32 = 0;
  private least: i32 = 0;
  private evenZeros: u32 = 0;
  private oddZeros: u32 = 0;

  constructor(
    private readonly reader: Reader,
    private readonly target: usize,
    private readonly room: u32,
    private readonly keepsEnds: bool = false,
  ) {
    this.chunks = new Chunks(reader);
  }

  /** Returns why the file is no input, or null. */
  run(): string | null {
    const chunks = this.chunks;
    const size = this.reader.size;
    if (size > MAX_INPUT_BYTES) return TOO_LARGE;
    if (!chunks.next() && chunks.hasFailed) return sdErrorMessage();
    const mistake = describeMistakenStart(chunks.address, chunks.length);
    if (mistake !== null) return mistake;
    const mark = chunks.length < 2 ? 0 : <u32>load<u16>(chunks.address);
    let encoding = Encoding.Utf8;
    if (mark === 0xfeff) encoding = Encoding.Utf16LittleEndian;
    if (mark === 0xfffe) encoding = Encoding.Utf16BigEndian;
    this.pass(encoding);
    // With no mark, UTF-16 shows by its zero bytes: the upper half of every ASCII character.
    const zeros = max(this.evenZeros, this.oddZeros);
    if (encoding === Encoding.Utf8 && zeros << 2 > size && this.evenZeros !== this.oddZeros) {
      encoding = zeros === this.oddZeros ? Encoding.Utf16LittleEndian : Encoding.Utf16BigEndian;
      this.pass(encoding);
    }
    return chunks.hasFailed ? sdErrorMessage() : this.conclude(encoding);
  }

  private pass(encoding: Encoding): void {
    const chunks = this.chunks;
    this.length = this.lineEnd = this.textEnd = this.crc = 0;
    this.returns = this.controlLine = this.brokenLine = this.missing = 0;
    this.line = 1;
    this.isAtStart = true;
    this.endsInMark = false;
    for (chunks.rewind(); chunks.next(); ) {
      this.crc = crc32(chunks.address, chunks.length, this.crc);
      if (encoding === Encoding.Utf8) this.takeUtf8(chunks.address, chunks.length);
      else this.takeUtf16(chunks.address, chunks.length, encoding === Encoding.Utf16BigEndian);
    }
    if (this.missing > 0) this.noteBroken();
  }

  private takeUtf8(address: usize, length: u32): void {
    for (let at: u32 = 0; at < length; at++) {
      const byte = <i32>load<u8>(address + at);
      if (this.missing > 0) {
        if ((byte & 0xc0) === 0x80) {
          this.continueCharacter(byte);
          continue;
        }
        this.noteBroken();
      }
      if (byte < 0x80) {
        if (byte === 0 && (at & 1) === 0) this.evenZeros++;
        if (byte === 0 && (at & 1) === 1) this.oddZeros++;
        this.take(byte);
      } else if (byte < 0xc0 || byte > 0xf4) {
        this.noteBroken();
      } else {
        this.missing = byte < 0xe0 ? 1 : byte < 0xf0 ? 2 : 3;
        this.least = byte < 0xe0 ? 0x80 : byte < 0xf0 ? 0x800 : 0x10000;
        this.partial = byte & (0x3f >> this.missing);
      }
    }
  }

  private continueCharacter(byte: i32): void {
    const code = (this.partial = (this.partial << 6) | (byte & 0x3f));
    if (--this.missing > 0) return;
    const isSurrogate = (code & ~0x7ff) === HIGH_SURROGATE;
    if (code < this.least || code > 0x10ffff || isSurrogate) this.noteBroken();
    else this.take(code);
  }

  /** Every chunk but the last has an even length. */
  private takeUtf16(address: usize, length: u32, isBigEndian: bool): void {
    for (let at: u32 = 0; at + 1 < length; at += 2) {
      const stored = load<u16>(address + at);
      const unit = <i32>(isBigEndian ? bswap<u16>(stored) : stored);
      const isLow = (unit & SURROGATE_MASK) === LOW_SURROGATE;
      if (isLow !== this.missing > 0) this.noteBroken();
      else if (isLow) this.take(0x10000 + ((this.partial & 0x3ff) << 10) + (unit & 0x3ff));
      this.missing = i32((unit & SURROGATE_MASK) === HIGH_SURROGATE);
      this.partial = unit;
      if (!isLow && this.missing === 0) this.take(unit);
    }
    if ((length & 1) !== 0) this.noteBroken();
  }

  private noteBroken(): void {
    this.missing = 0;
    if (this.brokenLine === 0) this.brokenLine = this.line;
  }

  private take(code: i32): void {
    // Byte-order marks pile up when a file is saved again by a program that took one for text.
    if (this.isAtStart && code === BYTE_ORDER_MARK) return;
    const returns = this.returns;
    this.isAtStart = false;
    this.endsInMark = false;
    this.returns = code === CARRIAGE_RETURN ? returns + 1 : 0;
    if (code > SPACE && code < DELETE) {
      this.put(code);
      this.lineEnd = this.textEnd = this.length;
    } else if (code === SPACE || code === TAB) {
      this.put(code);
    } else if (code === CARRIAGE_RETURN || (code === LINE_FEED && returns === 0)) {
      this.endLine(this.keepsEnds ? this.length : this.lineEnd);
    } else if (code !== LINE_FEED) {
      this.takeRare(code);
    } else if (returns > 1) {
      // Some Windows programs turn CRLF into CR CR LF.
      this.lineEnd = --this.length;
      this.line--;
    }
  }

  private takeRare(code: i32): void {
    if (code < FIRST_PRINTABLE_BEYOND_ASCII && this.controlLine === 0) {
      this.control = code;
      this.controlLine = this.line;
      this.endsInMark = code === END_OF_FILE;
    }
    if (code < FIRST_PRINTABLE_BEYOND_ASCII) return;
    let more = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    this.put((0xff80 >> more) | (code >> (6 * more)));
    while (more-- > 0) this.put(0x80 | ((code >> (6 * more)) & 0x3f));
    this.lineEnd = this.textEnd = this.length;
  }

  private endLine(end: u32): void {
    this.length = end;
    this.put(LINE_FEED);
    this.lineEnd = this.length;
    this.line++;
  }

  private put(byte: i32): void {
    if (this.length < this.room) store<u8>(this.target + this.length, byte);
    this.length++;
  }

  private conclude(encoding: Encoding): string | null {
    if (this.brokenLine > 0) {
      this.problemLine = this.brokenLine;
      if (this.controlLine > 0) return "The input is a binary file, not text.";
      if (encoding !== Encoding.Utf8) return "The input is UTF-16, but damaged or cut short.";
      return "The input is not UTF-8 or UTF-16: it is binary, or in an old code page. Save it as UTF-8.";
    }
    if (this.controlLine > 0 && !this.endsInMark) {
      this.problemLine = this.controlLine;
      const code = hexadecimal(this.control, 2, "0123456789ABCDEF");
      return `The input is a binary file, not text: it holds the control character 0x${code}.`;
    }
    if (this.textEnd === 0) return "The input is empty.";
    const mistake = describeMistakenText(this.target, min(this.textEnd, this.room));
    if (!this.keepsEnds) this.endLine(this.textEnd);
    return mistake === null && this.length > MAX_INPUT_BYTES ? TOO_LARGE : mistake;
  }
}
