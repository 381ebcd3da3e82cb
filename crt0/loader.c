// What a loader may offer: the path of the ROM's file, and a way back to its menu.

#include "core.h"

#define ARGV_MAGIC IO32(0x02FFFE70)
#define ARGV_TEXT IO32(0x02FFFE74)
#define ARGV_BYTES IO32(0x02FFFE78)
#define ARGV_IS_THERE 0x5F617267

// Through this mirror, because the DTCM hides the usual address. It is also the place in DSi mode.
#define RETURN_STUB ((const volatile u32*)0x02FF4000)
// "bootstub"
#define SIGNATURE_LOW 0x746F6F62
#define SIGNATURE_HIGH 0x62757473

// The numbers of src/hardware/arm7-requests.ts.
#define ARM7_REQUEST IO32(ARM7_REQUEST_ADDRESS)
#define REQUEST_POWER_OFF 0x46464F21
#define REQUEST_LEAVE 0x45594221
// The ARM7 looks once a frame. This is about half a second.
#define REQUEST_TRIES 1000000

static bool is_in_ram(u32 address) { return address >> 24 == ARM9_ADDRESS >> 24; }

// The text lies just past the ARM9 binary, where the first heap will be.
void keep_rom_path(void) {
  u32 text = ARGV_TEXT;
  if (ARGV_MAGIC != ARGV_IS_THERE || !is_in_ram(text)) return;
  u32 room = BUILD_ID_ADDRESS - ROM_PATH_ADDRESS - 1;
  for (u32 at = 0; at < room && at < ARGV_BYTES && is_in_ram(text + at); at++) {
    if ((IO8(ROM_PATH_ADDRESS + at) = IO8(text + at)) == 0) return;
  }
}

u32 loader_entry(void) {
  bool is_signed = RETURN_STUB[0] == SIGNATURE_LOW && RETURN_STUB[1] == SIGNATURE_HIGH;
  return is_signed && is_in_ram(RETURN_STUB[2]) ? RETURN_STUB[2] : 0;
}

void leave(void) {
  IME = 0;
  IE = 0;
  u32 entry = loader_entry();
  // The loader's stub calls the ARM7 through the FIFO, and then the sync register.
  IPC_FIFO_CONTROL = FIFO_EMPTY_AND_CLEAR_ERROR;
  SYNC_SEND(0);
  ARM7_REQUEST = entry ? REQUEST_LEAVE : REQUEST_POWER_OFF;
  while (!entry) halt_arm9();
  for (u32 tries = 0; tries < REQUEST_TRIES && ARM7_REQUEST != 0; tries++) {
  }
  flush_data_cache();
  jump_to_loader(entry);
}
