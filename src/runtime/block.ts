// The heap is a row of blocks, each an id word, a size word and a payload padded to 8 bytes.
// The standard library reads the two words at these same places before an object.

export const HEADER_BYTES: usize = 8;

/** Ids below this are AssemblyScript's classes. The 64 from here on are never scanned. */
export const FIRST_LEAF_ID: u32 = 0xf00;
/**
 * The 64 ids from here on hold values: each whole word of the payload is the address of a heap
 * block's payload, or has one of its two low bits set, or lies outside the heap.
 */
export const FIRST_VALUES_ID: u32 = 0xf40;
const VALUES_IDS: u32 = 64;

/** A gap that the allocator may fill. */
export const FREE: u32 = 0xfff;
/** From `heap.alloc`: alive until freed, and scanned for anything that looks like a pointer. */
export const RAW: u32 = 0xffe;
/** Pages that the program took for itself with `memory.grow`. */
export const FOREIGN: u32 = 0xffd;

/** The rest of the id word can link the block into a list, which ends with 0. */
export const ID_MASK: u32 = 0xfff;
const ID_BITS: u32 = 12;

export function holdsValues(id: u32): bool {
  return id - FIRST_VALUES_ID < VALUES_IDS;
}

export function blockBytes(size: usize): usize {
  return (size + HEADER_BYTES + 7) & ~7;
}

/** The whole id word. Outside a collection, only raw and foreign blocks have a link in it. */
export function idOf(block: usize): u32 {
  return load<u32>(block);
}

export function setId(block: usize, id: u32): void {
  store<u32>(block, id);
}

/** The bits that an id word needs to link to a block. They reach the 8 MB from `ARM9_ADDRESS`. */
export function linkTo(block: usize): u32 {
  return (<u32>block) << (ID_BITS - 3);
}

/** The link in an id word. */
export function linkOf(word: u32): u32 {
  return word & ~ID_MASK;
}

export function linkedBlock(link: u32): usize {
  return ARM9_ADDRESS + (link >> (ID_BITS - 3));
}

export function sizeOf(block: usize): usize {
  return load<u32>(block, 4);
}

export function writeHeader(block: usize, id: u32, size: usize): void {
  store<u32>(block, id);
  store<u32>(block, <u32>size, 4);
}

export function following(block: usize): usize {
  return block + blockBytes(sizeOf(block));
}
