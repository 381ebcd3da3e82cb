// Reads an input's bytes in place. Every line ends in LF, so loops within a line need no test
// for the end, and lines are counted only when an error needs its number.

import { inputError } from "../runtime/solver";
import { findByte } from "./bytes";
import { Char, describeByte, isDigit, isLetter } from "./char";
import { List } from "./list";
import { Names } from "./names";

/** What `peek` gives past the last byte. */
export const END: i32 = -1;

/** Any number of this many digits fits in an i32, or in an i64. */
const SAFE_DIGITS_32: usize = 9;
const SAFE_DIGITS_64: usize = 18;
const LONGEST_QUOTED: usize = 24;

@final
export class Scanner {
  private readonly start: usize;
  private readonly limit: usize;
  private cursor: usize;
  /** The number that errors give to the first line of `bytes`. */
  firstLine: i32 = 1;
  /** The choices that `manyOf` had last, and for each byte its index there plus one, or 0. */
  private tabulated: string | null = null;
  private choiceTable: StaticArray<u8> | null = null;

  /** `bytes` must end in a line feed, as a solver's input does. */
  constructor(readonly bytes: Uint8Array) {
    assert(bytes[bytes.length - 1] === Char.Newline, "a Scanner's bytes must end in a line feed");
    this.start = bytes.dataStart;
    this.limit = bytes.dataStart + bytes.length;
    this.cursor = bytes.dataStart;
  }

  /** A scanner over the input of a solver that takes a string. */
  static fromText(text: string): Scanner {
    return new Scanner(Uint8Array.wrap(String.UTF8.encode(`${text}\n`)));
  }

  /** Offset in `bytes` of the next byte. */
  get position(): i32 {
    return <i32>(this.cursor - this.start);
  }

  set position(offset: i32) {
    if (<usize>offset > this.limit - this.start) throw new RangeError("Index out of range");
    this.cursor = this.start + offset;
  }

  get atEnd(): bool {
    return this.cursor >= this.limit;
  }

  /** At the start of a line, this tells whether the line is blank. */
  get atLineEnd(): bool {
    return this.atEnd || load<u8>(this.cursor) === Char.Newline;
  }

  // Bytes and literal text

  /** The next byte, or a later one, without taking it; `END` past the last. */
  peek(ahead: u32 = 0): i32 {
    return ahead < <u32>(this.limit - this.cursor) ? <i32>load<u8>(this.cursor + ahead) : END;
  }

  /** Takes any byte. */
  next(): u8 {
    if (this.atEnd) this.expected("more");
    return load<u8>(this.cursor++);
  }

  /** Takes `byte` if it comes next. */
  accept(byte: i32): bool {
    if (this.atEnd || <i32>load<u8>(this.cursor) !== byte) return false;
    this.cursor++;
    return true;
  }

  expect(byte: i32): void {
    if (!this.accept(byte)) this.expectedByte(byte);
  }

  /** Takes the ASCII `text` if all of it comes next. */
  acceptText(text: string): bool {
    const length = text.length;
    if (this.matchLength(text) !== length) return false;
    this.cursor += length;
    return true;
  }

  expectText(text: string): void {
    if (!this.acceptText(text)) this.expectedText(text);
  }

  /** Takes one of the characters of `choices`, and gives its index there. */
  oneOf(choices: string): i32 {
    const byte = this.peek();
    for (let index = 0, count = choices.length; index < count; index++) {
      if (codeAt(choices, index) !== byte) continue;
      this.cursor++;
      return index;
    }
    this.expected(`one of "${choices}"`);
    return 0;
  }

  /** `oneOf`, once or more, up to the end of the line. `indices` gains what it gives. */
  manyOf(choices: string, indices: List<u8>): void {
    if (this.tabulated !== choices) this.tabulate(choices);
    const table = this.choiceTable!;
    indices.push(<u8>this.oneOf(choices));
    let at = this.cursor;
    for (; at < this.limit; at++) {
      const entry = unchecked(table[load<u8>(at)]);
      if (entry === 0) break;
      indices.push(entry - 1);
    }
    this.cursor = at;
    if (!this.atLineEnd) this.oneOf(choices);
  }

