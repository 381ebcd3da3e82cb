@ JavaScript's exceptions: calling the body of a `try`, and leaving it from any depth.

  .include "cpu.inc"

  .section .bss.catcher, "aw", %nobits
  .balign 4
@ The stack pointer of the innermost `call_catching`.
catcher:
  .space 4

  .section .text.catch, "ax"
@ Calls r3 with the arguments r0 to r2. Returns its result, or -1 after `unwind_to_catch`.
function call_catching
  push {r4-r11, lr}
  ldr r12, =catcher
  ldr r4, [r12]
  push {r4}
  str sp, [r12]
  blx r3
  ldr r12, =catcher
1:
  pop {r1}
  str r1, [r12]
  pop {r4-r11, pc}

function unwind_to_catch
  ldr r12, =catcher
  ldr sp, [r12]
  mvn r0, #0
  b 1b
