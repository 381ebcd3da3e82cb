@ The DLDI stub. A loader finds it by its first twelve bytes, and copies the driver of its SD card
@ over it. Where no loader does, it has no features and every call fails.

  .include "cpu.inc"

  .equ RESERVED_BITS, 15
  .equ FIX_NOTHING, 0

  .section .dldi, "awx"
stub:
  .word 0xBF8DA5ED
  .asciz " Chishm"
  .byte 1                        @ version
  .byte RESERVED_BITS            @ the size of this driver
  .byte FIX_NOTHING
  .byte RESERVED_BITS            @ the room for another
  .asciz "No driver"

  .org 0x40
  .word stub, end                @ all of it
  .word end, end                 @ its glue code
  .word end, end                 @ its table of addresses
  .word end, end                 @ its BSS
  .ascii "DLDI"
  .word 0                        @ features
  @ startup, isInserted, readSectors, writeSectors, clearStatus and shutdown.
  .word fail, fail, fail, fail, fail, fail

fail:
  mov r0, #0
  bx lr
end:
  .org 1 << RESERVED_BITS
