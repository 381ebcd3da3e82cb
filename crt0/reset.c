// Puts the ARM9's hardware in a known state, whatever the loader left.

#include "core.h"

#define ENGINE_A 0x04000000
#define ENGINE_B 0x04001000
// An engine's registers run from its backgrounds' to its master brightness. DISPCNT lies apart,
// before VCOUNT, which must not be written.
#define FIRST_LAYER_REGISTER 0x08
#define LAST_LAYER_REGISTER 0x6C
#define VRAMCNT_FIRST 0x04000240
#define VRAMCNT_LAST 0x04000249
// It lies among the VRAM banks' bytes, and gives the ARM7 the memory that it is running from.
#define WRAMCNT 0x04000247
#define POWCNT1 IO16(0x04000304)
#define POWER_BOTH_SCREENS 0x8203
// About a quarter of a second.
#define HANDSHAKE_TRIES 1000000

// A loader's ARM7 may still be running from VRAM. Without an answer we go on: buttons will work.
static void await_arm7(u32 value) {
  SYNC_SEND(value);
  for (u32 tries = 0; tries < HANDSHAKE_TRIES && SYNC_RECEIVED != value; tries++) {
  }
}

static void reset_engine(u32 engine) {
  IO32(engine) = 0;
  for (u32 at = FIRST_LAYER_REGISTER; at <= LAST_LAYER_REGISTER; at += 4) IO32(engine + at) = 0;
}

static void start_clock(void) {
  TIMER_COUNT(0) = 0;
  TIMER_COUNT(1) = 0;
  TIMER_CONTROL(1) = TIMER_RUN | TIMER_CHAINED;
  TIMER_CONTROL(0) = TIMER_RUN;
}

// From the ITCM, since stopping DMA from code in main RAM is held to be unsafe.
ITCM NOINLINE static void silence_loader_safely(void) { silence_loader(); }

void reset_hardware(void) {
  silence_loader_safely();
  keep_rom_path();
  IO32(INPUT_MAILBOX_ADDRESS) = 0;
  await_arm7(SYNC_FIRST);
  await_arm7(SYNC_LAST);
  // Power comes first: an engine without it ignores writes.
  POWCNT1 = POWER_BOTH_SCREENS;
  reset_engine(ENGINE_A);
  reset_engine(ENGINE_B);
  for (u32 bank = VRAMCNT_FIRST; bank <= VRAMCNT_LAST; bank++) {
    if (bank != WRAMCNT) IO8(bank) = 0;
  }
  start_clock();
  enable_interrupts(IRQ_VBLANK | IRQ_TIMER3);
}
