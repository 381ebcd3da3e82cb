// The allocator. It bumps a cursor through one free run at a time, and takes its slow path at the
// end of the run and once a card.

import {
  blockBytes,
  FOREIGN,
  FREE,
  following,
  HEADER_BYTES,
  idOf,
  linkTo,
  setId,
  sizeOf,
  writeHeader,
} from "./block";
import { cardTableBytes, cover, nextCard, openCards } from "./cards";
import { clearPayload, unlikely } from "./hints";
import { MARKED_BITS, markTableBytes, markWordOf } from "./marks";
import { collectWithStack, growHeap, heapEnd, heapStart, stop } from "./native";
import { Outcome } from "./outcome";
import { report } from "./report";
import { addRun, forgetRuns, takeRun } from "./runs";
import { grayStackBytes, VAST_CEILING, vastBudgetBytes } from "./vast";

const PAGE_BITS: usize = 16;
const MAX_OBJECT_BYTES: usize = 1 << 30;
/** Only Node's heap passes the end of the DS's RAM. Unless it is vast, it is then not collected. */
const RAM_END: usize = IS_RESIDENT ? OVERLAY_ADDRESS : ARM9_ADDRESS + (4 << 20);
const CEILING: usize = IS_VAST ? VAST_CEILING : RAM_END;
/** The stack shares the RAM, so the heap starts with this budget... */
const MIN_BUDGET_BYTES: usize = 512 << 10;
/** ...and passes this one only to hold twice what is alive. */
const EASY_BUDGET_BYTES: usize = 832 << 10;
/** The heap never gives memory back, so it collects more often before it takes this last part. */
const STACK_SHARE_BYTES: usize = 1 << 19;
/** The value of `GC_STRESS` that collects before every allocation. */
const STRESS_ALWAYS = 2;
const STRESS_POISON: u8 = 0xdb;

/** The current run is free from `cursor` to `runEnd`. `limit` is that, or the next card's start. */
let cursor: usize = 0;
let limit: usize = 0;
let runEnd: usize = 0;
/** Blocks lie from `start` to `top`, and the memory up to `end` is ours to grow into. */
let start: usize = 0;
let top: usize = 0;
let end: usize = 0;
/** `top` passes this only after a collection. */
let budget: usize = 0;
/** Roughly the bytes allocated since the last collection. */
let spent: usize = 0;
/** Links to the first of the blocks that stay whether or not anything points to them. */
let fixed: u32 = 0;
let stressCountdown: u32 = 1;

export function openHeap(): void {
  const table = (heapStart() + 7) & ~7;
  end = heapEnd();
  start = table + cardTableBytes(max(CEILING, table) - table);
  while (start + markTableBytes(0) > end) {
    if (growHeap(1) === 0) stop(Outcome.Memory, 0);
    end += 1 << PAGE_BITS;
  }
  openCards(table, start, CEILING);
  top = start;
  budget = start + MIN_BUDGET_BYTES;
}

export function firstBlock(): usize {
  return start;
}

export function heapTop(): usize {
  return top;
}

export function isCollectable(): bool {
  return top <= CEILING;
}

/** Returns the address of a zeroed payload. */
export function allocate(size: usize, id: u32): usize {
  const object = allocateUncleared(size, id);
  clearPayload(object, size);
  return object;
}

/** The caller must fill the whole payload before the next allocation. */
export function allocateUncleared(size: usize, id: u32): usize {
  if (GC_STRESS && --stressCountdown === 0) collectWithStack();
  let block = cursor;
  const next = block + blockBytes(size);
  // `next` wraps round for a size such as -2, which `padStart(-1)` asks for.
  if (unlikely(size > MAX_OBJECT_BYTES || next > limit)) block = makeRoom(size);
  else cursor = next;
  writeHeader(block, id, size);
  return block + HEADER_BYTES;
}

/** Makes sure that the next two blocks, a typed array and its elements, will lie side by side. */
export function reserveView(elementBytes: usize): void {
  if (GC_STRESS) {
    if (--stressCountdown === 0) collectWithStack();
    stressCountdown += 2;
  }
  const bytes = blockBytes(offsetof<Uint8Array>()) + blockBytes(elementBytes);
  if (unlikely(bytes > runEnd - cursor) && !findRunOrCollect(bytes)) stop(Outcome.Memory, 0);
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
    advance(newEnd, block);
  } else if (newEnd < oldEnd) {
    if (oldEnd === cursor) {
      cursor = newEnd;
      limit = min(nextCard(newEnd), runEnd);
    } else {
      writeHeader(newEnd, FREE, oldEnd - newEnd - HEADER_BYTES);
      cover(newEnd, oldEnd, newEnd);
    }
  }
  if (size > oldSize) memory.fill(object + oldSize, 0, size - oldSize);
  writeHeader(block, idOf(block), size);
  return true;
}

