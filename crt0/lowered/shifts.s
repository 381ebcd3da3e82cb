@ Shifts of r1:r0 by r2, which is below 64. clang calls them from code that it keeps small.

  .include "cpu.inc"

  .section .text.shifts, "ax"
function __aeabi_llsl
  subs r3, r2, #32
  rsb r12, r2, #32
  lsl r1, r1, r2
  orrmi r1, r1, r0, lsr r12
  lslpl r1, r0, r3
  lsl r0, r0, r2
  bx lr

  .macro shift_right how
  subs r3, r2, #32
  rsb r12, r2, #32
  lsr r0, r0, r2
  orrmi r0, r0, r1, lsl r12
  movpl r0, r1, \how r3
  mov r1, r1, \how r2
  bx lr
  .endm

function __aeabi_llsr
  shift_right lsr

function __aeabi_lasr
  shift_right asr
