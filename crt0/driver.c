// Calls the DLDI driver that a loader has patched in. It is a stranger's code, so it runs under a
// guard and a time limit, and one that crashes or hangs is never called again.

#include "core.h"

typedef u32 (*DriverFunction)(u32 sector, u32 count, u32 buffer);

#define DRIVER_FEATURES IO32(DLDI_ADDRESS + 0x64)
#define DRIVER_FUNCTIONS ((const volatile DriverFunction*)(DLDI_ADDRESS + 0x68))
#define FEATURE_SLOT_2 0x10
#define STARTUP 0

#define EXMEMCNT IO16(0x04000204)
#define SLOT_2_BELONGS_TO_ARM7 (1 << 7)
#define SLOT_1_BELONGS_TO_ARM7 (1 << 11)

// Five seconds. An SD card may take one to wake, and half of one to write.
#define DRIVER_FRAMES 300

// The numbers of src/files/sd/dldi.ts.
enum { REFUSED = 0, DONE = 1, BROKEN = 2 };

typedef struct {
  u32 function, sector, count, buffer;
  bool is_done;
} Call;

static bool is_started, is_broken;

static void enter_driver(u32 address, u32) {
  Call* call = (Call*)address;
  call->is_done = DRIVER_FUNCTIONS[call->function](call->sector, call->count, call->buffer) != 0;
}

u32 call_driver(u32 function, u32 sector, u32 count, u32 buffer) {
  if (is_broken) return BROKEN;
  if (function == STARTUP && is_started) return DONE;
  Call call = {function, sector, count, buffer, false};
  hold_interruptions();
  EXMEMCNT &= DRIVER_FEATURES & FEATURE_SLOT_2 ? ~SLOT_2_BELONGS_TO_ARM7 : ~SLOT_1_BELONGS_TO_ARM7;
  // A driver may use DMA, or the ARM7, and neither sees the cache.
  flush_data_cache();
  is_broken = run_limited((u32)&call, DRIVER_FRAMES, enter_driver) != OUTCOME_FINISHED;
  flush_data_cache();
  if (function == STARTUP) is_started = call.is_done;
  allow_interruptions();
  return is_broken ? BROKEN : call.is_done ? DONE : REFUSED;
}
