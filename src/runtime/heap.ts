// The allocator. It bumps a cursor through one free run at a time, zeroing a little way ahead.

import {
  blockBytes,
  FOREIGN,
  FREE,
  following,
  HEADER_BYTES,
  idOf,
  MARK,
  RAW,
  setId,
  sizeOf,
  writeHeader,
} from "./block";
import { cardTableBytes } from "./cards";
import { collectWithStack, growHeap, heapEnd, heapStart, stop } from "./native";
import { Outcome } from "./outcome";
import { report } from "./report";
import { addRun, forgetRuns, takeRun } from "./runs";

const ZERO_AHEAD_BYTES: usize = 512;
const PAGE_BITS: usize = 16;
const MAX_OBJECT_BYTES: usize = 1 << 30;
/** The stack shares the RAM, so garbage may fill only this much, or as much as is alive. */
const MIN_BUDGET_BYTES: usize = 1 << 20;
/** The heap never gives memory back, so it collects more often before it takes this last part. */
const STACK_SHARE_BYTES: usize = 1 << 19;
const STRESS_POISON: u8 = 0xdb;

/** Blocks lie from `start` to `top`, and the memory up to `end` is ours to grow into. */
let start: usize = 0;
let top: usize = 0;
let end: usize = 0;
/** `top` passes this only after a collection. */
let budget: usize = 0;
/** The current run: free from `cursor` to `runEnd`, and zeroed up to `zeroed`. */
let cursor: usize = 0;
let zeroed: usize = 0;
let runEnd: usize = 0;
let stressCountdown: u32 = 1;

export function openHeap(): void {
  start = (heapStart() + 7) & ~7;
  top = start;
  end = heapEnd();
  budget = start + MIN_BUDGET_BYTES;
}

export function firstBlock(): usize {
  return start;
}

export function heapTop(): usize {
  return top;
}

export function allocate(size: usize, id: u32): usize {
  if (GC_STRESS && --stressCountdown === 0) collectWithStack();
  const bytes = blockBytes(size);
  // `bytes` wraps round for a size such as -2, which `padStart(-1)` asks for.
  if (max(bytes, size) > zeroed - cursor) makeRoom(size);
  const block = cursor;
  cursor = block + bytes;
  writeHeader(block, id, size);
  return block + HEADER_BYTES;
}

/** Resizes in place if the object shrinks or is the newest. Returns whether it could. */
export function resize(object: usize, size: usize): bool {
  const block = object - HEADER_BYTES;
  if (block < start || block >= top || size > MAX_OBJECT_BYTES) return false;
  const oldSize = sizeOf(block);
  const oldEnd = following(block);
  const newEnd = block + blockBytes(size);
  if (newEnd > oldEnd) {
    if (oldEnd !== cursor || !extendRun(newEnd - oldEnd, budget)) return false;
    zeroAhead(newEnd - oldEnd);
    cursor = newEnd;
  } else if (newEnd < oldEnd) {
    writeHeader(newEnd, FREE, oldEnd - newEnd - HEADER_BYTES);
  }
  if (size > oldSize) memory.fill(object + oldSize, 0, oldEnd - object - oldSize);
  writeHeader(block, idOf(block), size);
  return true;
}

function makeRoom(size: usize): void {
  const bytes = blockBytes(size);
  if (size > MAX_OBJECT_BYTES) stop(Outcome.Memory, 0);
  if (!findRun(bytes, budget)) {
    if (!collectWithStack()) budget = usize.MAX_VALUE;
    if (!findRun(bytes, usize.MAX_VALUE)) stop(Outcome.Memory, 0);
  }
  zeroAhead(bytes);
}

function findRun(bytes: usize, topLimit: usize): bool {
  if (bytes <= runEnd - cursor) return true;
  closeRun();
  const run = takeRun(bytes);
  cursor = run !== 0 ? run : top;
  zeroed = cursor;
  runEnd = run !== 0 ? following(run) : top;
  return extendRun(bytes, topLimit);
}

/** Gives back what is left of the current run, so that the heap can be walked. */
export function closeRun(): void {
  if (runEnd === top) top = cursor;
  else addRun(cursor, runEnd);
  cursor = 0;
  zeroed = 0;
  runEnd = 0;
}

/** Makes the current run hold `bytes`, raising `top` if the run ends there. */
function extendRun(bytes: usize, topLimit: usize): bool {
  if (bytes <= runEnd - cursor) return true;
  const newTop = cursor + max(bytes, ZERO_AHEAD_BYTES);
  if (runEnd !== top || newTop > topLimit) return false;
  const needed = newTop + cardTableBytes(newTop - start);
  if (needed > end) {
    const pages = ((needed - end) >> PAGE_BITS) + 1;
    const fresh = growHeap(<u32>pages);
    if (fresh === 0) return false;
    const contiguous = fresh === end;
    end = fresh + (pages << PAGE_BITS);
    if (!contiguous) return skipForeignPages(fresh, bytes, topLimit);
  }
  top = newTop;
  runEnd = newTop;
  return true;
}

/** The program grew the memory itself. One block fences off all that lies before `fresh`. */
function skipForeignPages(fresh: usize, bytes: usize, topLimit: usize): bool {
  writeHeader(cursor, FOREIGN, fresh - cursor - HEADER_BYTES);
  top = fresh;
  cursor = fresh;
  zeroed = fresh;
  runEnd = fresh;
  return topLimit === usize.MAX_VALUE && extendRun(bytes, topLimit);
}

function zeroAhead(bytes: usize): void {
  const wanted = cursor + bytes;
  if (wanted <= zeroed) return;
  const target = min(max(wanted, zeroed + ZERO_AHEAD_BYTES), runEnd);
  memory.fill(zeroed, 0, target - zeroed);
  zeroed = target;
  if (!IS_RESIDENT) report().peakHeapBytes = max(report().peakHeapBytes, <u32>(target - start));
}

/** Frees every unmarked object, joins neighbouring gaps and clears the marks. */
export function sweep(): void {
  forgetRuns();
  let gap = start;
  let alive: usize = 0;
  for (let block = start; block < top; block = following(block)) {
    const id = idOf(block);
    if ((id & MARK) === 0 && id !== RAW && id !== FOREIGN) continue;
    setId(block, id & ~MARK);
    if (gap !== block) release(gap, block);
    gap = following(block);
    alive += gap - block;
  }
  if (GC_STRESS) {
    memory.fill(gap, STRESS_POISON, top - gap);
    stressCountdown = 3 + <u32>(alive >> 8);
  }
  top = gap;
  const doubled = min(start + (alive << 1), <usize>DTCM_ADDRESS - STACK_SHARE_BYTES);
  budget = max(doubled, start + max(MIN_BUDGET_BYTES, alive + (alive >> 2)));
}

function release(from: usize, to: usize): void {
  if (GC_STRESS) memory.fill(from, STRESS_POISON, to - from);
  addRun(from, to);
}

/** Bytes in blocks that are not free. Exact just after a collection. */
export function heapBytesInUse(): usize {
  closeRun();
  let used: usize = 0;
  for (let block = start; block < top; block = following(block)) {
    if (idOf(block) !== FREE) used += blockBytes(sizeOf(block));
  }
  return used;
}
