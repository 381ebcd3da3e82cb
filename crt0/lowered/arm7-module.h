// The tail of the ARM7's lowered program, and the little support that it needs.

#define SPI_CONTROL IO16(0x040001C0)
#define SOUND_CONTROL IO16(0x04000500)
// A DSi's further interrupts, which our handler would never acknowledge. A DS ignores the write.
#define IE2 IO32(0x04000218)

void reset_hardware(void) {
  silence_loader();
  IE2 = 0;
  SOUND_CONTROL = 0;
  SPI_CONTROL = 0;
  IO32(ARM7_REQUEST_ADDRESS) = 0;
  u32 received;
  do {
    received = SYNC_RECEIVED;
    SYNC_SEND(received);
  } while (received != SYNC_LAST);
  enable_interrupts(IRQ_VBLANK);
}

NORETURN void run_arm7(void) {
  EXPORT_start();
  EXPORT_main();
  trap(TRAP_UNREACHABLE, 0);
}

// The ARM7 has no screen to tell. The ARM9 goes on, with its own ten buttons.
void trap(u32, u32) {
  IO32(INPUT_MAILBOX_ADDRESS) = 0;
  while (true) native_halt();
}

// The divider belongs to the ARM9.
s32 __aeabi_idiv(s32 numerator, s32 denominator) {
  u32 rest = numerator < 0 ? -(u32)numerator : (u32)numerator;
  u32 divisor = denominator < 0 ? -(u32)denominator : (u32)denominator;
  u32 quotient = 0;
  for (s32 bit = 31; bit >= 0; bit--) {
    if (rest >> bit < divisor) continue;
    rest -= divisor << bit;
    quotient |= 1u << bit;
  }
  return (numerator ^ denominator) < 0 ? -quotient : quotient;
}
