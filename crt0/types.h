// Types and attributes for all of our C.
#pragma once

typedef unsigned char u8;
typedef unsigned short u16;
typedef unsigned int u32;
typedef unsigned long long u64;
typedef signed char s8;
typedef short s16;
typedef int s32;
typedef long long s64;

// Eight bits that, unlike a char, clang does not take to overlap everything.
typedef unsigned _BitInt(8) byte;
// A cell of Wasm memory that may overlap any other. Two words need only be aligned to one.
typedef u8 any8;
typedef u16 __attribute__((may_alias)) any16;
typedef u32 __attribute__((may_alias)) any32;
typedef u64 __attribute__((may_alias, aligned(4))) any64;

#define UNLIKELY(condition) __builtin_expect(!!(condition), 0)
// Not so unlikely that clang stops inlining there.
#define SELDOM(condition) __builtin_expect_with_probability(!!(condition), 1, 0.03)
#define NOINLINE __attribute__((noinline))
#define ALWAYS_INLINE __attribute__((always_inline))
#define NORETURN __attribute__((noreturn, cold))
// Its code counts as the caller's, in the profile and in a debugger.
#define UNNAMED __attribute__((nodebug))
#define ACCESSOR __attribute__((always_inline, nodebug))
#define INLINE static inline ACCESSOR

#define SECTION(name) __attribute__((section(name)))
#define QUOTE(text) #text
#define NUMBERED(name, number) name QUOTE(number)
// The core's code that runs from the ITCM.
#define ITCM SECTION(".itcm")
// A module's variables, which lie in the ITCM if it is an overlay.
#define FAST_DATA SECTION(".fast_data")
// Code that gets only the ITCM that solving leaves over. Each function is placed by itself.
#define DRAWING SECTION(NUMBERED(".drawing.", __COUNTER__))
// Code that runs once or only to fail, and is better small than fast.
#define RARE DRAWING __attribute__((cold))
// Compiled JavaScript that has no loop, and is not the user's own.
#define COMPACT DRAWING __attribute__((minsize))
// A function of another unit that this one seldom calls.
#define SLOW_PATH __attribute__((cold))
