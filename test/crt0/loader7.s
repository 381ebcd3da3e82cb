@ The ARM7's half. Like hbmenu's, it ends in VRAM bank C if IN_VRAM is set.

  .equ VRAMSTAT, IO + 0x240
  .equ BANK_C_IS_OURS, 1
  .equ BANK_C, 0x06000000
  .equ WRAM_END, 0x03810000
  .equ DMA_AT_VBLANK, 1 << 28

  msr cpsr_c, #MODE_SUPERVISOR | MASKED
  adr r0, end
  soil_to WRAM_END
  ldr r4, =WRAM_END - 0x8000
  leave_running INPUT_MAILBOX_ADDRESS, DMA_AT_VBLANK

  .if IN_VRAM
  ldr r0, =VRAMSTAT
2:
  ldrb r1, [r0]
  tst r1, #BANK_C_IS_OURS
  beq 2b
  mov r0, #BANK_C
  adr r1, last_part
  adr r2, end
3:
  ldr r3, [r1], #4
  str r3, [r0], #4
  cmp r1, r2
  blo 3b
  mov pc, #BANK_C
  .ltorg
  .endif

last_part:
  put IPC_SYNC, STALE_SYNC << 8, h
  hand_over
end:
