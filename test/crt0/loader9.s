@ The ARM9's half of a loader that cleans nothing up.

  .equ ENGINE_A, IO
  .equ ENGINE_B, IO + 0x1000
  .equ MASTER_BRIGHT, 0x6C
  .equ DMA_FILL, IO + 0x0E0
  .equ EXMEMCNT, IO + 0x204
  .equ VRAMCNT, IO + 0x240
  .equ POWCNT1, IO + 0x304

  .equ LOADERS_DTCM, 0x03000000
  .equ CACHES_AND_TCMS_WITHOUT_MPU, 0x0005307C
  .equ ALL_4_GB, 0x3F
  .equ FADED_TO_BLACK, 0x8010
  .equ DMA_AT_VBLANK, 1 << 27
  @ The drivers take this value for a sign that the screens are already set up.
  .equ BITMAP_MODE, 0x00010805

  msr cpsr_c, #MODE_SUPERVISOR | MASKED

  @ The TCMs, and an MPU whose highest region would forbid everything.
  ldr r0, =CACHES_AND_TCMS_WITHOUT_MPU
  mcr p15, 0, r0, c1, c0, 0
  ldr r0, =LOADERS_DTCM | 0x0A
  mcr p15, 0, r0, c9, c1, 0
  mov r0, #0x20
  mcr p15, 0, r0, c9, c1, 1
  mov r0, #ALL_4_GB
  mcr p15, 0, r0, c6, c7, 0
  mov r0, #0
  mcr p15, 0, r0, c5, c0, 2
  soil ITCM_ADDRESS, ITCM_END
  soil LOADERS_DTCM, LOADERS_DTCM + 0x4000

  @ Video memory, palettes, sprites and both engines.
  put POWCNT1, 0x820F, h
  .irp bank, 0, 1, 2, 3, 4, 5, 6, 8, 9
  put VRAMCNT + \bank, 0x80, b
  .endr
  soil 0x06800000, 0x068A4000
  soil 0x05000000, 0x05000800
  soil 0x07000000, 0x07000800
  .irp engine, ENGINE_A, ENGINE_B
  put \engine, BITMAP_MODE
  soil \engine + 0x08, \engine + 0x58
  put \engine + MASTER_BRIGHT, FADED_TO_BLACK, h
  .endr
  put POWCNT1, 0x0003, h         @ engine B off, and engine A on the bottom screen

  @ Banks E to I lie over the engines' bitmaps, and bank C and both slots are the ARM7's.
  .irp bank, 4, 5, 6, 8, 9
  put VRAMCNT + \bank, 0x81, b
  .endr
  put VRAMCNT + 2, 0x82, b
  put EXMEMCNT, 0xE880, h

  put DMA_FILL, FADED_TO_BLACK
  mov r4, r0
  leave_running ENGINE_A + MASTER_BRIGHT, DMA_AT_VBLANK

  @ The ARM7 posts its own stale value once it is ready.
  put IPC_SYNC, STALE_SYNC << 8, h
2:
  ldrh r1, [r0]
  tst r1, #0xF
  beq 2b
  hand_over
