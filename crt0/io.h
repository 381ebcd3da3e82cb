// The hardware registers that the C of both CPUs uses.
#pragma once

#include "types.h"

#define IO8(address) (*(volatile u8*)(address))
#define IO16(address) (*(volatile u16*)(address))
#define IO32(address) (*(volatile u32*)(address))

#define DISPSTAT IO16(0x04000004)
#define DISPSTAT_VBLANK_IRQ (1 << 3)
#define DMA_CONTROL(channel) IO32(0x040000B8 + 12 * (channel))
#define DMA_BUSY (1u << 31)
#define TIMER_COUNT(timer) IO16(0x04000100 + 4 * (timer))
#define TIMER_CONTROL(timer) IO16(0x04000102 + 4 * (timer))
#define TIMER_CHAINED (1 << 2)
#define TIMER_RUN (1 << 7)
#define KEYINPUT IO16(0x04000130)
#define IPC_SYNC IO16(0x04000180)
#define IPC_FIFO_CONTROL IO16(0x04000184)
#define FIFO_EMPTY_AND_CLEAR_ERROR 0xC008
#define IME IO32(0x04000208)
#define IE IO32(0x04000210)
#define IF IO32(0x04000214)
#define IRQ_VBLANK (1 << 0)
#define IRQ_TIMER3 (1 << 6)

#define DIV_CONTROL IO32(0x04000280)
#define DIV_OPERANDS ((volatile u32*)0x04000290)
#define SQRT_CONTROL IO32(0x040002B0)
#define SQRT_RESULT IO32(0x040002B4)
#define SQRT_OPERAND ((volatile u32*)0x040002B8)
#define SQRT_64_BITS (1 << 0)
#define MATH_BUSY (1 << 15)

// The start-up handshake: the ARM9 sends each value in turn, and the ARM7 echoes it. One value
// would not do, since the register may still hold it from the loader.
#define SYNC_FIRST 0x5
#define SYNC_LAST 0xA
#define SYNC_SEND(value) (IPC_SYNC = (value) << 8)
#define SYNC_RECEIVED (IPC_SYNC & 0xF)

// Stops what a loader may have left running on this CPU.
INLINE void silence_loader(void) {
  IE = 0;
  for (u32 index = 0; index < 4; index++) {
    DMA_CONTROL(index) = 0;
    TIMER_CONTROL(index) = 0;
  }
  IPC_FIFO_CONTROL = FIFO_EMPTY_AND_CLEAR_ERROR;
  IPC_FIFO_CONTROL = 0;
}

INLINE void enable_interrupts(u32 sources) {
  DISPSTAT = DISPSTAT_VBLANK_IRQ;
  IF = ~0u;
  IE = sources;
  IME = 1;
}
