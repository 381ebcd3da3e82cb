// The core: what stays in memory beneath every module, and what a module may ask of it.
#pragma once

#include "io.h"

// The numbers of src/runtime/outcome.ts.
enum {
  OUTCOME_FINISHED = 0,
  OUTCOME_TRAP = 2,
  OUTCOME_MEMORY = 3,
  OUTCOME_STACK = 4,
  OUTCOME_TIMEOUT = 5,
  OUTCOME_CPU_EXCEPTION = 7,
};

// The fields of src/runtime/report.ts that C touches.
#define REPORT_SEQUENCE IO32(REPORT_ADDRESS + 0)
#define REPORT_OUTCOME IO32(REPORT_ADDRESS + 16)
#define REPORT_INPUT IO32(REPORT_ADDRESS + 20)
#define REPORT_MESSAGE IO32(REPORT_ADDRESS + 32)
#define REPORT_STOLEN_TICKS (*(volatile u64*)(REPORT_ADDRESS + 64))
#define REPORT_CRASH_REASON IO32(REPORT_ADDRESS + 96)
#define REPORT_CRASH_FUNCTION IO32(REPORT_ADDRESS + 100)
#define REPORT_CRASH_FILE IO32(REPORT_ADDRESS + 104)
#define REPORT_CRASH_LINE IO32(REPORT_ADDRESS + 108)
#define REPORT_SETTINGS IO32(REPORT_ADDRESS + 188)
#define REPORT_BYTES 0x200

// A place in the TypeScript.
typedef struct {
  const char* function;
  const char* file;
  u32 line;
} Site;

// The header that a module's image opens with.
typedef struct {
  void (*run)(u32 heap_start);
  // The resident's only. Returns an outcome; any but the first ends the overlay.
  u32 (*on_vblank)(void);
  const u8* itcm_image;
  const u8* itcm_end;
  const u8* end;
  // For the profiler: where standard TypeScript keeps the number of the site that it is at.
  const u32* site;
} Module;

// The linker script defines the three symbols.
#define MODULE_HEADER(run, on_vblank, ...)                                                  \
  extern const u8 module_itcm_image[], module_itcm_end[], module_end[];                     \
  SECTION(".header")                                                                        \
  const Module module_header = {run,        on_vblank,  module_itcm_image, module_itcm_end, \
                                module_end, __VA_ARGS__}

extern volatile u32 vblank_count;

u32 run_overlay(const Module* overlay, u32 heap_start);
// Ends the running module. `message` is the address of one of its strings, or 0 to give `reason`.
NORETURN void stop_module(u32 outcome, const char* reason, u32 message, const Site* site);
void run_dma(u32 channel, u32 source, u32 target, u32 control);
// Like `run_guarded`, with a limit in frames. However the body ends, the running module goes on.
u32 run_limited(u32 argument, u32 frames, void (*body)(u32, u32));
// Between these two, which nest, no button ends the running module or leaves the ROM.
void hold_interruptions(void);
void allow_interruptions(void);

// In driver.c and loader.c.
u32 call_driver(u32 function, u32 sector, u32 count, u32 buffer);
void keep_rom_path(void);
// The way back to the loader, or 0 if it offers none.
u32 loader_entry(void);
// Returns to the loader, or else switches the console off.
NORETURN void leave(void);

// In guard.s and arm9.s.
u32 run_guarded(u32 first, u32 second, void (*body)(u32, u32));
NORETURN void unwind(u32 outcome);
void call_with_stack(void (*visit)(u32 stack_pointer, u32 stack_top));
NORETURN void jump_to_loader(u32 entry);
void flush_data_cache(void);
void invalidate_code_cache(void);

INLINE void halt_arm9(void) { __asm__ volatile("mcr p15, 0, %0, c7, c0, 4" : : "r"(0) : "memory"); }

// Timers 0 and 1, chained.
static inline u32 read_clock(void) {
  u32 high, low;
  do {
    high = TIMER_COUNT(1);
    low = TIMER_COUNT(0);
  } while (high != TIMER_COUNT(1));
  return high << 16 | low;
}
