// The imports of src/runtime/native.ts, and the usual ones of AssemblyScript.
#pragma once

#include "float.h"

#define BARRIER() __asm__ volatile("" : : : "memory")

#define VOLATILE_ACCESS(N)                              \
  INLINE u32 native_read##N(u32 address) {              \
    BARRIER();                                          \
    u32 value = IO##N(address);                         \
    BARRIER();                                          \
    return value;                                       \
  }                                                     \
  INLINE void native_write##N(u32 address, u32 value) { \
    BARRIER();                                          \
    IO##N(address) = value;                             \
    BARRIER();                                          \
  }

VOLATILE_ACCESS(8)
VOLATILE_ACCESS(16)
VOLATILE_ACCESS(32)

#define BIOS_HALT "0x060000"

INLINE void native_halt(void) {
#ifdef ARM7
  __asm__ volatile("swi " BIOS_HALT : : : "r0", "r1", "r2", "r3", "r12", "memory");
#else
  halt_arm9();
#endif
}

#ifdef ARM7
#define BIOS_SLEEP "0x070000"

INLINE void native_sleep(void) {
  __asm__ volatile("swi " BIOS_SLEEP : : : "r0", "r1", "r2", "r3", "r12", "memory");
}

INLINE void native_jump(u32 address) { ((void (*)(void))address)(); }
#endif

INLINE u32 native_vblank_count(void) { return vblank_count; }

INLINE u32 native_run_overlay(u32 image, u32 heap_start) {
  return run_overlay((const Module*)image, heap_start);
}

// In module.h.
void collect_from(u32 stack_pointer, u32 stack_top);

INLINE u32 native_collect_with_stack(void) {
  call_with_stack(collect_from);
  return true;
}

// In catch.s. `attempt` is in module.h.
u32 call_catching(u32 code, u32 frame, u32 callee, u32 (*body)(u32, u32, u32));
NORETURN void unwind_to_catch(void);
u32 attempt(u32 code, u32 frame, u32 callee);

INLINE u32 native_catching(u32 code, u32 frame, u32 callee) {
  return call_catching(code, frame, callee, attempt);
}

// The clock. It differs from run to run on a console, where a person starts the run.
INLINE u64 env_seed(void) { return f64_convert_i64_u((u64)read_clock() + 1); }

INLINE u64 native_host_time(void) { return 0; }

#define TICKS_PER_SECOND 33513982
#define TICKS_PER_FRAME 560190

// Milliseconds since power-on. The timers wrap after 128 s, and the count of frames tells the lap.
static inline u64 env_performance_now(void) {
  u64 estimate = (u64)vblank_count * TICKS_PER_FRAME;
  u64 ticks = estimate + (s32)(read_clock() - (u32)estimate);
  return f64_div(f64_convert_i64_u(ticks * 1000), f64_convert_i32_u(TICKS_PER_SECOND));
}

// In log.c.
void log_message(u32 text);
void log_print(u32 stream, u32 text);
void log_assert(u32 holds, u32 text);
void log_trace(u32 text, u32 count, u64 a, u64 b, u64 c, u64 d, u64 e);
