// Arrays whose lengths the lowering may work out, and objects that it may keep off the heap, each
// beside a near miss where it must not.

import { below, note, noteText, runTrials } from "./trial";

class Point {
  next: Point | null = null;

  constructor(
    public x: i32,
    public y: i32 = 7,
  ) {}

  moved(by: i32): Point {
    this.x += by;
    return this;
  }
}

class Labelled extends Point {
  readonly table: Int32Array = new Int32Array(9);
  label: string = `at ${below(100)}`;

  constructor(x: i32) {
    super(x);
  }
}

class Holder {
  items: Int16Array = new Int16Array(4);
  readonly fixed: StaticArray<i64> = new StaticArray<i64>(3);
}

class Longer extends Uint8Array {
  extra: i32 = below(9);
}

let kept = new Point(0);
let bytes = new Uint8Array(5);

function stir(): void {
  for (let step = 0; step < 4; step++) new Int32Array(6).fill(-1);
}

function noteAll<T>(array: T): void {
  note(array.length);
  for (let index = 0; index < array.length; index++) note(array[index]);
}

function noteWords(words: Int32Array): void {
  words[words.length - 1] += below(9);
  note(words.length + words[0] + words[words.length - 1]);
}

function arrays(): void {
  stir();
  noteAll(new Float64Array(3 * 2).fill(below(9)));
  noteAll(new StaticArray<u16>(7).fill(<u16>below(9)));
  noteAll(new Uint32Array(6).fill(below(9), 2));
  noteAll(new Uint32Array(5).fill(below(9), 0, 3));
  const words = new Int32Array(8).fill(below(9));
  noteWords(words);
  noteWords(below(2) === 0 ? words.subarray(3) : new Int32Array(8));

  const holder = new Holder();
  if (below(2) === 0) holder.items = new Int16Array(6);
  holder.fixed[below(3)] = below(99);
  noteAll(holder.items);
  noteAll(holder.fixed);

  if (below(3) === 0) bytes = new Longer(5);
  bytes[below(5)] = <u8>below(99);
  noteAll(bytes);
  let length = 2;
  for (let round = 0; round < 2; round++, length = 3) noteAll(new Int8Array(length));
}

function keepOneDown(point: Point, depth: i32): void {
  if (depth > 0) passDown(point, depth - 1);
  else kept = point;
}

function passDown(point: Point, depth: i32): void {
  keepOneDown(point, depth);
}

function made(x: i32): Point {
  return new Point(x).moved(1);
}

function objects(): void {
  note(kept.x);
  let previous = new Point(-1);
  const first = made(below(9));
  for (let step = 0; step < 3; step++) {
    const local = new Labelled(step);
    note(local.table[8] + local.y + <i32>(local.next === null));
    local.table[8] = below(99);
    local.next = made(step);
    stir();
    noteText(local.label);
    note(local.table[8] + local.moved(2).x + local.next!.x);

    const carried = new Point(below(99));
    note(previous.x - carried.x);
    previous = carried;
  }
  note(first.x + made(5).x);
  if (below(2) === 0) kept = new Point(below(99)).moved(3);
  else passDown(new Point(below(99)), below(3));
}

/** Read in a function that is lowered twice, and written elsewhere. */
const SEEDS: StaticArray<i32> = [1, 1];

function paths(depth: i32, memo: Int32Array): i32 {
  if (depth < 2) return SEEDS[depth];
  if (memo[depth] === 0) memo[depth] = paths(depth - 1, memo) + paths(depth - 2, memo);
  return memo[depth];
}

export function part1(input: string): string {
  return runTrials(input, (area) => {
    SEEDS[1] = below(9);
    if (area === "arrays") arrays();
    else if (area === "objects") objects();
    else note(paths(below(30), new Int32Array(30)));
  });
}
