// Loads and stores at any address. Left alone, the ARM9 would silently round the address down.
#pragma once

#include "types.h"

INLINE u8 load8(u32 at) { return *(any8*)at; }
INLINE void store8(u32 at, u8 value) { *(any8*)at = value; }

INLINE u16 load16(u32 at) {
  return UNLIKELY(at & 1) ? load8(at) | load8(at + 1) << 8 : *(any16*)at;
}

INLINE void store16(u32 at, u16 value) {
  if (UNLIKELY(at & 1)) {
    store8(at, value);
    store8(at + 1, value >> 8);
  } else {
    *(any16*)at = value;
  }
}

static inline UNNAMED u32 load32(u32 at) {
  if (!(at & 3)) return *(any32*)at;
  const any32* words = (any32*)(at & ~3);
  u32 shift = (at & 3) * 8;
  return words[0] >> shift | words[1] << (32 - shift);
}

static inline UNNAMED void store32(u32 at, u32 value) {
  if (!(at & 3)) {
    *(any32*)at = value;
  } else {
    store16(at, value);
    store16(at + 2, value >> 16);
  }
}

static inline UNNAMED u64 load64(u32 at) { return load32(at) | (u64)load32(at + 4) << 32; }

static inline UNNAMED void store64(u32 at, u64 value) {
  store32(at, value);
  store32(at + 4, value >> 32);
}
