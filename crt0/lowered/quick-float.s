@ Addition and multiplication of f64s whose exponents are far from the ends of their range. All
@ others go to float.c. Operands are r0:r1 and r2:r3, low word first.

  .include "cpu.inc"

  .equ LEADING_ONE, 1 << 20

  @ Rounds to nearest, ties to even, and packs. `high`:r0: 53 digits; lr: the digits after them;
  @ r4: the sign and the exponent, less the one that the leading digit adds.
  .macro pack high
  cmp lr, #1 << 31
  movseq lr, r0, lsr #1
  adcs r0, r0, #0
  adc r1, \high, r4, lsl #20
  .endm

  .section .text.f64_add, "ax"
function f64_add
  mov r12, r1, lsl #1
  cmp r12, r3, lsl #1
  cmpeq r0, r2
  bhs 1f
  mov r12, r0                    @ the greater magnitude goes first
  mov r0, r2
  mov r2, r12
  mov r12, r1
  mov r1, r3
  mov r3, r12
  mov r12, r1, lsl #1
1:
  tst r3, #0x7C000000            @ from an exponent of 64 up, no difference can be subnormal
  beq 7f
  cmn r12, #2 << 21              @ and below 0x7FE, only rounding can overflow
  bcs f64_add_any
  push {r4, r5, lr}
  mov r4, r1, lsr #20
  mov lr, r3, lsr #20
  sub r5, r4, lr                 @ bit 11: the signs differ; below it: the exponents' difference
  sub r4, r4, #1
  sub r1, r1, r4, lsl #20
  bic r3, r3, lr, lsl #20
  orr r3, r3, #LEADING_ONE
  tst r5, #0x7E0
  bne 6f
  and r12, r5, #31
  rsb lr, r12, #32
  mov r5, r5, lsl #20            @ bit 31: the signs differ
  orr r5, r5, r12
  mov r12, r3, lsl lr
  mov lr, r2, lsl lr
  orr r2, r12, r2, lsr r5        @ a shift takes its count from the low byte
  mov r3, r3, lsr r5
2:
  cmp r5, #0
  bmi 3f
  adds r0, r0, r2
  adc r1, r1, r3
  cmp r1, #2 * LEADING_ONE
  blo 4f
  add r4, r4, #1
  movs r1, r1, lsr #1
  rrxs r0, r0
  rrxs lr, lr
  orrcs lr, lr, #1
4:
  pack r1
  pop {r4, r5, pc}
3:
  rsbs lr, lr, #0
  sbcs r0, r0, r2
  sbc r1, r1, r3
  cmp r1, #LEADING_ONE
  bhs 4b
  sub r4, r4, #1
  adds lr, lr, lr
  adcs r0, r0, r0
  adc r1, r1, r1
  cmp r1, #LEADING_ONE
  bhs 4b
  @ More than one digit cancelled, so the difference is exact.
5:
  clz r2, r1
  sub r2, r2, #11
  cmp r2, #21
  bhs 8f
  rsb r3, r2, #32
  mov r1, r1, lsl r2
  orr r1, r1, r0, lsr r3
  mov r0, r0, lsl r2
  sub r4, r4, r2
  add r1, r1, r4, lsl #20
  pop {r4, r5, pc}
8:
  cmp r0, #0                     @ the high word is 0
  popeq {r4, r5, pc}
  mov r1, r0, lsr #11
  mov r0, r0, lsl #21
  sub r4, r4, #21
  b 5b
6:
  mov r5, r5, lsl #20            @ the exponents are 32 or more apart
  bic r12, r5, #1 << 31
  cmp r12, #55 << 20
  addhs r1, r1, r4, lsl #20
  pophs {r4, r5, pc}
  mov r12, r12, lsr #20
  sub r12, r12, #32
  mov lr, r2, lsr r12
  cmp r2, lr, lsl r12
  orrne lr, lr, #1
  mov r2, r3, lsr r12
  rsb r12, r12, #32
  orr lr, lr, r3, lsl r12
  mov r3, #0
  b 2b
7:
  cmp r12, #0                    @ x + 0 is x, if x is finite and not 0
  cmnne r12, #1 << 21
  bcs f64_add_any
  orrs r12, r2, r3, lsl #1
  bxeq lr
  b f64_add_any

  .section .text.f64_mul, "ax"
function f64_mul
  sub r12, r1, #0x300 << 20      @ both exponents must be from 0x300 to 0x4FF
  tst r12, #0x600 << 20
  subeq r12, r3, #0x300 << 20
  tsteq r12, #0x600 << 20
  bne f64_mul_any
  push {r4, r5, lr}
  mov lr, r3, lsr #20
  add r4, lr, r1, lsr #20        @ the signs add up too, and their carry is shifted out in the end
  sub r4, r4, #0x400
  bic r3, r3, lr, lsl #20
  orr r3, r3, #LEADING_ONE
  mov r1, r1, lsl #11            @ this factor fills its 64 bits
  orr r1, r1, r0, lsr #21
  orr r1, r1, #1 << 31
  mov r0, r0, lsl #11
  umull r12, lr, r0, r2
  mov r5, #0
  umlal lr, r5, r1, r2
  mov r2, #0
  umlal lr, r2, r0, r3
  cmp r12, #0
  orrne lr, lr, #1
  adds r0, r5, r2
  mov r2, #0
  adc r2, r2, #0
  umlal r0, r2, r1, r3
  cmp r2, #LEADING_ONE
  addhs r4, r4, #1
  bhs 1f
  adds lr, lr, lr
  adcs r0, r0, r0
  adc r2, r2, r2
1:
  pack r2
  pop {r4, r5, pc}
