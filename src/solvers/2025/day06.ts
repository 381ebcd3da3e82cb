// A worksheet of sums and products, side by side. The text is read where it lies, along the rows
// of each block for part 1 and down its columns for part 2. A row that ends early counts as
// padded with spaces.

import {
  Char,
  checkedAdd,
  checkedMultiply,
  inputError,
  isDigit,
  List,
  Scanner,
} from "tinsel-ds/puzzle";

export const title = "Trash Compactor";

/** In place of a number that has no digits yet. */
const BLANK: i64 = -1;

/** The columns from `left` up to `right`. */
class Block {
  constructor(
    readonly left: i32,
    readonly right: i32,
    readonly multiplies: bool,
  ) {}
}

class Sheet {
  /** Where each row starts in `text`. The operators' row is the last. */
  readonly starts: List<i32> = new List<i32>();
  readonly lengths: List<i32> = new List<i32>();
  readonly blocks: List<Block> = new List<Block>();

  constructor(readonly text: Uint8Array) {}

  /** The number of rows above the operators. */
  get height(): i32 {
    return this.starts.length - 1;
  }

  at(row: i32, column: i32): u8 {
    return column < this.lengths[row] ? this.text[this.starts[row] + column] : Char.Space;
  }
}

export function parse(input: Uint8Array): Sheet {
  const scanner = new Scanner(input);
  const sheet = new Sheet(input);
  let width = 0;
  while (!scanner.atEnd) {
    sheet.starts.push(scanner.position);
    sheet.lengths.push(scanner.skipLine());
    width = max(width, sheet.lengths.last);
  }
  if (sheet.height === 0) inputError(1, "expected rows of numbers above a row of operators");

  const inked = new StaticArray<bool>(width + 1);
  for (let row = 0; row <= sheet.height; row++) markInk(sheet, row, inked, scanner);
  for (let column = 0; column < width; column++) {
    const left = column;
    while (inked[column]) column++;
    if (column > left) sheet.blocks.push(readBlock(sheet, left, column));
  }
  return sheet;
}

export function part1(sheet: Sheet): i64 {
  return grandTotal(sheet, readRows);
}

export function part2(sheet: Sheet): i64 {
  return grandTotal(sheet, readColumns);
}

/** Checks a row's characters, and notes the columns in which it is not blank. */
function markInk(sheet: Sheet, row: i32, inked: StaticArray<bool>, scanner: Scanner): void {
  const text = sheet.text;
  const start = sheet.starts[row];
  const operators = row === sheet.height;
  for (let column = 0, length = sheet.lengths[row]; column < length; column++) {
    const byte = text[start + column];
    if (byte === Char.Space) continue;
    inked[column] = true;
    if (operators ? byte === Char.Plus || byte === Char.Star : isDigit(byte)) continue;
    scanner.position = start + column;
    scanner.expected(operators ? '"+" or "*"' : "a digit");
  }
}

function readBlock(sheet: Sheet, left: i32, right: i32): Block {
  let operators = 0;
  let multiplies = false;
  for (let column = left; column < right; column++) {
    const byte = sheet.at(sheet.height, column);
    if (byte !== Char.Space) operators++;
    if (byte === Char.Star) multiplies = true;
  }
  if (operators !== 1) {
    const message = `expected one operator in the block at column ${left + 1}, found ${operators}`;
    inputError(sheet.height + 1, message);
  }
  return new Block(left, right, multiplies);
}

function grandTotal(
  sheet: Sheet,
  read: (sheet: Sheet, block: Block, numbers: List<i64>) => void,
): i64 {
  const line = sheet.height + 1;
  const numbers = new List<i64>();
  let total: i64 = 0;
  for (let index = 0; index < sheet.blocks.length; index++) {
    const block = sheet.blocks[index];
    numbers.clear();
    read(sheet, block, numbers);
    total = checkedAdd(total, block.multiplies ? product(numbers, line) : sum(numbers, line), line);
  }
  return total;
}

function readRows(sheet: Sheet, block: Block, numbers: List<i64>): void {
  const text = sheet.text;
  for (let row = 0; row < sheet.height; row++) {
    let number = BLANK;
    const start = sheet.starts[row];
    const end = start + min(block.right, sheet.lengths[row]);
    let at = start + block.left;
    while (at < end && text[at] === Char.Space) at++;
    for (; at < end && text[at] !== Char.Space; at++) number = append(number, text[at], row);
    while (at < end && text[at] === Char.Space) at++;
    if (number === BLANK || at < end) {
      inputError(row + 1, `expected one number in the block at column ${block.left + 1}`);
    }
    numbers.push(number);
  }
}

function readColumns(sheet: Sheet, block: Block, numbers: List<i64>): void {
  for (let column = block.left; column < block.right; column++) {
    let number = BLANK;
    for (let row = 0; row < sheet.height; row++) {
      const byte = sheet.at(row, column);
      if (byte !== Char.Space) number = append(number, byte, row);
    }
    if (number !== BLANK) numbers.push(number);
  }
}

function append(number: i64, digit: u8, row: i32): i64 {
  const value = <i64>(digit - Char.Zero);
  if (<u64>number < 100_000_000) return <u32>number * 10 + <u32>value;
  if (number === BLANK) return value;
  return checkedAdd(checkedMultiply(number, 10, row + 1), value, row + 1);
}

function sum(numbers: List<i64>, line: i32): i64 {
  let sum: i64 = 0;
  for (let index = 0; index < numbers.length; index++) sum = checkedAdd(sum, numbers[index], line);
  return sum;
}

function product(numbers: List<i64>, line: i32): i64 {
  // A late zero makes up for any overflow before it.
  for (let index = 0; index < numbers.length; index++) {
    if (numbers[index] === 0) return 0;
  }
  let product: i64 = 1;
  for (let index = 0; index < numbers.length; index++) {
    product = checkedMultiply(product, numbers[index], line);
  }
  return product;
}
