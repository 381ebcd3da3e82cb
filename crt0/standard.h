// Stand-ins for functions of AssemblyScript's library that are tuned for 64-bit processors.
// tools/lower/imports.ts lists them.
#pragma once

#include "types.h"

// Compares `length` characters. Most comparisons end at the first, so this is best inlined.
INLINE u32 compare_characters(u32 first, u32 first_index, u32 second, u32 second_index, u32 length) {
  const any16* a = (any16*)first + first_index;
  const any16* b = (any16*)second + second_index;
  for (; length > 0; length--) {
    u32 difference = *a++ - *b++;
    if (difference != 0) return difference;
  }
  return 0;
}
