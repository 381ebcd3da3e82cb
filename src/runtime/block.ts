// The heap is a row of blocks, each an id word, a size word and a payload padded to 8 bytes.
// The standard library reads the two words at these same places before an object.

export const HEADER_BYTES: usize = 8;

/** A gap that the allocator may fill. */
export const FREE: u32 = 0xfff;
/** From `heap.alloc`: alive until freed, and scanned for anything that looks like a pointer. */
export const RAW: u32 = 0xffe;
/** Pages that the program took for itself with `memory.grow`. */
export const FOREIGN: u32 = 0xffd;

/** During a collection the id word also holds the mark and a link of the gray list. */
export const ID_MASK: u32 = 0xfff;
export const MARK: u32 = 0x80000000;

export function blockBytes(size: usize): usize {
  return (size + HEADER_BYTES + 7) & ~7;
}

export function idOf(block: usize): u32 {
  return load<u32>(block);
}

export function setId(block: usize, id: u32): void {
  store<u32>(block, id);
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
