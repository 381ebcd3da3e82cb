// Each sort takes the whole array, or its first `count` items.

/** Up to this many items, insertion beats setting up anything cleverer. */
const INSERTION_LIMIT = 24;
const MERGE_RUN = 8;
const MAX_DIGIT_BITS = 11;

/**
 * Sorts integers of any type upwards, in linear time. Only the bits of the distance from the
 * least to the greatest value are looked at.
 */
export function radixSort<T>(values: StaticArray<T>, count: i32 = -1): void {
  if (!isInteger<T>()) ERROR("radixSort sorts integers; use a comparing sort for anything else");
  const length = usedLength<T>(values, count);
  if (length <= INSERTION_LIMIT) {
    insertionSort<T>(values, length);
    return;
  }
  const digits = new Digits<T>(values, length);
  let source = values;
  let target = new StaticArray<T>(length);
  for (let shift = 0; shift < digits.totalBits; shift += digits.bits) {
    const starts = digits.bucketStarts(source, length, shift);
    const least = digits.least;
    const mask = starts.length - 1;
    for (let index = 0; index < length; index++) {
      const value = unchecked(source[index]);
      const digit = digitOf<T>(value, least, shift, mask);
      const place = unchecked(starts[digit]);
      unchecked((starts[digit] = place + 1));
      unchecked((target[place] = value));
    }
    const sorted = target;
    target = source;
    source = sorted;
  }
  if (source !== values) copyItems<T>(values, source, length);
}

/**
 * The indices of the integer `keys`, ordered by key, in linear time. Equal keys keep their
 * order, and `keys` stays as it is.
 */
export function sortedOrder<T>(keys: StaticArray<T>, count: i32 = -1): StaticArray<i32> {
  const length = usedLength<T>(keys, count);
  let source = new StaticArray<i32>(length);
  for (let index = 0; index < length; index++) unchecked((source[index] = index));
  if (length < 2) return source;

  const digits = new Digits<T>(keys, length);
  let target = new StaticArray<i32>(length);
  for (let shift = 0; shift < digits.totalBits; shift += digits.bits) {
    const starts = digits.bucketStarts(keys, length, shift);
    const least = digits.least;
    const mask = starts.length - 1;
    for (let index = 0; index < length; index++) {
      const item = unchecked(source[index]);
      const digit = digitOf<T>(unchecked(keys[item]), least, shift, mask);
      const place = unchecked(starts[digit]);
      unchecked((starts[digit] = place + 1));
      unchecked((target[place] = item));
    }
    const sorted = target;
    target = source;
    source = sorted;
  }
  return source;
}

/** Sorts by `compare`, which is negative where `a` goes first. Equal items keep their order. */
export function mergeSort<T>(
  items: StaticArray<T>,
  compare: (a: T, b: T) => i32,
  count: i32 = -1,
): void {
  const length = usedLength<T>(items, count);
  for (let index = 1; index < length; index++) {
    const item = unchecked(items[index]);
    let place = index;
    while ((place & (MERGE_RUN - 1)) !== 0 && compare(item, unchecked(items[place - 1])) < 0) {
      unchecked((items[place] = items[place - 1]));
      place--;
    }
    unchecked((items[place] = item));
  }
  if (length <= MERGE_RUN) return;

  let source = items;
  let target = new StaticArray<T>(length);
  for (let run = MERGE_RUN; run < length; run *= 2) {
    for (let from = 0; from < length; from += run * 2) {
      const middle = min(from + run, length);
      merge<T>(source, target, from, middle, min(middle + run, length), compare);
    }
    const merged = target;
    target = source;
    source = merged;
  }
  if (source !== items) copyItems<T>(items, source, length);
}

/** Merges the runs from `from` to `middle`, which is not empty, and from there to `to`. */
function merge<T>(
  source: StaticArray<T>,
  target: StaticArray<T>,
  from: i32,
  middle: i32,
  to: i32,
  compare: (a: T, b: T) => i32,
): void {
  let left = from;
  let right = middle;
  let place = from;
  while (right < to) {
    const leftItem = unchecked(source[left]);
    const rightItem = unchecked(source[right]);
    if (compare(rightItem, leftItem) < 0) {
      unchecked((target[place++] = rightItem));
      right++;
    } else {
      unchecked((target[place++] = leftItem));
      if (++left === middle) break;
    }
  }
  for (let rest = left < middle ? left : right; place < to; place++, rest++) {
    unchecked((target[place] = source[rest]));
  }
}

/** How a radix sort cuts its keys into equal digits, with no more buckets than pay their way. */
@final
class Digits<T> {
  readonly least: T;
  readonly totalBits: i32;
  readonly bits: i32;
  private readonly starts: StaticArray<i32>;

  constructor(keys: StaticArray<T>, length: i32) {
    let least = keys[0];
    let most = least;
    for (let index = 1; index < length; index++) {
      const key = unchecked(keys[index]);
      if (key < least) least = key;
      if (key > most) most = key;
    }
    const totalBits = 64 - <i32>clz<u64>(<u64>most - <u64>least);
    const widest = max(4, min(32 - clz<i32>(length), MAX_DIGIT_BITS));
    const passes = max(1, (totalBits + widest - 1) / widest);
    const bits = (totalBits + passes - 1) / passes;
    this.least = least;
    this.totalBits = totalBits;
    this.bits = bits;
    this.starts = new StaticArray<i32>(1 << bits);
  }

  /** For each value of the digit at `shift`, how many keys have a smaller one. */
  bucketStarts(keys: StaticArray<T>, length: i32, shift: i32): StaticArray<i32> {
    const starts = this.starts;
    const least = this.least;
    const mask = starts.length - 1;
    if (shift > 0) starts.fill(0);
    for (let index = 0; index < length; index++) {
      const digit = digitOf<T>(unchecked(keys[index]), least, shift, mask);
      unchecked((starts[digit] = starts[digit] + 1));
    }
    let total = 0;
    for (let digit = 0; digit <= mask; digit++) {
      const size = unchecked(starts[digit]);
      unchecked((starts[digit] = total));
      total += size;
    }
    return starts;
  }
}

function digitOf<T>(key: T, least: T, shift: i32, mask: i32): i32 {
  if (sizeof<T>() === 8) return <i32>((<u64>key - <u64>least) >> shift) & mask;
  return <i32>((<u32>key - <u32>least) >> shift) & mask;
}

function insertionSort<T>(values: StaticArray<T>, length: i32): void {
  for (let index = 1; index < length; index++) {
    const value = unchecked(values[index]);
    let place = index;
    while (place > 0 && unchecked(values[place - 1]) > value) {
      unchecked((values[place] = values[place - 1]));
      place--;
    }
    unchecked((values[place] = value));
  }
}

function usedLength<T>(items: StaticArray<T>, count: i32): i32 {
  if (count > items.length) throw new RangeError("Index out of range");
  return count < 0 ? items.length : count;
}

function copyItems<T>(target: StaticArray<T>, source: StaticArray<T>, length: i32): void {
  const bytes = (<usize>length) << alignof<T>();
  memory.copy(changetype<usize>(target), changetype<usize>(source), bytes);
}
