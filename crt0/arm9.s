@ The ARM9's start-up. It assumes nothing of the loader: not the mode, the stack, the caches or
@ the TCMs. Nothing touches memory until they are all ours.

  .include "cpu.inc"

  .equ CONTROL_OFF, 0x00002078   @ only the bits that must be set, and the BIOS's vectors
  .equ CONTROL_MPU, 1 << 0
  .equ CONTROL_DATA_CACHE, 1 << 2
  .equ CONTROL_CODE_CACHE, 1 << 12
  .equ CONTROL_BIOS_VECTORS, 1 << 13
  .equ CONTROL_DTCM, 1 << 16
  .equ CONTROL_ITCM, 1 << 18
  .equ CONTROL_CACHES, CONTROL_DATA_CACHE | CONTROL_CODE_CACHE
  .equ CONTROL_ON, CONTROL_OFF | CONTROL_MPU | CONTROL_CACHES | CONTROL_DTCM | CONTROL_ITCM

  .equ SLOT_2, 0x08000000
  .equ DTCM_OUT_OF_THE_WAY, 0x0B000000
  .equ DTCM_SIZE_16K, 0x0A
  .equ ITCM_SIZE_32M, 0x20       @ its 32 KB repeat from address 0 up to main RAM

  @ Sets an MPU region of 2^bits bytes. Where two overlap, the higher number wins.
  .macro region number, base, bits
  ldr r0, =\base | ((\bits - 1) << 1) | 1
  mcr p15, 0, r0, c6, \number, 0
  .endm

  .equ CACHED_REGIONS, 1 << 1 | 1 << 3
  .equ WRITE_BACK_REGIONS, 1 << 3
  @ A digit a region: 0 no access, 3 read and write, 6 read only.
  .equ DATA_RIGHTS, 0x30333363
  .equ CODE_RIGHTS, 0x06033060

  .section .start, "ax"
function _start
  @ Interrupts off. Through r0: TWiLight Menu++ takes code that opens this way with r12 for a game.
  mov r0, #IO
  str r0, [r0, #IME]
  msr cpsr_c, #MODE_SYSTEM | MASKED

  @ MPU, caches and TCMs off, and the caches emptied of the loader's lines.
  ldr r0, =CONTROL_OFF
  mcr p15, 0, r0, c1, c0, 0
  mov r0, #0
  mcr p15, 0, r0, c7, c5, 0
  mcr p15, 0, r0, c7, c6, 0
  mcr p15, 0, r0, c7, c10, 4

  @ The memory map.
  ldr r0, =DTCM_ADDRESS | DTCM_SIZE_16K
  mcr p15, 0, r0, c9, c1, 0
  mov r0, #ITCM_SIZE_32M
  mcr p15, 0, r0, c9, c1, 1
  region c0, IO, 26              @ registers, palettes, VRAM
  region c1, 0xFFFF0000, 15      @ BIOS
  region c2, ARM9_ADDRESS, 24    @ uncached, for the system page and the ARM7's mailbox
  region c3, ARM9_ADDRESS, 22    @ main RAM
  region c4, ITCM_ADDRESS, 15
  region c5, DTCM_ADDRESS, 14
  region c6, 0, 12               @ the vectors: code only, so a null pointer aborts
  region c7, SLOT_2, 26          @ for the DLDI driver of a flashcart there
  mov r0, #CACHED_REGIONS
  mcr p15, 0, r0, c2, c0, 0
  mcr p15, 0, r0, c2, c0, 1
  mov r0, #WRITE_BACK_REGIONS
  mcr p15, 0, r0, c3, c0, 0
  ldr r0, =DATA_RIGHTS
  mcr p15, 0, r0, c5, c0, 2
  ldr r0, =CODE_RIGHTS
  mcr p15, 0, r0, c5, c0, 3
  ldr r4, =CONTROL_ON
  mcr p15, 0, r4, c1, c0, 0

  @ A stack for each mode. The exception modes need none: see vectors.s.
  msr cpsr_c, #MODE_IRQ | MASKED
  ldr sp, =irq_stack_top
  msr cpsr_c, #MODE_SUPERVISOR | MASKED
  ldr sp, =supervisor_stack_top
  msr cpsr_c, #MODE_SYSTEM | MASKED
  ldr sp, =STACK_TOP

  @ Copy the ITCM's part of the core, and only then switch to the vectors in it.
  ldr r0, =ITCM_ADDRESS
  ldr r1, =itcm_image
  ldr r2, =itcm_end
1:
  ldr r3, [r1], #4
  str r3, [r0], #4
  cmp r0, r2
  blo 1b
  bic r4, r4, #CONTROL_BIOS_VECTORS
  mcr p15, 0, r4, c1, c0, 0

  @ Clear the BSS.
  ldr r0, =bss_start
  ldr r1, =bss_end
  sub r1, r1, r0
  bl __aeabi_memclr

  bl reset_hardware
  msr cpsr_c, #MODE_SYSTEM | MASK_FIQ
  b run_resident

  .equ CACHE_LINE_BYTES, 32
  .equ DATA_CACHE_WAY_BYTES, 1024
  .equ NEXT_WAY, 1 << 30

  .text
@ Writes each line of the data cache back and empties it, then drains the write buffer.
function flush_data_cache
  mov r1, #0
1:
  mov r0, #0
2:
  orr r2, r1, r0
  mcr p15, 0, r2, c7, c14, 2
  add r0, r0, #CACHE_LINE_BYTES
  cmp r0, #DATA_CACHE_WAY_BYTES
  bne 2b
  adds r1, r1, #NEXT_WAY
  bne 1b
  mcr p15, 0, r1, c7, c10, 4
  bx lr

@ Jumps to r0 with the MPU, the caches and the TCMs off, and the DTCM moved off the loader's stub.
@ The data cache must have been flushed.
function jump_to_loader
  msr cpsr_c, #MODE_SYSTEM | MASKED
  ldr r1, =CONTROL_OFF
  mcr p15, 0, r1, c1, c0, 0
  ldr r1, =DTCM_OUT_OF_THE_WAY | DTCM_SIZE_16K
  mcr p15, 0, r1, c9, c1, 0
  mov r1, #0
  mcr p15, 0, r1, c7, c5, 0
  mcr p15, 0, r1, c7, c6, 0
  ldr sp, =DTCM_ADDRESS
  bx r0

function invalidate_code_cache
  mov r0, #0
  mcr p15, 0, r0, c7, c5, 0
  bx lr
