@ Integer division, which the ARM9 has no instruction for. The divisor is never zero here.
@ Short quotients are quickest bit by bit, and long ones on the DS's divider, which is signed.

  .include "cpu.inc"

  .equ DIV_CONTROL, 0x280
  .equ DIV_NUMERATOR, 0x290
  .equ DIV_DENOMINATOR, 0x298
  .equ DIV_QUOTIENT, 0x2A0
  .equ DIV_REMAINDER, 0x2A8
  .equ DIV_32_BY_32, 0
  .equ DIV_64_BY_32, 1
  .equ DIV_64_BY_64, 2
  .equ DIV_BUSY, 1 << 15

  @ A bit takes 3 cycles. In melonDS the divider takes as long as 25 of them.
  .equ SOFTWARE_BITS, 24

  @ r12: IO. Changes `scratch`.
  .macro await_divider scratch
9:
  ldr \scratch, [r12, #DIV_CONTROL]
  tst \scratch, #DIV_BUSY
  bne 9b
  .endm

  .section .itcm, "ax"

@ r0 / r1 in r0, and the remainder in r1.
function __aeabi_uidiv
function __aeabi_uidivmod
  clz r2, r1
  clz r3, r0
  subs r2, r2, r3                @ the quotient's top bit
  movmi r2, #-1
  rsbs r2, r2, #SOFTWARE_BITS - 1
  bmi 1f
  add r2, r2, r2, lsl #1
  mov r3, #0
  add pc, pc, r2, lsl #2         @ skips three instructions for each bit that is not needed
  nop
  .set bit, SOFTWARE_BITS
  .rept SOFTWARE_BITS
  .set bit, bit - 1
  cmp r0, r1, lsl #bit
  adc r3, r3, r3
  subhs r0, r0, r1, lsl #bit
  .endr
  mov r1, r0
  mov r0, r3
  bx lr
1:
  mov r12, #IO
  movs r2, r0, lsr #31           @ DIV_32_BY_32, or DIV_64_BY_32 if the top bit would be a sign
  str r2, [r12, #DIV_CONTROL]
  strne r3, [r12, #DIV_NUMERATOR + 4]  @ r3, its leading zeros, is then 0
  str r0, [r12, #DIV_NUMERATOR]
  str r1, [r12, #DIV_DENOMINATOR]
  await_divider r2
  ldr r2, [r12, #DIV_QUOTIENT]
  mul r3, r2, r1
  sub r1, r0, r3
  mov r0, r2
  bx lr

function __aeabi_idiv
function __aeabi_idivmod
  orrs r2, r0, r1
  bpl __aeabi_uidivmod
  push {r4, lr}
  eor r4, r0, r1
  movs r2, r0, asr #32
  rsbmi r0, r0, #0
  rrx r4, r4                     @ bit 31: the remainder's sign; bit 30: the quotient's
  cmp r1, #0
  rsbmi r1, r1, #0
  bl __aeabi_uidivmod
  movs r4, r4, lsl #1
  rsbcs r1, r1, #0
  rsbmi r0, r0, #0
  pop {r4, pc}

@ r0:r1 / r2:r3 in r0:r1, and the remainder in r2:r3.
function __aeabi_uldivmod
  orrs r12, r1, r3
  bmi divide_huge
function __aeabi_ldivmod
  orrs r12, r1, r3
  beq divide_words
  mov r12, #IO
  str r0, [r12, #DIV_NUMERATOR]
  mov r0, #DIV_64_BY_64
  str r0, [r12, #DIV_CONTROL]    @ not last: DeSmuME starts again only when an operand is written
  str r1, [r12, #DIV_NUMERATOR + 4]
  cmp r2, #-1                    @ DeSmuME crashes on -2^63 / -1, even between two writes
  streq r3, [r12, #DIV_DENOMINATOR + 4]
  str r2, [r12, #DIV_DENOMINATOR]
  strne r3, [r12, #DIV_DENOMINATOR + 4]
  await_divider r0
  add r12, r12, #DIV_QUOTIENT
  ldm r12, {r0-r3}
  bx lr

divide_words:
  push {r1, lr}
  mov r1, r2
  bl __aeabi_uidivmod
  mov r2, r1
  mov r3, #0
  pop {r1, pc}

@ An operand is 2^63 or more. Half the numerator gives all but the quotient's last bit.
divide_huge:
  push {r4-r6, lr}
  and r4, r0, #1
  mov r5, r2
  movs r6, r3
  bmi 2f
  movs r1, r1, lsr #1
  rrx r0, r0
  bl __aeabi_ldivmod
  adds r0, r0, r0
  adc r1, r1, r1
  adds r2, r2, r2
  adc r3, r3, r3
  orr r2, r2, r4
1:
  subs r5, r2, r5
  sbcs r6, r3, r6
  movhs r2, r5
  movhs r3, r6
  orrhs r0, r0, #1
  pop {r4-r6, pc}
2:
  mov r2, r0
  mov r3, r1
  mov r0, #0
  mov r1, #0
  b 1b
