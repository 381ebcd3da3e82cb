@ A loader's return stub, by the protocol that homebrew menus share. Each CPU ends by leaving a mark.

  .include "cpu.inc"

  .equ STUB, 0x023F4000
  .equ MARKS, 0x023F5000
  .equ ARM7_BOOT_ADDRESS, 0x02FFFE34
  .equ RESET_REQUEST, 0x0C04000C
  .equ IPC_SYNC, 0x04000180
  .equ FIFO_SEND, 8

stub:
  .ascii "bootstub"
  .word STUB + on_arm9 - stub, 0, 0

  .macro await value
1:
  ldrh r0, [r3]
  and r0, r0, #15
  cmp r0, #\value
  bne 1b
  .endm

on_arm9:
  ldr r0, =ARM7_BOOT_ADDRESS
  adr r1, on_arm7
  str r1, [r0]
  ldr r3, =IPC_SYNC
  ldr r0, =RESET_REQUEST
  str r0, [r3, #FIFO_SEND]
  await 1
  mov r0, #0x100
  strh r0, [r3]
  await 0
  mov r0, #0
  strh r0, [r3]
  ldr r0, =MARKS
  mov r1, #9
  str r1, [r0]
  b .

on_arm7:
  ldr r0, =MARKS
  mov r1, #7
  str r1, [r0, #4]
  b .
