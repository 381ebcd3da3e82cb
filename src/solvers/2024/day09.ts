// Compacting a disk. It is never laid out block by block: a run of blocks adds to the checksum by
// a formula. In part 2 gaps only shrink, so the first gap that holds a given length only moves
// right, and one cursor for each of the nine lengths finds them all in linear time.

import { Char, checkedAdd, isDigit, Scanner } from "tinsel-ds/puzzle";

export const title = "Disk Fragmenter";

const LONGEST_FILE = 9;

/** The lengths of file 0, the gap after it, file 1, and so on. It ends with a gap. */
type DiskMap = StaticArray<u8>;

export function parse(input: Uint8Array): DiskMap {
  const scanner = new Scanner(input);
  const digits = scanner.lineLength();
  const lengths = new StaticArray<u8>(digits + (digits & 1));
  let count = 0;
  for (; isDigit(input[count]); count++) lengths[count] = input[count] - Char.Zero;
  scanner.position = count;
  if (count === 0 || count < digits) scanner.expected("a digit");
  scanner.endLine();
  scanner.expectEnd();
  return lengths;
}

export function part1(lengths: DiskMap): i64 {
  let checksum: i64 = 0;
  let position = 0;
  let last = (lengths.length >> 1) - 1;
  let unmoved = <i32>lengths[last * 2];
  for (let file = 0; file < last; file++) {
    checksum = addRun(checksum, file, position, lengths[file * 2]);
    position += lengths[file * 2];
    for (let gap = <i32>lengths[file * 2 + 1]; gap > 0; ) {
      const moved = min(gap, unmoved);
      checksum = addRun(checksum, last, position, moved);
      position += moved;
      gap -= moved;
      unmoved -= moved;
      if (unmoved > 0) continue;
      if (--last === file) return checksum;
      unmoved = lengths[last * 2];
    }
  }
  return addRun(checksum, last, position, unmoved);
}

export function part2(lengths: DiskMap): i64 {
  const files = lengths.length >> 1;
  const gapStarts = new StaticArray<i32>(files);
  const gapLengths = new StaticArray<i32>(files);
  let position = 0;
  for (let file = 0, gap = 0; file < files; file++) {
    // The gaps on both sides of an empty file are one.
    if (lengths[file * 2] > 0) gap = file;
    position += lengths[file * 2];
    gapStarts[file] = position;
    gapLengths[gap] += lengths[file * 2 + 1];
    position += lengths[file * 2 + 1];
  }

  const firstFit = new StaticArray<i32>(LONGEST_FILE + 1);
  let checksum: i64 = 0;
  for (let file = files - 1; file > 0; file--) {
    const length = <i32>lengths[file * 2];
    position -= length + lengths[file * 2 + 1];
    let gap = firstFit[length];
    while (gap < file && gapLengths[gap] < length) gap++;
    firstFit[length] = gap;
    if (gap < file) {
      checksum = addRun(checksum, file, gapStarts[gap], length);
      gapStarts[gap] += length;
      gapLengths[gap] -= length;
    } else {
      checksum = addRun(checksum, file, position, length);
    }
  }
  return checksum;
}

function addRun(checksum: i64, file: i32, start: i32, length: i32): i64 {
  const positions = length * start + ((length * (length - 1)) >> 1);
  return checkedAdd(checksum, <i64>file * positions);
}
