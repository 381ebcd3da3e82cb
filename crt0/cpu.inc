@ What the assembly files of both CPUs share.

  .syntax unified
  .arm

  .equ MODE_IRQ, 0x12
  .equ MODE_SUPERVISOR, 0x13
  .equ MODE_SYSTEM, 0x1F
  .equ MASK_FIQ, 0x40
  .equ MASK_IRQ, 0x80
  .equ MASKED, MASK_IRQ | MASK_FIQ

  .equ IO, 0x04000000
  .equ IME, 0x208
  .equ IE, 0x210
  .equ IF, 0x214

  .macro function name
  .global \name
  .type \name, %function
\name:
  .endm
