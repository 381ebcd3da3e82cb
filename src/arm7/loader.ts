// The ARM7's half of the return to a loader. The loader's stub runs on the ARM9: it sends one word,
// the two CPUs meet over the sync register, and the ARM7 goes where the stub has told it to.

import { postRequest, Request } from "../hardware/arm7-requests";
import { jump, read16, read32, write16, write32 } from "../runtime/native";

const IPC_SYNC: usize = 0x04000180;
const IPC_FIFO_CONTROL: usize = 0x04000184;
const IPC_FIFO_RECEIVE: usize = 0x04100000;
const FIFO_EMPTY_AND_ENABLE: u32 = 0xc008;
const NOTHING_RECEIVED: u32 = 1 << 8;
const IME: usize = 0x04000208;
const IE: usize = 0x04000210;
const ARM7_BOOT_ADDRESS: usize = 0x02fffe34;

export function returnToLoader(): void {
  write32(IME, 0);
  write32(IE, 0);
  write16(IPC_SYNC, 0);
  write16(IPC_FIFO_CONTROL, FIFO_EMPTY_AND_ENABLE);
  postRequest(Request.None);
  while ((read16(IPC_FIFO_CONTROL) & NOTHING_RECEIVED) !== 0) {}
  read32(IPC_FIFO_RECEIVE);
  write16(IPC_SYNC, 1 << 8);
  while ((read16(IPC_SYNC) & 15) !== 1) {}
  write16(IPC_SYNC, 0);
  jump(read32(ARM7_BOOT_ADDRESS));
}
