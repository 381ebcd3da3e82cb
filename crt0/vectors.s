@ The ARM9's exception vectors. They are our own, at the start of the ITCM, because melonDS's
@ built-in BIOS never passes a crash on.

  .include "cpu.inc"

  .equ REPORT_REGISTERS, REPORT_ADDRESS + 112
  .equ BIOS_CALL_VECTOR, 0xFFFF0008
  .equ SAVED_PC, 15 * 4
  .equ SAVED_STATUS, 16 * 4

  @ The CPU runs the table at address 0, where the ITCM repeats, so each branch must reach further.
  .macro vector target
  b \target + ITCM_ADDRESS
  .endm

  .section .vectors, "ax"
  @ Nothing resets to address 0, and one instruction can name this word.
  .global stack_limit
stack_limit:
  .word 0
  vector on_undefined
  vector on_bios_call
  vector on_prefetch_abort
  vector on_data_abort
  vector on_undefined            @ unused
  vector on_irq
  vector on_undefined            @ FIQ

@ Only a DLDI driver makes these.
on_bios_call:
  ldr pc, =BIOS_CALL_VECTOR

on_irq:
  sub lr, lr, #4
  push {r0-r3, r12, lr}
  mov r0, lr
  bl serve_interrupts
  cmp r0, #0
  beq 1f
  @ The resident's hook needs a real stack: the interrupted code's, aligned.
  msr cpsr_c, #MODE_SYSTEM | MASKED
  mov r0, sp
  bic sp, sp, #7
  push {r0, lr}
  bl run_vblank_hook
  pop {r0, lr}
  mov sp, r0
  msr cpsr_c, #MODE_IRQ | MASKED
1:
  @ Not in one instruction: melonDS 0.9.3 would write sp back after the change of mode.
  pop {r0-r3, r12, lr}
  movs pc, lr

  @ Saves the registers in the report. `past` is how far lr lies beyond the guilty instruction.
  @ This stays beside the table, or the linker would join the two by a thunk.
  .macro exception name, past, reason
\name:
  ldr sp, =REPORT_REGISTERS
  stm sp, {r0-r14}^
  ldr r0, =1f
  sub r1, lr, #\past
  b crash
  .pushsection .rodata
1:
  .asciz "\reason"
  .popsection
  .endm

  exception on_undefined, 4, "CPU exception: undefined instruction"
  exception on_prefetch_abort, 4, "CPU exception: prefetch abort"
  exception on_data_abort, 8, "CPU exception: data abort"

  .text
@ r0: the reason, r1: the instruction's address, sp: the saved registers.
crash:
  str r1, [sp, #SAVED_PC]
  mrs r1, spsr
  str r1, [sp, #SAVED_STATUS]
  @ The stack pointer may be what went wrong. All that lies below the guard is given up anyway.
  msr cpsr_c, #MODE_SYSTEM | MASKED
  ldr r1, =guard
  ldr sp, [r1]
  b stop_on_exception
