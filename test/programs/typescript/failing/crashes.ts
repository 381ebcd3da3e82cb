// Fails in the way that its input names. The tests find each line by its comment.

function descend(depth: number): number {
  return descend(depth + 1) + 1; // stack
}

function hoard(): void {
  const kept: number[][] = [];
  for (;;) kept.push(new Array(100_000).fill(0)); // memory
}

async function reject(): Promise<void> {
  await null;
  throw new RangeError("too far"); // rejected
}

export function part1(input: string): unknown {
  const rows: number[][] = [];
  if (input === "undefined") return rows[1][2]; // undefined
  if (input === "library") return "x".repeat(-1); // library
  if (input === "unnamed") return (Math as never)[["cb", "rt"].join("")]; // unnamed
  if (input === "stack") return descend(0);
  return input === "memory" ? hoard() : reject();
}