  /** Takes any spaces and tabs. */
  skipSpaces(): void {
    if (this.atEnd) return;
    let at = this.cursor;
    while (isBlank(load<u8>(at))) at++;
    this.cursor = at;
  }

  /** Takes one or more spaces and tabs. */
  spaces(): void {
    const before = this.cursor;
    this.skipSpaces();
    if (this.cursor === before) this.expectedByte(Char.Space);
  }

  // Numbers

  /** One decimal digit's value. */
  digit(): i32 {
    const byte = this.peek();
    if (!isDigit(byte)) this.expected("a digit");
    this.cursor++;
    return byte - Char.Zero;
  }

  /** A number without a sign, from `least` to `most`. */
  unsigned(least: i32 = 0, most: i32 = i32.MAX_VALUE): i32 {
    return this.number<i32, u32>(false, least, most);
  }

  /** A number with an optional sign, from `least` to `most`. */
  signed(least: i32 = i32.MIN_VALUE, most: i32 = i32.MAX_VALUE): i32 {
    return this.number<i32, u32>(this.sign(), least, most);
  }

  unsigned64(least: i64 = 0, most: i64 = i64.MAX_VALUE): i64 {
    return this.number<i64, u64>(false, least, most);
  }

  signed64(least: i64 = i64.MIN_VALUE, most: i64 = i64.MAX_VALUE): i64 {
    return this.number<i64, u64>(this.sign(), least, most);
  }

  // Words and lines

  /** One or more letters, digits and underscores. */
  word(): string {
    const from = this.takeWord();
    return String.UTF8.decodeUnsafe(from, this.cursor - from);
  }

  /** One or more characters of any kind, up to a space or the end of the line. */
  token(): string {
    if (this.atLineEnd || isBlank(this.peek())) this.expected("a word");
    const from = this.cursor;
    while (!this.atLineEnd && !isBlank(this.peek())) this.cursor++;
    return String.UTF8.decodeUnsafe(from, this.cursor - from);
  }

  /** A word, as its number in `names`, which gains it if it is new. */
  name(names: Names): i32 {
    const from = this.takeWord();
    return names.internBytes(this.bytes, <i32>(from - this.start), this.position);
  }

  /** Bytes from here to the end of the line, without the line feed. */
  lineLength(): i32 {
    return <i32>(findByte(this.cursor, this.limit, Char.Newline) - this.cursor);
  }

  /** Takes the rest of the line and its line feed, and gives the text before that. */
  restOfLine(): string {
    const from = this.cursor;
    const length = this.skipLine();
    return String.UTF8.decodeUnsafe(from, length);
  }

  /** Takes the rest of the line and its line feed, and gives the length before that. */
  skipLine(): i32 {
    if (this.atEnd) this.expected("another line");
    const length = this.lineLength();
    this.cursor += length + 1;
    return length;
  }

  /** Takes the line feed, which must come next. */
  endLine(): void {
    this.expect(Char.Newline);
  }

  /** At the start of a line: takes the line if it is blank. */
  acceptBlankLine(): bool {
    return this.accept(Char.Newline);
  }

  expectBlankLine(): void {
    if (!this.accept(Char.Newline)) this.expected("a blank line");
  }

  expectEnd(): void {
    if (!this.atEnd) this.expectedByte(END);
  }

  /** Lines from here to the end, this one included. It reads them all. */
  linesLeft(): i32 {
    return countLineFeeds(this.cursor, this.limit);
  }

  // Errors

  /** The number of the current line, from 1. It reads everything before it. */
  get line(): i32 {
    return this.lineAt(this.position);
  }

  /** The number of the line that holds `position`; past the end, that of the last line. */
  lineAt(position: i32): i32 {
    const offset = max(0, min(position, this.bytes.length - 1));
    return this.firstLine + countLineFeeds(this.start, this.start + offset);
  }

  /** Stops with an `input` error on the current line. */
  fail(message: string): void {
    inputError(this.line, message);
  }

