// The program that tools/repo/spec/ builds: it makes a list of calls, and records how each one
// ends. It knows nothing of what they should give. tools/repo/spec/device.ts reads the records.
#pragma once

#define EXACT_MEMORY
#include "lowered.h"

#define STACK_BOTTOM (DTCM_ADDRESS - 0x40000)
// Room for the largest frame, below the last one that was checked.
#define MEMORY_END (STACK_BOTTOM - 0x10000)

typedef struct {
  // Takes its arguments from `values`, and leaves its results there.
  void (*body)(u64* values);
  u32 first_value;
  // A trap's reason, or 0.
  u32 reason;
  u32 outcome;
} Call;

extern Call spec_calls[];
extern u64 spec_values[];
volatile u32 spec_calls_ended;

const Site module_sites[] = {{"", "", 0}};

static void make_call(u32 index, u32) {
  spec_calls[index].body(&spec_values[spec_calls[index].first_value]);
}

static void run_calls(u32) {
  *(u32*)STACK_LIMIT_ADDRESS = STACK_BOTTOM;
  for (u32 index = 0; spec_calls[index].body; index++) {
    REPORT_CRASH_REASON = 0;
    spec_calls[index].outcome = run_guarded(index, 0, make_call);
    spec_calls[index].reason = REPORT_CRASH_REASON;
    BARRIER();
    spec_calls_ended = index + 1;
  }
}

MODULE_HEADER(run_calls, nullptr);

INLINE void start_memory(u32 pages, u32 max_pages) {
  open_memory(((u32)module_end + 7) & ~7, MEMORY_END, pages, max_pages);
}
