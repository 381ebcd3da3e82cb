// Crashes in plain words. tools/workbench/run/node.ts uses the same ones.

#include "trap.h"

static const char* const REASONS[] = {
    [TRAP_UNREACHABLE] = "Reached code that should be unreachable",
    [TRAP_BAD_CALL] = "Call of a null or invalid function",
    [TRAP_DIVISION_BY_ZERO] = "Division by zero",
    [TRAP_OVERFLOW] = "Integer overflow",
    [TRAP_BAD_CONVERSION] = "The number does not fit in an integer",
    [TRAP_OUT_OF_BOUNDS] = "Memory access out of bounds",
    [TRAP_STACK] = "Stack overflow: the recursion goes too deep",
};

void trap(u32 kind, u32 site) {
  u32 outcome = kind == TRAP_STACK ? OUTCOME_STACK : OUTCOME_TRAP;
  stop_module(outcome, REASONS[kind], 0, &module_sites[site]);
}

void env_abort(u32 message, u32 site) { native_stop(OUTCOME_TRAP, message, site); }

void native_stop(u32 outcome, u32 message, u32 site) {
  const char* reason = outcome == OUTCOME_MEMORY ? "Out of memory" : "Assertion failed";
  stop_module(outcome, reason, message, &module_sites[site]);
}