  /** Stops with an `input` error on the line of an earlier `position`. */
  failAt(position: i32, message: string): void {
    inputError(this.lineAt(position), message);
  }

  /** Stops with `expected WHAT, found` and whatever comes next. */
  expected(what: string): void {
    this.fail(`expected ${what}, found ${describeByte(this.peek())}`);
  }

  private expectedByte(byte: i32): void {
    this.expected(describeByte(byte));
  }

  private expectedText(text: string): void {
    this.cursor += this.matchLength(text);
    this.expected(`"${text.replaceAll("\n", "\\n")}"`);
  }

  /** The number lies from the address `from` up to the cursor. */
  private outOfRange<T>(from: usize, least: T, most: T): void {
    const length = this.cursor - from;
    const found =
      length > LONGEST_QUOTED ? "a much longer one" : String.UTF8.decodeUnsafe(from, length);
    this.fail(`expected a number from ${least} to ${most}, found ${found}`);
  }

  private tabulate(choices: string): void {
    const table = new StaticArray<u8>(256);
    for (let index = choices.length - 1; index >= 0; index--) {
      table[codeAt(choices, index)] = <u8>(index + 1);
    }
    table[Char.Newline] = 0;
    this.tabulated = choices;
    this.choiceTable = table;
  }

  /** How many of `text`'s first characters come next. */
  private matchLength(text: string): i32 {
    const from = this.cursor;
    const most = min(text.length, <i32>(this.limit - from));
    let length = 0;
    while (length < most && <i32>load<u8>(from + length) === codeAt(text, length)) length++;
    return length;
  }

  /** Takes a word, and gives its address. */
  private takeWord(): usize {
    if (!isWordByte(this.peek())) this.expected("a name");
    const from = this.cursor;
    let at = from + 1;
    while (isWordByte(load<u8>(at))) at++;
    this.cursor = at;
    return from;
  }

  /** Takes a sign if there is one. True for a minus. */
  private sign(): bool {
    const byte = this.peek();
    if (byte === Char.Minus || byte === Char.Plus) this.cursor++;
    return byte === Char.Minus;
  }

  /** `T` is i32 or i64, and `U` the same without a sign. */
  private number<T, U>(negative: bool, least: T, most: T): T {
    const from = this.cursor;
    const first = <u32>(this.peek() - Char.Zero);
    if (first > 9) this.expected("a number");
    let magnitude = <U>first;
    let at = from + 1;
    for (let digit = digitAt(at); digit <= 9; digit = digitAt(++at)) {
      magnitude = magnitude * 10 + digit;
    }
    this.cursor = at;
    const isLong = at - from > (sizeof<T>() === 4 ? SAFE_DIGITS_32 : SAFE_DIGITS_64);
    const value = negative ? -(<T>magnitude) : <T>magnitude;
    if ((isLong && overflows<U>(from, negative)) || value < least || value > most) {
      this.outOfRange<T>(from - <usize>negative, least, most);
    }
    return value;
  }
}

/** Reads the digits again, to tell whether they are too many for the signed twin of `U`. */
function overflows<U>(from: usize, negative: bool): bool {
  const largest = <U>-1 >> 1;
  let magnitude: U = 0;
  for (let at = from; digitAt(at) <= 9; at++) {
    if (magnitude > largest / 10) return true;
    magnitude = magnitude * 10 + digitAt(at);
  }
  return magnitude > largest + <U>negative;
}

/** Above 9 where the byte is no digit. */
function digitAt(address: usize): u32 {
  return <u32>load<u8>(address) - Char.Zero;
}

function codeAt(text: string, index: i32): i32 {
  return load<u16>(changetype<usize>(text) + ((<usize>index) << 1));
}

function isBlank(byte: i32): bool {
  return byte === Char.Space || byte === Char.Tab;
}

function isWordByte(byte: i32): bool {
  return isLetter(byte) || isDigit(byte) || byte === Char.Underscore;
}

function countLineFeeds(from: usize, to: usize): i32 {
  let count = 0;
  for (let at = from; at < to; at++) count += <i32>(load<u8>(at) === Char.Newline);
  return count;
}
