// Asks much of the heap and the stack. The input is a task and a number.

class Link {
  constructor(
    readonly value: i32,
    readonly next: Link | null,
  ) {}
}

/** Allocates in every size from 16 bytes to 64 KB, and keeps the last few. Returns the bytes. */
function churn(wanted: i32): i32 {
  const recent = new Array<Int32Array>(8);
  let total = 0;
  for (let step = 0; total < wanted; step++) {
    const slot = step % recent.length;
    if (step >= recent.length) assert(recent[slot].at(-1) === step - recent.length);
    const block = new Int32Array(4 << (step % 13));
    assert(block[0] === 0 && block.at(-1) === 0);
    block[0] = -1;
    block[block.length - 1] = step;
    recent[slot] = block;
    total += block.byteLength;
  }
  return total;
}

function chain(length: i32): Link | null {
  let head: Link | null = null;
  for (let value = 1; value <= length; value++) head = new Link(value, head);
  return head;
}

function sum(head: Link | null): i64 {
  let total: i64 = 0;
  let link = head;
  while (link !== null) {
    total += link.value;
    link = link.next;
  }
  return total;
}

/** Each level's object is held by its frame alone, while the deepest makes garbage. */
function descend(depth: i32): i64 {
  if (depth === 0) return churn(3_000_000) & 0;
  const link = new Link(depth, null);
  return descend(depth - 1) + sum(link);
}

export function part1(input: string): i64 {
  const task = input.split(" ")[0];
  const size = i32.parse(input.split(" ")[1]);
  if (task === "churn") return churn(size);
  if (task === "descend") return descend(size);
  if (task === "block") {
    churn(3_000_000);
    return new Uint8Array(size).fill(1).length;
  }
  const head = chain(size);
  churn(3_000_000);
  return sum(head) + (task === "crowd" ? descend(10_000) : 0);
}
