// Fails in the way that its input names. A comment marks the line that each must be blamed on.

import { write32 } from "tinsel-ds/runtime/native";

const UNDEFINED_INSTRUCTION: u32 = 0xe7f000f0;

class Shelf {
  readonly items: i32[] = [1, 2, 3];

  take(index: i32): i32 {
    return this.items[index]; // index
  }
}

class Link {
  constructor(readonly next: Link | null) {}
}

function share(total: i64, parts: i64): i64 {
  return total / parts; // division
}

function hoard(): i32 {
  const kept: ArrayBuffer[] = [];
  for (let size = 1000; size > 0; size *= 16) kept.push(new ArrayBuffer(size)); // memory
  return kept.length;
}

function dive(depth: i32): i32 {
  return dive(depth + 1) + 1; // stack
}

function spin(): i32 {
  while (true) {}
}

function giveUp(how: string): i32 {
  if (how === "todo") todo(); // todo
  if (how === "todo-why") return 1 + todo("the hard part"); // todo-why
  if (how === "unimplemented") return unimplemented(); // unimplemented
  if (how === "unimplemented-why") unimplemented(`${how.length} cases`); // unimplemented-why
  if (how === "unreachable") unreachable(); // unreachable
  return unreachable("état 🎄"); // unreachable-why
}

function overwriteOwnCode(): i32 {
  for (let at = OVERLAY_ITCM_ADDRESS; at < ITCM_END; at += 4) write32(at, UNDEFINED_INSTRUCTION);
  return 0;
}

function talk(): i32 {
  console.log("plain é 🎄");
  console.error("x".repeat(1500));
  console.assert(false, "shown");
  console.assert(true, "hidden");
  trace("none");
  trace("some", 3, 1.5, -2, 1e21);
  const start = performance.now();
  const draws = new Set<f64>();
  for (let draw = 0; draw < 20; draw++) draws.add(Math.random());
  const steady = start > 0 && performance.now() >= start;
  return steady ? draws.size : -1;
}

export function part1(input: string): i32 {
  const zero = input.indexOf(input);
  if (input === "index") return new Shelf().take(3 + zero);
  if (input === "known") return new Int32Array(4).fill(1)[4 + zero]; // known
  if (input === "division") return <i32>share(7, zero);
  if (input === "overflow") return (i32.MIN_VALUE + zero) / (zero - 1); // overflow
  if (input === "assert") assert(zero > 0); // assert
  if (input === "assert-why") assert(zero > 0, "it must be positive"); // assert-why
  if (input === "throw") throw new Error(`no ${input}`); // throw
  if (input === "null") return <i32>(new Link(null).next!.next === null); // null
  if (input === "key") return new Map<i32, i32>().get(zero); // key
  if (input === "callback") [1].map<bool>((item) => assert(item > 1)); // callback
  if (input === "wild") return load<i32>(zero - 4); // wild
  if (input === "unchecked") return unchecked(new Shelf().items[0x10000000 + zero]); // unchecked
  if (input === "huge") return input.padStart(zero - 1).length; // huge
  if (input === "memory") return hoard();
  if (input === "stack") return dive(0);
  if (input === "spin") return spin();
  if (input === "exception") return overwriteOwnCode();
  if (input === "talk") return talk();
  return giveUp(input);
}
