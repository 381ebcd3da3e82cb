@ What the two halves of the test's loader share. loader.ts defines ENTRY, STALE_SYNC and
@ LATE_FRAMES for each.

  .include "cpu.inc"

  .equ JUNK, 0xE7F5DEF7          @ also an undefined instruction
  .equ DISPSTAT, IO + 0x004
  .equ VCOUNT, IO + 0x006
  .equ DMA0, IO + 0x0B0
  .equ TIMER0, IO + 0x100
  .equ IPC_SYNC, IO + 0x180
  .equ IPC_FIFO_CONTROL, IO + 0x184
  .equ IPC_FIFO_SEND, IO + 0x188
  .equ FIFO_ON_WITH_IRQS, 0x8404
  .equ ALL_DISPLAY_IRQS, 0x38
  .equ TIMER_RUN_WITH_IRQ, 0x00C0F000
  .equ DMA_REPEAT_ONE_WORD, 0xC7400001  @ with an interrupt, and both addresses fixed

  .macro put address, value, size
  ldr r0, =\address
  ldr r1, =\value
  str\size r1, [r0]
  .endm

  @ Fills from r0 up to `end` with junk.
  .macro soil_to end
  ldr r1, =\end
  ldr r2, =JUNK
1:
  str r2, [r0], #4
  cmp r0, r1
  blo 1b
  .endm

  .macro soil start, end
  ldr r0, =\start
  soil_to \end
  .endm

  @ Leaves every timer running, every interrupt enabled, a word in the FIFO, and every DMA channel
  @ copying the word at r4 to `target` at each V-blank.
  .macro leave_running target, at_vblank
  .irp index, 0, 1, 2, 3
  put TIMER0 + 4 * \index, TIMER_RUN_WITH_IRQ
  put DMA0 + 12 * \index + 4, \target
  str r4, [r0, #-4]
  put DMA0 + 12 * \index + 8, DMA_REPEAT_ONE_WORD | \at_vblank
  .endr
  put DISPSTAT, ALL_DISPLAY_IRQS, h
  put IPC_FIFO_CONTROL, FIFO_ON_WITH_IRQS, h
  put IPC_FIFO_SEND, JUNK
  put IO + IE, -1
  put IO + IME, 1
  .endm

  @ Waits LATE_FRAMES, then enters the program with junk in every register.
  .macro hand_over
  ldr r0, =VCOUNT
  mov r2, #LATE_FRAMES
  b 3f
1:
  ldrh r1, [r0]
  cmp r1, #1
  bne 1b
2:
  ldrh r1, [r0]
  cmp r1, #0
  bne 2b
3:
  subs r2, r2, #1
  bhs 1b
  ldr r0, =JUNK
  .irp register, r1, r2, r3, r4, r5, r6, r7, r8, r9, r10, r11, r12, sp, lr
  mov \register, r0
  .endr
  ldr pc, =ENTRY
  .ltorg
  .endm
