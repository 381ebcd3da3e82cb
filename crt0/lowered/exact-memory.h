// Wasm memory as the specification has it: it starts at 0, and every access is checked against its
// size. The spec run uses this. A memory may be larger than the RAM, as long as its far end is
// left alone.
#pragma once

#include "trap.h"
#include "unaligned.h"

#define PAGE_BITS 16
// What a run ends with when it touches a part of its memory that the RAM cannot hold.
#define OUTCOME_BEYOND_RAM OUTCOME_MEMORY

static struct {
  u32 start;
  u32 pages;
  u32 max_pages;
  // How many pages the RAM has room for.
  u32 room;
} memory;

INLINE u32 memory_size(void) { return memory.pages; }

static u32 memory_grow(u32 pages) {
  u32 before = memory.pages;
  if (pages > memory.max_pages - before) return -1;
  memory.pages += pages;
  for (u32 page = before; page < memory.pages && page < memory.room; page++) {
    __builtin_memset((void*)(memory.start + (page << PAGE_BITS)), 0, 1 << PAGE_BITS);
  }
  return before;
}

// Starts a new memory in the RAM from `start` to `end`.
static void open_memory(u32 start, u32 end, u32 pages, u32 max_pages) {
  memory.start = start;
  memory.room = (end - start) >> PAGE_BITS;
  memory.pages = 0;
  memory.max_pages = max_pages;
  memory_grow(pages);
}

static NOINLINE u32 checked_address(u32 base, u32 offset, u32 length, u32 site) {
  u64 end = (u64)base + offset + length;
  if (end > (u64)memory.pages << PAGE_BITS) trap(TRAP_OUT_OF_BOUNDS, site);
  if (length > 0 && end > memory.room << PAGE_BITS) native_stop(OUTCOME_BEYOND_RAM, 0, site);
  return memory.start + base + offset;
}

static inline void checked_copy(u32 target, u32 source, u32 length, u32 site) {
  const void* from = (void*)checked_address(source, 0, length, site);
  __builtin_memmove((void*)checked_address(target, 0, length, site), from, length);
}

static inline void checked_fill(u32 target, u32 value, u32 length, u32 site) {
  __builtin_memset((void*)checked_address(target, 0, length, site), value, length);
}

static inline void checked_init(u32 target, u32 source, u32 length, const u8* segment,
                                u32 segment_size, u32 site) {
  if ((u64)source + length > segment_size) trap(TRAP_OUT_OF_BOUNDS, site);
  __builtin_memmove((void*)checked_address(target, 0, length, site), segment + source, length);
}
