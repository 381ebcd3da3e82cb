// A command names a container. The rest is steps on a new one, each an action and a number.

import { BitSet, Deque, IntMap, IntSet, List, MinHeap, Names, UnionFind } from "tinsel-ds/puzzle";
import { Arguments } from "./arguments";

const SIZE = 100;

export function runContainer(args: Arguments, results: string[]): void {
  const name = args.word();
  if (name === "list") runList(args, results);
  else if (name === "deque") runDeque(args, results);
  else if (name === "heap") runHeap(args, results);
  else if (name === "map32") runMap<i32>(args, results);
  else if (name === "map64") runMap<i64>(args, results);
  else if (name === "sets") runSets(args, results);
  else if (name === "groups") runGroups(args, results);
  else runNames(args, results);
}

function runList(args: Arguments, results: string[]): void {
  let list = new List<i32>(0);
  while (args.left > 0) {
    const action = args.word();
    const value = args.int();
    if (action === "push") list.push(value);
    else if (action === "get") results.push(`${list[value]}`);
    else if (action === "truncate") list.truncate(value);
    else if (action === "clone") list = list.clone();
    else if (list.isEmpty) results.push("empty");
    else if (action === "pop") results.push(`${list.pop()}`);
    else list.swapRemove(value % list.length);
  }
  results.push(`[${list.toArray().join(",")}]`);
}

function runDeque(args: Arguments, results: string[]): void {
  const deque = new Deque<i32>(1);
  while (args.left > 0) {
    const action = args.word();
    const value = args.int();
    if (action === "pushBack") deque.pushBack(value);
    else if (action === "pushFront") deque.pushFront(value);
    else if (deque.isEmpty) results.push("empty");
    else if (action === "popBack") results.push(`${deque.popBack()}`);
    else if (action === "popFront") results.push(`${deque.popFront()}`);
    else results.push(`${deque[value % deque.length]}`);
  }
}

/** Each value is its key's negative, which shows whether the two stay together. */
function runHeap(args: Arguments, results: string[]): void {
  const heap = new MinHeap<i32, i64>(0);
  while (args.left > 0) {
    const action = args.word();
    const key = args.int();
    if (action === "push") heap.push(key, -key);
    else if (heap.isEmpty) results.push("empty");
    else if (action === "pop") results.push(`${-heap.pop()}`);
    else results.push(`${-heap.replaceTop(key, -key)}`);
  }
  while (!heap.isEmpty) results.push(`${heap.topKey}:${-heap.pop()}`);
}

function runMap<K>(args: Arguments, results: string[]): void {
  const map = new IntMap<K, i32>();
  while (args.left > 0) {
    const action = args.word();
    const key = <K>args.long();
    if (action === "add") results.push(`${map.add(key, 3)}`);
    else if (action === "set") map.set(key, 1);
    else if (action === "get") results.push(`${map.get(key, -1)}`);
    else if (action === "delete") results.push(`${map.delete(key)}`);
    else map.clear();
  }
  const entries: string[] = [];
  for (let slot = map.first(); slot >= 0; slot = map.next(slot)) {
    entries.push(`${map.keyAt(slot)}:${map.valueAt(slot)}`);
  }
  results.push(`${map.size}[${entries.sort().join(",")}]`);
}

function runSets(args: Arguments, results: string[]): void {
  const bits = new BitSet(SIZE);
  const hashed = new IntSet<i32>();
  while (args.left > 0) {
    const action = args.word();
    const member = args.int();
    if (action === "add") results.push(`${bits.add(member)},${hashed.add(member)}`);
    else if (action === "has") results.push(`${bits.has(member)},${hashed.has(member)}`);
    else if (action === "next") results.push(`${bits.next(member)}`);
    else {
      bits.delete(member);
      hashed.delete(member);
    }
  }
  results.push(`${bits.count()},${hashed.size}`);
}

function runGroups(args: Arguments, results: string[]): void {
  const groups = new UnionFind(SIZE);
  while (args.left > 0) {
    const member = args.int();
    results.push(`${groups.union(member, args.int())},${groups.sizeOf(member)},${groups.groups}`);
  }
}

function runNames(args: Arguments, results: string[]): void {
  const names = new Names();
  while (args.left > 0) {
    const action = args.word();
    results.push(`${action === "intern" ? names.intern(args.word()) : names.find(args.word())}`);
  }
  for (let id = 0; id < names.size; id++) results.push(names.name(id));
}
