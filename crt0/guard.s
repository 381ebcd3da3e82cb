@ Leaving a module from any depth, and showing its registers to the collector.

  .include "cpu.inc"

  .bss
  .balign 4
@ The stack pointer of the innermost `run_guarded`.
  .global guard
guard:
  .space 4

  .text
@ Calls r2 with the arguments r0 and r1. Returns 0 if that returns, or else what `unwind` is given.
function run_guarded
  ldr r12, =guard
  ldr r3, [r12]
  push {r3-r11, lr}
  str sp, [r12]
  blx r2
  mov r0, #0
@ Returns r0 from the innermost `run_guarded`. The V-blank hook calls this too, so it also drops
@ whatever the interrupt handler has stacked.
function unwind
  msr cpsr_c, #MODE_IRQ | MASKED
  ldr sp, =irq_stack_top
  msr cpsr_c, #MODE_SYSTEM | MASKED
  ldr r12, =guard
  ldr sp, [r12]
  pop {r3-r11, lr}
  str r3, [r12]
  msr cpsr_c, #MODE_SYSTEM | MASK_FIQ
  bx lr

@ Calls r0 with the bounds of the stack, having pushed the registers that outlive a call.
function call_with_stack
  push {r3-r11, lr}
  mov r2, r0
  mov r0, sp
  ldr r1, =STACK_TOP
  blx r2
  pop {r3-r11, pc}
