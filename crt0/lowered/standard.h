// Short cuts through AssemblyScript's library. tools/toolchain/lower/short-cuts.ts says where they
// are taken.
#pragma once

#include "types.h"

// Compares `length` characters. The library's own way is for 64-bit processors.
INLINE u32 compare_characters(u32 first, u32 first_index, u32 second, u32 second_index,
                              u32 length) {
  const any16* a = (any16*)first + first_index;
  const any16* b = (any16*)second + second_index;
  for (; length > 0; length--) {
    u32 difference = *a++ - *b++;
    if (difference != 0) return difference;
  }
  return 0;
}

// The test that opens ensureCapacity, so that only an Array that must grow makes the call.
INLINE bool lacks_capacity(u32 array, u32 length, u32 element_shift) {
  const u32 byte_length_field = 8;
  return UNLIKELY(length > *(any32*)((u8*)array + byte_length_field) >> element_shift);
}

// A small constant size is cleared word by word, so that clang drops each store that is
// overwritten.
INLINE void clear_payload(u32 object, u32 size) {
  if (__builtin_constant_p(size) && size <= 64) {
#define CLEAR(offset) \
  if (size > offset) *(any32*)((u8*)object + offset) = 0;
#define CLEAR4(offset) CLEAR(offset) CLEAR(offset + 4) CLEAR(offset + 8) CLEAR(offset + 12)
    CLEAR4(0) CLEAR4(16) CLEAR4(32) CLEAR4(48)
  } else {
    __builtin_memset(__builtin_assume_aligned((void*)object, 8), 0, size);
  }
}

// Knowing that indices cannot overflow, clang sees that a loop's signed test makes a check
// needless.
INLINE u32 size_in_ram(u32 size) {
  __builtin_assume(size < 1 << 26);
  return size;
}

// A use that costs nothing, and keeps clang from moving a load down past a check.
INLINE u32 needed_here(u32 address) {
  __builtin_assume(address != 0);
  return address;
}

// Every constructor tests whether a subclass has already allocated its object.
INLINE u32 fresh_object(u32 address) {
  __builtin_assume(address != 0);
  __builtin_assume((address & 7) == 0);
  return address;
}

INLINE u32 sum_overflows(s32 a, s32 b) { return __builtin_add_overflow(a, b, &a); }
INLINE u32 difference_overflows(s32 a, s32 b) { return __builtin_sub_overflow(a, b, &a); }

// An address that the linker supplies. clang must not take two of them for separate objects.
INLINE u32 linked_address(const u8* symbol) {
  u32 address = (u32)symbol;
  __asm__("" : "+r"(address));
  return address;
}
