@ An ARM9 program with nothing of Tinsel's in it. It paints the top screen red and the bottom one
@ blue. Each frame it then counts, copies the keys to RAM, and prints through the debug channels.

  .equ IO, 0x04000000
  .equ ENGINE_B, 0x04001000
  .equ VCOUNT, 0x006
  .equ KEYINPUT, 0x04000130
  .equ POWCNT1, 0x304
  .equ DEBUG_PORT, 0x04FFFA10
  .equ BACKDROP_A, 0x05000000
  .equ BACKDROP_B, 0x05000400
  .equ SHOW_LAYERS, 1 << 16
  .equ COUNTER, 0x02100000       @ the keys follow it

  .macro await_line line
1:
  ldrh r0, [r4, #VCOUNT]
  cmp r0, #\line
  bne 1b
  .endm

  mov r4, #IO
  ldr r0, =0x8203
  str r0, [r4, #POWCNT1]
  mov r0, #SHOW_LAYERS
  str r0, [r4]
  ldr r1, =ENGINE_B
  str r0, [r1]
  mov r0, #0x001F
  ldr r1, =BACKDROP_A
  strh r0, [r1]
  mov r0, #0x7C00
  ldr r1, =BACKDROP_B
  strh r0, [r1]

frame:
  await_line 100
  await_line 101
  ldr r2, =COUNTER
  ldr r0, [r2]
  add r0, r0, #1
  ldr r1, =KEYINPUT
  ldrh r1, [r1]
  stm r2, {r0, r1}
  adr r0, text
  ldr r1, =DEBUG_PORT
  str r0, [r1]
  @ The inline message, which both emulators print.
  mov r12, r12
  b frame
  .short 0x6464, 0
text:
  .asciz "chatter"
  .balign 4
