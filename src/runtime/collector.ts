// The mark phase. The native stack and registers are scanned conservatively, so compiled code
// keeps no shadow stack and pays nothing until memory runs short. Objects are traced precisely.

import { FOREIGN, following, HEADER_BYTES, ID_MASK, idOf, MARK, RAW, setId, sizeOf } from "./block";
import { blockAround, buildCardTable, inHeap } from "./cards";
import { allocate, closeRun, firstBlock, heapTop, sweep } from "./heap";

/** What `__visit` is to do with each object that the compiler's visitors hand it. */
enum Visit {
  Mark = 0,
  RememberStatic = 1,
}

/** The gray list is threaded through id words: 19 bits reach every block in 4 MB. */
const LINK_SHIFT: u32 = 12;
const LINK_MASK: u32 = 0x7ffff;

@unmanaged
class Root {
  object: usize = 0;
  next: Root | null = null;
}

let roots: Root | null = null;
let gray: usize = 0;
/** The block being traced. Its mark is off meanwhile, because the visitor switches on its id. */
let tracing: usize = 0;
/** The strings that were last joined. A template literal keeps them in a static array. */
let template: usize = 0;
let rawBlocks: u32 = 0;

/**
 * Array literals at the top level are static objects that can come to point into the heap, and
 * can outlive their variable. They are roots for good. Call this before any top-level code runs.
 */
export function rememberStaticObjects(): void {
  __visit_globals(Visit.RememberStatic);
}

export function addRoot(object: usize): void {
  const root = changetype<Root>(allocateRaw(offsetof<Root>()));
  root.object = object;
  root.next = roots;
  roots = root;
}

export function removeRoot(object: usize): void {
  let root = roots;
  while (root !== null && root.object !== object) root = root.next;
  if (root !== null) root.object = 0;
}

export function noteTemplate(strings: usize): void {
  template = strings;
}

export function allocateRaw(size: usize): usize {
  rawBlocks++;
  return allocate(size, RAW);
}

/** An unmarked block of any ordinary id goes with the next sweep. */
export function freeRaw(pointer: usize): void {
  rawBlocks--;
  setId(pointer - HEADER_BYTES, idof<ArrayBuffer>());
}

export function visit(object: usize, purpose: u32): void {
  if (purpose === Visit.Mark) {
    if (inHeap(object - HEADER_BYTES)) shade(object - HEADER_BYTES);
  } else if (object !== 0 && !isLeaf(idOf(object - HEADER_BYTES))) {
    addRoot(object);
  }
}

function isLeaf(id: u32): bool {
  return id === idof<ArrayBuffer>() || id === idof<string>();
}

function shade(block: usize): void {
  const id = idOf(block);
  // This also passes over marked blocks, whose id words have the top bit set.
  if (id >= FOREIGN || block === tracing) return;
  if (isLeaf(id)) {
    setId(block, id | MARK);
  } else {
    addToGray(block, id);
  }
}

function addToGray(block: usize, id: u32): void {
  const link = gray === 0 ? 0 : <u32>((gray - ARM9_ADDRESS) >> 3);
  setId(block, id | (link << LINK_SHIFT) | MARK);
  gray = block;
}

function traceGray(): void {
  while (gray !== 0) {
    const block = gray;
    const word = idOf(block);
    const link = (word >> LINK_SHIFT) & LINK_MASK;
    gray = link === 0 ? 0 : ARM9_ADDRESS + (link << 3);
    tracing = block;
    setId(block, word & ID_MASK);
    if ((word & ID_MASK) === idof<ArrayBuffer>()) scanPayload(block);
    else __visit_members(block + HEADER_BYTES, Visit.Mark);
    setId(block, (word & ID_MASK) | MARK);
  }
  tracing = 0;
}

/** Which of the blocks that a word may point into are taken as alive. */
enum Scan {
  AllButBuffers = 0,
  All = 1,
}

function scanWords(from: usize, to: usize, scan: Scan): void {
  for (let at = from; at < to; at += 4) {
    // Optimized code may keep only a pointer to an object's header, or one just past its end.
    const word = load<usize>(at);
    if (inHeap(word)) {
      const block = blockAround(word);
      consider(block, scan);
      if (block !== word) continue;
    }
    if (inHeap(word - 1)) consider(blockAround(word - 1), scan);
  }
}

function consider(block: usize, scan: Scan): void {
  if (idOf(block) !== idof<ArrayBuffer>()) shade(block);
  else if (scan === Scan.All && block !== tracing) addToGray(block, idof<ArrayBuffer>());
}

function scanPayload(block: usize): void {
  scanWords(block + HEADER_BYTES, block + HEADER_BYTES + (sizeOf(block) & ~3), Scan.All);
}

export function collectFrom(stackPointer: usize, stackTop: usize): void {
  closeRun();
  buildCardTable(firstBlock(), heapTop());
  __visit_globals(Visit.Mark);
  if (template !== 0 && template < firstBlock()) __visit_members(template, Visit.Mark);
  let root = roots;
  while (root !== null) {
    if (root.object !== 0 && !inHeap(root.object)) __visit_members(root.object, Visit.Mark);
    root = root.next;
  }
  scanWords(stackPointer, stackTop, Scan.AllButBuffers);
  traceGray();
  // A buffer that is still unmarked has lost the Array or Map that knew its contents' type. If a
  // word points into it, its own words are scanned too.
  scanWords(stackPointer, stackTop, Scan.All);
  let rawLeft = rawBlocks;
  for (let block = firstBlock(); rawLeft > 0 && block < heapTop(); block = following(block)) {
    if (idOf(block) !== RAW) continue;
    scanPayload(block);
    rawLeft--;
  }
  traceGray();
  sweep();
}
