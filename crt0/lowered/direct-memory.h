// Wasm memory as it ships: a Wasm address is a DS address. The module owns its static data, and
// the span from its input to the end of its heap. The stack comes down from above that.
#pragma once

#include "trap.h"
#include "unaligned.h"

#define PAGE_BITS 16
#define PAGE_BYTES (1 << PAGE_BITS)
// What the heap leaves to the stack when it grows.
#define STACK_ROOM 0x8000
// What recursion leaves to the functions that do not check, the collector and the V-blank hook.
#define STACK_RESERVE 0x2000
#define VIDEO_START 0x05000000
#define VIDEO_END 0x08000000

// A struct of its own, so that clang knows that no store to an array changes it.
// Weak, because a module may have several translation units.
SECTION(".fast_data.span") __attribute__((weak)) struct Span {
  u32 start;
  u32 heap_start;
  u32 end;
} span;

extern const u8 wasm_data[], wasm_data_end[];

INLINE void end_heap_at(u32 end) {
  span.end = end;
#ifndef RESIDENT
  *(u32*)STACK_LIMIT_ADDRESS = end + STACK_RESERVE;
#endif
}

INLINE void open_memory(u32 heap_start) {
  span.heap_start = heap_start;
#ifdef RESIDENT
  span.start = heap_start;
  end_heap_at(OVERLAY_ADDRESS);
#else
  // The input is an ArrayBuffer, with two words of header.
  span.start = REPORT_INPUT ? REPORT_INPUT - 8 : heap_start;
  end_heap_at((heap_start + PAGE_BYTES - 1) & -PAGE_BYTES);
#endif
}

INLINE u32 native_heap_start(void) { return span.heap_start; }
INLINE u32 native_heap_end(void) { return span.end; }

static inline u32 native_grow_heap([[maybe_unused]] u32 pages) {
#ifdef RESIDENT
  return 0;
#else
  u32 start = span.end;
  s32 free_pages = (s32)(stack_pointer - STACK_ROOM - start) >> PAGE_BITS;
  if (pages > (u32)(free_pages < 0 ? 0 : free_pages)) return 0;
  end_heap_at(start + (pages << PAGE_BITS));
  return start;
#endif
}

INLINE void memory_copy(u32 target, u32 source, u32 length) {
  __builtin_memmove((void*)target, (void*)source, length);
}

INLINE void memory_fill(u32 target, u32 value, u32 length) {
  __builtin_memset((void*)target, value, length);
}

INLINE u32 memory_size(void) { return span.end >> PAGE_BITS; }

static inline u32 memory_grow(u32 pages) {
  u32 start = native_grow_heap(pages);
  if (start == 0) return -1;
  memory_fill(start, 0, pages << PAGE_BITS);
  return start >> PAGE_BITS;
}

INLINE bool lies_in(u32 address, u32 length, u32 start, u32 end) {
  return address - start <= end - start && length <= end - address;
}

// They are a string in the archive, whose length lies in the word before it.
INLINE bool lies_in_settings(u32 address, u32 length) {
  u32 text = REPORT_SETTINGS;
  return text != 0 && lies_in(address, length, text - 8, text + IO32(text - 4));
}

static NOINLINE void check_outside_heap(u32 address, u32 length, u32 site) {
  bool allowed = length == 0 || lies_in(address, length, (u32)wasm_data, (u32)wasm_data_end) ||
                 lies_in(address, length, REPORT_ADDRESS, REPORT_ADDRESS + REPORT_BYTES) ||
                 lies_in(address, length, VIDEO_START, VIDEO_END) ||
                 lies_in_settings(address, length);
  if (!allowed) trap(TRAP_OUT_OF_BOUNDS, site);
}

INLINE u32 checked_address(u32 base, u32 offset, u32 length, u32 site) {
  u32 address;
  if (UNLIKELY(__builtin_add_overflow(base, offset, &address))) trap(TRAP_OUT_OF_BOUNDS, site);
  if (UNLIKELY(!lies_in(address, length, span.start, span.end))) {
    check_outside_heap(address, length, site);
  }
  return address;
}

static inline void checked_copy(u32 target, u32 source, u32 length, u32 site) {
  checked_address(source, 0, length, site);
  memory_copy(checked_address(target, 0, length, site), source, length);
}

static inline void checked_fill(u32 target, u32 value, u32 length, u32 site) {
  memory_fill(checked_address(target, 0, length, site), value, length);
}
