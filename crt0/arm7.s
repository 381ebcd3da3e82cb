@ The ARM7's start-up and its interrupt handler. This CPU is ARMv4T, and has no CP15.

  .include "cpu.inc"

  .equ IRQ_HANDLER_POINTER, 0x0380FFFC
  @ The BIOS keeps its own words in the last 0x40 bytes of the ARM7's WRAM.
  .equ SUPERVISOR_STACK_TOP, 0x0380FFC0
  .equ IRQ_STACK_TOP, SUPERVISOR_STACK_TOP - 0x100
  .equ SYSTEM_STACK_TOP, IRQ_STACK_TOP - 0x100

  .section .start, "ax"
function _start
  @ Interrupts off.
  mov r0, #IO
  str r0, [r0, #IME]

  @ A stack for each mode.
  msr cpsr_c, #MODE_IRQ | MASKED
  ldr sp, =IRQ_STACK_TOP
  msr cpsr_c, #MODE_SUPERVISOR | MASKED
  ldr sp, =SUPERVISOR_STACK_TOP
  msr cpsr_c, #MODE_SYSTEM | MASKED
  ldr sp, =SYSTEM_STACK_TOP

  @ Clear the BSS.
  ldr r0, =bss_start
  ldr r1, =bss_end
  mov r2, #0
1:
  cmp r0, r1
  strlo r2, [r0], #4
  blo 1b

  @ The handler must be in place before interrupts are.
  adr r0, on_irq
  ldr r1, =IRQ_HANDLER_POINTER
  str r0, [r1]
  bl reset_hardware
  msr cpsr_c, #MODE_SYSTEM | MASK_FIQ
  b run_arm7

@ Called by the BIOS. An interrupt only ends a halt, so it is enough to acknowledge it.
on_irq:
  mov r0, #IO
  ldr r1, [r0, #IE]
  ldr r2, [r0, #IF]
  and r1, r1, r2
  str r1, [r0, #IF]
  bx lr
