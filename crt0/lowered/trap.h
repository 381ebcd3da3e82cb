// How lowered code stops. A site is a row of the module's table of places in the TypeScript.
#pragma once

#include "core.h"

enum {
  TRAP_UNREACHABLE,
  TRAP_BAD_CALL,
  TRAP_DIVISION_BY_ZERO,
  TRAP_OVERFLOW,
  TRAP_BAD_CONVERSION,
  TRAP_OUT_OF_BOUNDS,
  TRAP_STACK,
};

extern const Site module_sites[];

NORETURN void trap(u32 kind, u32 site);
NORETURN void env_abort(u32 message, u32 site);
NORETURN void native_stop(u32 outcome, u32 message, u32 site);

register u32 stack_pointer __asm__("sp");

// Only calls that can recurse come after this. The limit leaves room for all the others.
// clang takes the assembly for a constant, and so checks once however many calls follow.
INLINE void check_stack(u32 site) {
  s32 room;
  __asm__("mov %0, %1; ldr %0, [%0]; sub %0, sp, %0" : "=r"(room) : "I"(STACK_LIMIT_ADDRESS));
  if (UNLIKELY(room < 0)) trap(TRAP_STACK, site);
}
