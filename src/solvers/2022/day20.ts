// Mixing a circular list. In a round each number moves once, so the places that they start from
// can serve as fixed slots: a slot holds the numbers that have landed just before its own. A tree
// of counts over the slots turns a slot into a position, and a position into a slot, in
// logarithmic time, and nothing is ever shifted along.

import { List, mod, progress, Scanner } from "tinsel-ds/puzzle";

export const title = "Grove Positioning System";

/** Levels of the tree are taken this many at a time, which lets clang unroll them. */
const BATCH = 4;

export function parse(input: Uint8Array): List<i32> {
  const scanner = new Scanner(input);
  const numbers = new List<i32>();
  let hasZero = false;
  while (!scanner.atEnd) {
    numbers.push(scanner.signed());
    if (numbers.last === 0) {
      if (hasZero) scanner.fail("there is a second 0");
      hasZero = true;
    }
    scanner.endLine();
  }
  if (!hasZero) scanner.fail("the list has no 0");
  return numbers;
}

export function part1(numbers: List<i32>): i64 {
  return groveCoordinates(numbers, 1, 1);
}

export function part2(numbers: List<i32>): i64 {
  return groveCoordinates(numbers, 811_589_153, 10);
}

function groveCoordinates(numbers: List<i32>, key: i64, rounds: i32): i64 {
  const count = numbers.length;
  if (count === 1) return 0;
  const shifts = new StaticArray<i32>(count);
  const stride = <i32>(key % (count - 1));
  let zero = 0;
  for (let item = 0; item < count; item++) {
    shifts[item] = <i32>(
      ((<u64>stride * <u32>mod<i32>(numbers[item], count - 1)) % <u32>(count - 1))
    );
    if (numbers[item] === 0) zero = item;
  }

  const circle = new Circle(count);
  for (let round = 0; round < rounds; round++) {
    progress(round, rounds);
    circle.mix(shifts);
  }

  let sum: i64 = 0;
  for (let offset = 1000; offset <= 3000; offset += 1000) {
    sum += key * numbers[circle.itemAt((circle.slots[zero] + offset) % count)];
  }
  return sum;
}

/** A way through the tree of counts, with the position of an item among those under `node`. */
@final
class Walk {
  constructor(
    private readonly counts: StaticArray<i32>,
    public node: i32,
    public position: i32,
  ) {}

  /** Goes to the parent, which loses the item. */
  climb(): void {
    const isRight = (this.node & 1) !== 0;
    this.node >>= 1;
    const left = unchecked(this.counts[this.node]);
    if (isRight) this.position += left;
    else unchecked((this.counts[this.node] = left - 1));
  }

  /** Goes to the child that gains the item. */
  descend(): void {
    const left = unchecked(this.counts[this.node]);
    const isRight = this.position >= left;
    this.position = select<i32>(this.position - left, this.position, isRight);
    unchecked((this.counts[this.node] = select<i32>(left, left + 1, isRight)));
    this.node = 2 * this.node + <i32>isRight;
  }
}

/** Items are numbered by their place in the input. */
@final
class Circle {
  /** Each item's position when a round starts. */
  readonly slots: StaticArray<i32>;
  /** The tree's root is node 1, the children of n are 2n and 2n + 1, and slot 0 is node `leaves`. */
  private readonly leaves: i32;
  /** For an inner node, the items under its left child. For a leaf, those that have landed in it. */
  private readonly counts: StaticArray<i32>;
  /** The items that have landed in a slot are a linked list, whose head is at `count + slot`. */
  private readonly links: StaticArray<i32>;

  constructor(private readonly count: i32) {
    const leaves = 1 << (32 - clz<i32>(count - 1));
    const slots = new StaticArray<i32>(count);
    for (let item = 0; item < count; item++) slots[item] = item;
    this.slots = slots;
    this.leaves = leaves;
    this.counts = new StaticArray<i32>(2 * leaves);
    this.links = new StaticArray<i32>(2 * count);
  }

  itemAt(position: i32): i32 {
    return this.slots.indexOf(position);
  }

  /** Moves each item forwards by its shift, which is less than the number of other items. */
  mix(shifts: StaticArray<i32>): void {
    const count = this.count;
    this.resetCounts();
    for (let item = 0; item < count; item++) {
      const position = this.remove(this.slots[item]) + shifts[item];
      this.insert(item, position >= count - 1 ? position - (count - 1) : position);
    }

    const counts = this.counts;
    const links = this.links;
    const slots = this.slots;
    let position = 0;
    for (let slot = 0, leaves = this.leaves; slot < count; slot++) {
      let item = count + slot;
      for (let landed = unchecked(counts[leaves + slot]); landed > 0; landed--) {
        item = unchecked(links[item]);
        unchecked((slots[item] = position++));
      }
    }
  }

  /** Counts an item in every slot. Those past the last item's are never reached. */
  private resetCounts(): void {
    for (let first = 1; first <= this.leaves; first *= 2) {
      this.counts.fill((this.leaves / first) >> 1, first, 2 * first);
    }
  }

  /** Takes a slot's own item out, and gives the position that it had. */
  private remove(slot: i32): i32 {
    const leaf = this.leaves + slot;
    const walk = new Walk(this.counts, leaf, unchecked(this.counts[leaf]));
    while (walk.node >= 1 << BATCH) for (let level = 0; level < BATCH; level++) walk.climb();
    while (walk.node > 1) walk.climb();
    return walk.position;
  }

  /** Puts an item before the one that is now at `position`. */
  private insert(item: i32, position: i32): void {
    const counts = this.counts;
    const links = this.links;
    const leaves = this.leaves;
    const walk = new Walk(counts, 1, position);
    while (walk.node << BATCH < 2 * leaves) {
      for (let level = 0; level < BATCH; level++) walk.descend();
    }
    while (walk.node < leaves) walk.descend();

    unchecked(counts[walk.node]++);
    let before = this.count + walk.node - leaves;
    for (let left = walk.position; left > 0; left--) before = unchecked(links[before]);
    unchecked((links[item] = links[before]));
    unchecked((links[before] = item));
  }
}
