@ The DLDI driver of the emulated SD card. Like a flashcart's, it is linked for 0xBF800000 and holds
@ addresses that a loader must correct. tools/emulator/sd/slot.ts plays the card.

  .include "cpu.inc"

  .equ FIX_ADDRESSES_AND_BSS, 0x09
  .equ READS_WRITES_AND_SLOT_1, 0x23
  .equ VCOUNT, 0x04000006
  .equ EXMEMCNT, 0x04000204
  .equ SLOT_1_BELONGS_TO_ARM7, 1 << 11

  @ The request, which the host finds at the start of the BSS: a command, a sector, a count and a
  @ buffer, then the reply and how many scan lines the card takes over it.
  .equ COMMAND, 0
  .equ REPLY, 16
  .equ LINES, 20
  .equ STARTUP, 1
  .equ IS_INSERTED, 2
  .equ READ, 3
  .equ WRITE, 4

  .text
function _start
  .word 0xBF8DA5ED
  .asciz " Chishm"
  .byte 1, 10, FIX_ADDRESSES_AND_BSS, 0
  .asciz "Tinsel's emulated SD card"

  .org 0x40
  .word _start, end
  .word 0, 0, 0, 0
  .word request, request_end
  .ascii "TNSL"
  .word READS_WRITES_AND_SLOT_1
  .word startup, is_inserted, read_sectors, write_sectors, succeed, succeed

succeed:
  mov r0, #1
  bx lr

  .macro entry name, command
\name:
  mov r3, #\command
  b ask_host
  .endm

  entry startup, STARTUP
  entry is_inserted, IS_INSERTED
  entry read_sectors, READ
  entry write_sectors, WRITE

@ r3: the command, r0 to r2: its arguments.
ask_host:
  ldr r12, =EXMEMCNT
  ldrh r12, [r12]
  tst r12, #SLOT_1_BELONGS_TO_ARM7
  movne r0, #0
  bxne lr
  ldr r12, =request
  stmib r12, {r0-r2}
  str r3, [r12, #COMMAND]
  @ Both emulators print this message, and so the host gets its turn in the middle of a frame.
  mov r12, r12
  b 1f
  .hword 0x6464, 0
  .asciz "SD\n"
  .balign 4
1:
  ldr r3, [r12, #COMMAND]
  cmp r3, #0
  bne 1b

  ldr r0, [r12, #LINES]
  ldr r1, =VCOUNT
2:
  subs r0, r0, #1
  ldrmi r0, [r12, #REPLY]
  bxmi lr
  ldrh r2, [r1]
3:
  ldrh r3, [r1]
  cmp r2, r3
  beq 3b
  b 2b

  .pool
end:

  .bss
request:
  .space 24
request_end:
