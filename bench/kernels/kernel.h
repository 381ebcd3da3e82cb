// What a C kernel gets in place of a C library: memory, random numbers, and a timed entry point.
#pragma once

#include "core.h"

#define REPORT_PART1 IO32(REPORT_ADDRESS + 24)
#define REPORT_PART1_TICKS IO32(REPORT_ADDRESS + 48)

static u64 kernel(const u8* input, int length);

static FAST_DATA u8* heap;

// malloc, with no free and no bookkeeping.
static inline __attribute__((malloc)) void* allocate(u32 bytes) {
  void* block = heap;
  heap += (bytes + 7) & ~7;
  return block;
}

static inline void* allocate_zeroed(u32 bytes) {
  return __builtin_memset(allocate(bytes), 0, bytes);
}

// The generator of random.ts.
static inline u32 next_random(u32* state) {
  u32 x = *state;
  x ^= x << 13;
  x ^= x >> 17;
  x ^= x << 5;
  return *state = x;
}

// Lays the number out as an AssemblyScript string: its length in bytes, then UTF-16.
static u32 to_string(u64 value) {
  u32 digits = 1;
  for (u64 rest = value; rest >= 10; rest /= 10) digits++;
  u32* length = allocate(sizeof(u32) + digits * sizeof(u16));
  u16* text = (u16*)(length + 1);
  *length = digits * sizeof(u16);
  for (; digits > 0; value /= 10) text[--digits] = '0' + value % 10;
  return (u32)text;
}

static void run(u32 heap_start) {
  heap = (u8*)((heap_start + 7) & ~7);
  const u8* input = (u8*)REPORT_INPUT;
  u32 start = read_clock();
  REPORT_PART1 = to_string(kernel(input, ((const any32*)input)[-1]));
  REPORT_PART1_TICKS = read_clock() - start - REPORT_STOLEN_TICKS;
}

MODULE_HEADER(run, nullptr);
