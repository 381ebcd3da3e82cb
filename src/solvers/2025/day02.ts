// Numbers whose digits are one block, repeated. Such a number is its block times a pattern like
// 1001001, so those in a range are an arithmetic series, and no number is looked at. A number
// such as 222222 repeats blocks of several sizes; part 2 counts it under the shortest alone.
// Each range is summed by itself, so a number that lies in two of them counts twice.

import {
  Char,
  checkedAdd,
  checkedMultiply,
  digitCount,
  List,
  powerOfTen,
  Scanner,
} from "tinsel-ds/puzzle";

export const title = "Gift Shop";

const MOST_DIGITS = 19;

/** A range whose numbers all have the same number of digits. */
class Span {
  constructor(
    readonly first: i64,
    readonly last: i64,
    readonly digits: i32,
  ) {}
}

export function parse(input: Uint8Array): List<Span> {
  const scanner = new Scanner(input);
  const spans = new List<Span>();
  while (!scanner.atEnd) {
    let first = scanner.unsigned64();
    scanner.expect(Char.Minus);
    const last = scanner.unsigned64(first);
    if (!scanner.atLineEnd) scanner.expect(Char.Comma);
    scanner.accept(Char.Newline);

    const mostDigits = digitCount(last);
    for (let digits = digitCount(first); digits < mostDigits; digits++) {
      spans.push(new Span(first, powerOfTen(digits) - 1, digits));
      first = powerOfTen(digits);
    }
    spans.push(new Span(first, last, mostDigits));
  }
  return spans;
}

export function part1(spans: List<Span>): i64 {
  let total: i64 = 0;
  for (let index = 0; index < spans.length; index++) {
    const span = spans[index];
    if (span.digits % 2 === 0) total = checkedAdd(total, sumOfRepeats(span, span.digits / 2));
  }
  return total;
}

export function part2(spans: List<Span>): i64 {
  const byShortestBlock = new StaticArray<i64>(MOST_DIGITS);
  let total: i64 = 0;
  for (let index = 0; index < spans.length; index++) {
    const span = spans[index];
    for (let size = 1; size * 2 <= span.digits; size++) {
      if (span.digits % size !== 0) continue;
      let sum = sumOfRepeats(span, size);
      for (let shorter = 1; shorter < size; shorter++) {
        if (size % shorter === 0) sum -= byShortestBlock[shorter];
      }
      byShortestBlock[size] = sum;
      total = checkedAdd(total, sum);
    }
  }
  return total;
}

/** The sum of the span's numbers that repeat a block of `size` digits. */
function sumOfRepeats(span: Span, size: i32): i64 {
  let pattern: i64 = 0;
  for (let place = 0; place < span.digits; place += size) pattern += powerOfTen(place);
  const least = (span.first - 1) / pattern + 1;
  const most = span.last / pattern;
  return checkedMultiply(((least + most) * (most - least + 1)) / 2, pattern);
}
