// Runs the resident and its overlays, serves interrupts, and takes a module's last words.

#include "core.h"

#define RESIDENT ((const Module*)RESIDENT_ADDRESS)
// The resident's stack may leave the DTCM by this much.
#define RESIDENT_STACK_SPILL 0x4000
// A frame has 137.
#define PROFILE_SAMPLES 156
#define SITE_BITS 14
// SELECT, START, R and L.
#define LEAVING_KEYS 0x30C

// tools/workbench/profile/sampler.ts reads these. Addresses are halved.
typedef struct {
  u64 address : 25, caller : 25, site : SITE_BITS;
} Sample;

typedef struct {
  u32 count, unused;
  Sample samples[PROFILE_SAMPLES];
} Profile;

static_assert(sizeof(Profile) <= LOG_ADDRESS - PROFILE_ADDRESS);

extern u32 stack_limit;
volatile u32 vblank_count;
static volatile bool overlay_running;
static volatile u32 holds;
// A V-blank came during a hold, and the hook was not called for it.
static volatile bool hook_is_owed;
static volatile u32 frames_left;
// Keys that are down from power-on are not a press.
static bool keys_were_up;

ITCM NOINLINE static void watch_leaving_keys(void) {
  if (KEYINPUT & LEAVING_KEYS) {
    keys_were_up = true;
  } else if (keys_were_up) {
    leave();
  }
}

// The ITCM has no room to spare for this.
NOINLINE static void take_sample(u32 address) {
  u32 caller;
  __asm__ volatile("stm %1, {lr}^\n nop" : "=m"(caller) : "r"(&caller));
  const u32* current = ((const Module*)OVERLAY_ADDRESS)->site;
  u32 site = current && *current < 1 << SITE_BITS ? *current : 0;
  Profile* profile = (Profile*)PROFILE_ADDRESS;
  profile->samples[profile->count++ % PROFILE_SAMPLES] = (Sample){address / 2, caller / 2, site};
}

// Returns whether the resident's hook is due.
ITCM bool serve_interrupts(u32 interrupted_address) {
  u32 requests = IE & IF;
  IF = requests;
  if (requests & IRQ_VBLANK) {
    vblank_count += 1;
    if (frames_left != 0 && --frames_left == 0) unwind(OUTCOME_TIMEOUT);
    if (holds == 0) watch_leaving_keys();
    hook_is_owed = holds != 0;
  }
  if (!overlay_running) return false;
  if (requests & IRQ_TIMER3) take_sample(interrupted_address);
  return (requests & IRQ_VBLANK) && holds == 0;
}

// The overlay may be in the middle of a division or a square root, and the hook may want one.
void run_vblank_hook(void) {
  u32 start = read_clock();
  u32 div_control = DIV_CONTROL, sqrt_control = SQRT_CONTROL, operands[6];
  for (u32 index = 0; index < 4; index++) operands[index] = DIV_OPERANDS[index];
  for (u32 index = 0; index < 2; index++) operands[4 + index] = SQRT_OPERAND[index];

  u32 outcome = RESIDENT->on_vblank();
  if (outcome != OUTCOME_FINISHED) {
    overlay_running = false;
    unwind(outcome);
  }

  DIV_CONTROL = div_control;
  SQRT_CONTROL = sqrt_control;
  for (u32 index = 0; index < 4; index++) DIV_OPERANDS[index] = operands[index];
  for (u32 index = 0; index < 2; index++) SQRT_OPERAND[index] = operands[4 + index];
  while ((DIV_CONTROL | SQRT_CONTROL) & MATH_BUSY) {
  }
  REPORT_STOLEN_TICKS += read_clock() - start;
}

void hold_interruptions(void) { holds += 1; }

void allow_interruptions(void) {
  u32 enabled = IME;
  IME = 0;
  if (--holds == 0 && hook_is_owed) {
    hook_is_owed = false;
    watch_leaving_keys();
    if (overlay_running) run_vblank_hook();
  }
  IME = enabled;
}

u32 run_limited(u32 argument, u32 frames, void (*body)(u32, u32)) {
  bool was_running = overlay_running;
  frames_left = frames;
  u32 outcome = run_guarded(argument, 0, body);
  frames_left = 0;
  overlay_running = was_running;
  return outcome;
}

static void enter_overlay(u32 overlay, u32 heap_start) {
  overlay_running = true;
  ((const Module*)overlay)->run(heap_start);
  overlay_running = false;
}

u32 run_overlay(const Module* overlay, u32 heap_start) {
  u32 resident_limit = stack_limit;
  u32 itcm_bytes = (u32)overlay->itcm_end - OVERLAY_ITCM_ADDRESS;
  __builtin_memcpy((void*)OVERLAY_ITCM_ADDRESS, overlay->itcm_image, itcm_bytes);
  // The overlay was written as data, and the code cache may still hold the one before it.
  flush_data_cache();
  invalidate_code_cache();
  u32 outcome = run_guarded((u32)overlay, heap_start, enter_overlay);
  stack_limit = resident_limit;
  holds = 0;
  IME = 1;
  return outcome;
}

static void enter_resident(u32 heap_start, u32) { RESIDENT->run(heap_start); }

// If the resident itself ends, nothing is left to show why. The host can still read the report.
NORETURN void run_resident(void) {
  stack_limit = DTCM_ADDRESS - RESIDENT_STACK_SPILL;
  REPORT_OUTCOME = run_guarded((u32)RESIDENT->end, 0, enter_resident);
  REPORT_SEQUENCE += 1;
  while (true) halt_arm9();
}

void stop_module(u32 outcome, const char* reason, u32 message, const Site* site) {
  overlay_running = false;
  REPORT_MESSAGE = message;
  REPORT_CRASH_REASON = (u32)reason;
  REPORT_CRASH_FUNCTION = (u32)site->function;
  REPORT_CRASH_FILE = (u32)site->file;
  REPORT_CRASH_LINE = site->line;
  unwind(outcome);
}

NORETURN void stop_on_exception(const char* reason) {
  static const Site nowhere = {"", "", 0};
  stop_module(OUTCOME_CPU_EXCEPTION, reason, 0, &nowhere);
}

// From the ITCM, since starting DMA from code in main RAM is held to be unsafe.
ITCM void run_dma(u32 channel, u32 source, u32 target, u32 control) {
  volatile u32* registers = (u32*)channel;
  registers[0] = source;
  registers[1] = target;
  registers[2] = control;
  while (registers[2] & DMA_BUSY) {
  }
}
