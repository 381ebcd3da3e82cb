@ Copy and fill. When the addresses and the length are even they store no single bytes, which
@ VRAM would ignore.

  .include "cpu.inc"

  .section .itcm, "ax"

  @ One load and store, stepping upwards or downwards.
  .macro move way, suffix, bytes
  .ifc \way, ia
  ldr\suffix r3, [r1], #\bytes
  str\suffix r3, [r0], #\bytes
  .else
  ldr\suffix r3, [r1, #-\bytes]!
  str\suffix r3, [r0, #-\bytes]!
  .endif
  .endm

  @ r0: target, r1: source, r2: length, r12: target - source.
  .macro copy way
  tst r12, #1
  bne 6f
  tst r0, #1
  beq 1f
  subs r2, r2, #1
  bxlo lr
  move \way, b, 1
1:
  tst r12, #2
  bne 5f
  tst r0, #2
  beq 2f
  cmp r2, #2
  blo 6f
  sub r2, r2, #2
  move \way, h, 2
2:
  subs r2, r2, #32
  blo 4f
  push {r4-r9}
3:
  ldm\way r1!, {r3-r9, r12}
  stm\way r0!, {r3-r9, r12}
  subs r2, r2, #32
  bhs 3b
  pop {r4-r9}
4:
  movs r3, r2, lsl #28           @ carry: 16 bytes are left; negative: 8
  ldm\way\()cs r1!, {r3, r12}
  stm\way\()cs r0!, {r3, r12}
  ldm\way\()cs r1!, {r3, r12}
  stm\way\()cs r0!, {r3, r12}
  ldm\way\()mi r1!, {r3, r12}
  stm\way\()mi r0!, {r3, r12}
  movs r3, r2, lsl #30           @ carry: 4; negative: 2
  move \way, cs, 4
7:
  move \way, hmi, 2
  tst r2, #1
  move \way, bne, 1
  bx lr
5:
  subs r2, r2, #4
  move \way, hhs, 2
  move \way, hhs, 2
  bhi 5b
  movs r3, r2, lsl #30
  b 7b
6:
  subs r2, r2, #2
  move \way, bhs, 1
  move \way, bhs, 1
  bhi 6b
  tst r2, #1
  move \way, bne, 1
  bx lr
  .endm

@ r0: target, r1: source, r2: length. The two may overlap.
  .irp name, memmove, memmove4, memmove8, memcpy, memcpy4, memcpy8
function __aeabi_\name
  .endr
  sub r12, r0, r1
  cmp r12, r2
  blo copy_downwards
  copy ia
copy_downwards:
  add r0, r0, r2
  add r1, r1, r2
  copy db

@ r0: target, r1: length.
  .irp name, memclr, memclr4, memclr8
function __aeabi_\name
  .endr
  mov r2, #0
@ r0: target, r1: length, r2: the byte.
  .irp name, memset, memset4, memset8
function __aeabi_\name
  .endr
  and r2, r2, #0xFF
  orr r2, r2, r2, lsl #8
  orr r2, r2, r2, lsl #16
  mov r3, r2
  tst r0, #3
  bne 4f
1:
  subs r1, r1, #64
  blo 3f
  push {r4, r5}
  mov r4, r2
  mov r5, r2
2:
  .rept 4
  stm r0!, {r2-r5}
  .endr
  subs r1, r1, #64
  bhs 2b
  pop {r4, r5}
3:
  movs r12, r1, lsl #27          @ carry: 32 bytes are left; negative: 16
  .rept 4
  stmcs r0!, {r2, r3}
  .endr
  stmmi r0!, {r2, r3}
  stmmi r0!, {r2, r3}
  movs r12, r1, lsl #29          @ carry: 8; negative: 4
  stmcs r0!, {r2, r3}
  strmi r2, [r0], #4
  movs r12, r1, lsl #31          @ carry: 2; negative: 1
  strhcs r2, [r0], #2
  strbmi r2, [r0]
  bx lr
4:
  tst r0, #1
  beq 5f
  subs r1, r1, #1
  bxlo lr
  strb r2, [r0], #1
5:
  tst r0, #2
  beq 1b
  cmp r1, #2
  blo 3b
  sub r1, r1, #2
  strh r2, [r0], #2
  b 1b
