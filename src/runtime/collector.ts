// The mark phase. The native stack and registers are scanned conservatively, so compiled code
// keeps no shadow stack and pays nothing until memory runs short. Objects are traced precisely.

import {
  FIRST_LEAF_ID,
  FOREIGN,
  FREE,
  following,
  HEADER_BYTES,
  holdsValues,
  ID_MASK,
  idOf,
  linkedBlock,
  linkOf,
  linkTo,
  RAW,
  setId,
  sizeOf,
} from "./block";
import { blockAround } from "./cards";
import { closeRun, firstBlock, fix, heapTop, isCollectable, sweep, takeFixed } from "./heap";
import { isMarked, mark, markTableBytes, openMarks } from "./marks";
import { addRoot, rootSpans, roots } from "./roots";
import { openGrayStack, popGray, pushGray } from "./vast";

/** What `__visit` is to do with each object that the compiler's visitors hand it. */
enum Visit {
  Mark = 0,
  RememberStatic = 1,
}

/** During a collection: the heap's place, and its table of marks. */
let start: usize = 0;
let heapBytes: usize = 0;
let marks: usize = 0;
/** Links to the first of the blocks that are marked and not yet traced. */
let gray: u32 = 0;
/** The strings that were last joined. A template literal keeps them in a static array. */
let template: usize = 0;

/**
 * Array literals at the top level are static objects that can come to point into the heap, and
 * can outlive their variable. They are roots for good. Call this before any top-level code runs.
 */
export function rememberStaticObjects(): void {
  __visit_globals(Visit.RememberStatic);
}

export function noteTemplate(strings: usize): void {
  template = strings;
}

export function visit(object: usize, purpose: u32): void {
  const block = object - HEADER_BYTES;
  if (purpose === Visit.Mark) {
    // A global of compiled JavaScript may hold a tagged integer.
    if (inHeap(block) && (block & 3) === 0) shade(block);
  } else if (object !== 0 && needsTracing(idOf(block))) {
    addRoot(object);
  }
}

function inHeap(address: usize): bool {
  return address - start < heapBytes;
}

/** The first three classes are Object, ArrayBuffer and String. */
function needsTracing(id: u32): bool {
  return holdsValues(id) || (id > idof<string>() && id < FIRST_LEAF_ID);
}

function shade(block: usize): void {
  if (mark(marks, block) && needsTracing(idOf(block))) addToGray(block);
}

function addToGray(block: usize): void {
  setId(block, idOf(block) | gray);
  gray = IS_VAST ? pushGray(block) : linkTo(block);
}

/**
 * Marks what the values in a span point to, and then all that is gray. One loop does both, with
 * its variables in registers, because most blocks of a JavaScript program hold a few values.
 */
function trace(from: usize, to: usize): void {
  const firstObject = start + HEADER_BYTES;
  const bytes = heapBytes;
  const table = marks;
  let pending = gray;
  while (true) {
    for (; from < to; from += 4) {
      const value = load<usize>(from);
      if (value - firstObject >= bytes || (value & 3) !== 0) continue;
      const found = value - HEADER_BYTES;
      if (!mark(table, found) || !needsTracing(idOf(found))) continue;
      setId(found, idOf(found) | pending);
      pending = IS_VAST ? pushGray(found) : linkTo(found);
    }
    if (pending === 0) break;
    const block = IS_VAST ? popGray() : linkedBlock(pending);
    const id = idOf(block) & ID_MASK;
    pending = linkOf(idOf(block));
    setId(block, id);
    if (id >= FIRST_LEAF_ID) {
      from = block + HEADER_BYTES;
      to = from + (sizeOf(block) & ~3);
    } else {
      gray = pending;
      if (id === idof<ArrayBuffer>()) scanPayload(block);
      else __visit_members(block + HEADER_BYTES, Visit.Mark);
      pending = gray;
    }
  }
  gray = 0;
}

/** Which of the blocks that a word may point into are taken as alive. */
enum Scan {
  AllButBuffers = 0,
  All = 1,
}

/** Whether a scan has passed over a buffer. */
let bufferWaits = false;

function scanWords(from: usize, to: usize, scan: Scan): void {
  const first = start;
  const bytes = heapBytes;
  for (; from < to; from += 4) {
    const word = load<usize>(from);
    if (word - first <= bytes) considerWord(word, scan);
  }
}

/** Optimized code may keep only a pointer to an object's header, or one just past its end. */
function considerWord(word: usize, scan: Scan): void {
  const header = word - HEADER_BYTES;
  if (inHeap(header) && (word & 7) === 0 && isMarked(marks, header) && sizeOf(header) !== 0) return;
  if (inHeap(word)) {
    const block = blockAround(word);
    consider(block, scan);
    if (block !== word) return;
  }
  if (inHeap(word - 1)) consider(blockAround(word - 1), scan);
}

function consider(block: usize, scan: Scan): void {
  const id = idOf(block);
  if (id === FREE || isMarked(marks, block)) return;
  if (id === idof<ArrayBuffer>() && scan === Scan.AllButBuffers) {
    bufferWaits = true;
  } else {
    mark(marks, block);
    if (id === idof<ArrayBuffer>() || needsTracing(id)) addToGray(block);
  }
}

function scanPayload(block: usize): void {
  scanWords(block + HEADER_BYTES, block + HEADER_BYTES + (sizeOf(block) & ~3), Scan.All);
}

/** Marks the raw and foreign blocks, and drops the freed ones from their list. Returns the list. */
function markFixed(): u32 {
  let kept: u32 = 0;
  for (let link = takeFixed(); link !== 0; ) {
    const block = linkedBlock(link);
    link = linkOf(idOf(block));
    setId(block, idOf(block) & ID_MASK);
    if (idOf(block) === FREE) continue;
    mark(marks, block);
    fix(block);
    kept = linkTo(block);
  }
  return kept;
}

/** A vast heap keeps no list of them. */
function findFixed(): void {
  for (let block = start; inHeap(block); block = following(block)) {
    if (idOf(block) === RAW || idOf(block) === FOREIGN) mark(marks, block);
    if (idOf(block) === RAW) scanPayload(block);
  }
}

function markStatics(): void {
  __visit_globals(Visit.Mark);
  if (template !== 0 && template < start) __visit_members(template, Visit.Mark);
  let root = roots;
  while (root !== null) {
    if (root.object !== 0 && !inHeap(root.object - HEADER_BYTES)) {
      __visit_members(root.object, Visit.Mark);
    }
    root = root.next;
  }
  let span = rootSpans;
  while (span !== null) {
    trace(span.from, span.to);
    span = span.next;
  }
}

export function collectFrom(stackPointer: usize, stackTop: usize): void {
  if (!isCollectable()) return;
  closeRun();
  start = firstBlock();
  heapBytes = heapTop() - start;
  marks = openMarks(start, heapTop());
  if (IS_VAST) openGrayStack(heapTop() + markTableBytes(heapBytes));
  const fixed = markFixed();
  markStatics();
  bufferWaits = false;
  scanWords(stackPointer, stackTop, Scan.AllButBuffers);
  trace(0, 0);
  // A buffer that is still unmarked has lost the Array or Map that knew its contents' type. If a
  // word points into it, its own words are scanned too.
  if (bufferWaits) scanWords(stackPointer, stackTop, Scan.All);
  for (let link = fixed; link !== 0; link = linkOf(idOf(linkedBlock(link)))) {
    if ((idOf(linkedBlock(link)) & ID_MASK) === RAW) scanPayload(linkedBlock(link));
  }
  if (IS_VAST) findFixed();
  trace(0, 0);
  sweep(marks);
}