/** Returns a block with room for `size`, without its header. */
function makeRoom(size: usize): usize {
  const bytes = blockBytes(size);
  if (size > MAX_OBJECT_BYTES || (bytes > runEnd - cursor && !findRunOrCollect(bytes))) {
    stop(Outcome.Memory, 0);
  }
  const block = cursor;
  advance(block + bytes, block);
  return block;
}

/** Gives the current run up to `to` to `block`. */
function advance(to: usize, block: usize): void {
  cover(cursor, to, block);
  limit = min(nextCard(to), runEnd);
  spent += limit - cursor;
  cursor = to;
}

function findRunOrCollect(bytes: usize): bool {
  // A collection that left no gaps of any use is not worth repeating at once.
  const isTooSoon = spent + bytes < (top - start) >> 3;
  if (findRun(bytes, isTooSoon ? usize.MAX_VALUE : budget)) return true;
  if (!isCollectable() || !collectWithStack()) budget = usize.MAX_VALUE;
  return findRun(bytes, usize.MAX_VALUE);
}

function findRun(bytes: usize, topLimit: usize): bool {
  closeRun();
  const run = takeRun(bytes);
  cursor = run !== 0 ? run : top;
  limit = cursor;
  runEnd = run !== 0 ? following(run) : top;
  return extendRun(bytes, topLimit);
}

/** Gives back what is left of the current run, so that the heap can be walked. */
export function closeRun(): void {
  if (runEnd === top) top = cursor;
  else addRun(cursor, runEnd);
  cursor = 0;
  limit = 0;
  runEnd = 0;
}

/** Makes the current run hold `bytes`, raising `top` if the run ends there. */
function extendRun(bytes: usize, topLimit: usize): bool {
  if (bytes <= runEnd - cursor) return true;
  const newTop = nextCard(cursor + bytes);
  if (runEnd !== top || newTop > topLimit) return false;
  const needed = newTop + markTableBytes(newTop - start) + grayStackBytes(newTop - start);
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
  if (!IS_RESIDENT) report().peakHeapBytes = max(report().peakHeapBytes, <u32>(newTop - start));
  return true;
}

/** The program grew the memory itself. One block fences off all that lies before `fresh`. */
function skipForeignPages(fresh: usize, bytes: usize, topLimit: usize): bool {
  writeHeader(cursor, FOREIGN, fresh - cursor - HEADER_BYTES);
  cover(cursor, fresh, cursor);
  fix(cursor);
  top = fresh;
  cursor = fresh;
  limit = fresh;
  runEnd = fresh;
  return topLimit === usize.MAX_VALUE && extendRun(bytes, topLimit);
}

/** Adds a block, whose id word has no link yet, to those that no collection frees. */
export function fix(block: usize): void {
  if (IS_VAST) return;
  setId(block, idOf(block) | fixed);
  fixed = linkTo(block);
}

/** Empties the list of fixed blocks, and returns the link to its first. */
export function takeFixed(): u32 {
  const link = fixed;
  fixed = 0;
  return link;
}

/** Frees all that lies between the marked blocks. It goes down, so that low gaps are used first. */
export function sweep(marks: usize): void {
  forgetRuns();
  const lowest = markWordOf(marks, start);
  let above = top;
  let freed: usize = 0;
  for (let word = markWordOf(marks, top); word >= lowest; word -= 4) {
    let bits = load<u32>(word);
    while (bits !== 0) {
      const bit = 31 - clz(bits);
      bits ^= 1 << bit;
      const block = ((word - marks) << (MARKED_BITS - 2)) + (bit << 3);
      const next = following(block);
      if (next !== above) freed += release(next, above);
      above = block;
    }
  }
  freed += release(start, above);
  planNextCollection(top - start - freed);
}

/** Returns the bytes that are now a gap within the heap. */
function release(from: usize, to: usize): usize {
  if (GC_STRESS) memory.fill(from, STRESS_POISON, to - from);
  if (to === top) {
    top = from;
    return 0;
  }
  addRun(from, to);
  return to - from;
}

function planNextCollection(alive: usize): void {
  const easy = min(MIN_BUDGET_BYTES + (alive << 1), EASY_BUDGET_BYTES);
  const doubled = min(start + (alive << 1), <usize>DTCM_ADDRESS - STACK_SHARE_BYTES);
  budget = max(doubled, start + max(easy, alive + (alive >> 2)));
  if (IS_VAST) budget = start + vastBudgetBytes(alive);
  spent = 0;
  if (GC_STRESS) stressCountdown = GC_STRESS === STRESS_ALWAYS ? 1 : 3 + <u32>(alive >> 8);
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
