// Objects that little keeps alive, while allocation goes on. Node never collects, so any that the
// DS frees too soon shows in the digest.

import { below, note, noteText } from "./trial";

class Node {
  left: Node | null = null;
  right: Node | null = null;
  marks: i32[] = [];

  constructor(readonly label: string) {}
}

const nodes = new StaticArray<Node | null>(8);
/** Literals at the top level are static objects, which here come to point into the heap. */
const NAMES: StaticArray<string> = ["a", "b"];
let queue: Node[] = [];
const firstQueue = [queue];

function fresh(): Node {
  return new Node(`n${below(1000)}`);
}

function walk(start: Node | null): void {
  let node = start;
  for (let step = 0; step < 6 && node !== null; step++) {
    noteText(node.label + node.marks.join());
    node = below(2) === 0 ? node.left : node.right;
  }
}

export function graphs(): void {
  const node = fresh();
  node.left = nodes[below(nodes.length)];
  node.right = below(2) === 0 ? node : fresh();
  const other = node.left;
  if (other !== null) other.marks.push(below(100));
  if (other !== null && below(2) === 0) other.left = node;
  nodes[below(nodes.length)] = node;
  walk(nodes[below(nodes.length)]);

  NAMES[below(2)] = node.label + NAMES[below(2)].slice(0, 4);
  queue = below(4) === 0 ? [fresh(), fresh()] : firstQueue[0];
  queue.push(fresh());
  if (queue.length > 5) walk(queue.shift());
  noteText(NAMES.join());
}

function numbers(length: i32): StaticArray<i32> {
  const all = new StaticArray<i32>(length);
  for (let index = 0; index < length; index++) all[index] = below(1000);
  return all;
}

/** Slots beyond an array's length still hold objects, which nothing keeps alive. */
function regrow(): void {
  const list: (Node | null)[] = [fresh(), fresh(), fresh(), fresh()];
  list.length = 0;
  for (let step = 0; step < 8; step++) fresh();
  const bystander = numbers(64);
  if (below(2) === 0) list.length = 4;
  else list[3] = fresh();
  for (let step = 0; step < 8; step++) fresh();
  for (let index = 0; index < bystander.length; index++) note(bystander[index]);
  walk(list[1]);
}

export function temporaries(): void {
  regrow();
  const sorted = [fresh(), fresh(), fresh(), fresh(), fresh()]
    .map<Node>((node) => new Node(node.label + fresh().label))
    .filter((node) => node.label !== fresh().label)
    .sort((a, b) => `${a.label}.`.localeCompare(`${b.label}.`));
  for (let index = 0; index < sorted.length; index++) walk(sorted[index]);
  const lengths = new Int32Array(12).fill(3).map((value) => value + fresh().label.length);
  noteText(lengths.subarray(4).join());

  const cell = heap.alloc(sizeof<usize>());
  store<usize>(cell, changetype<usize>(numbers(4)));
  const pinned = ~__pin(changetype<usize>(numbers(4)));
  for (let step = 0; step < 8; step++) fresh();
  note(load<i32>(load<usize>(cell), 8) + load<i32>(~pinned, 8));
  __unpin(~pinned);
  heap.free(cell);
}
