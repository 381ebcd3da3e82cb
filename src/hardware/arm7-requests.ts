// What the ARM9 asks of the ARM7. The ARM7 looks once a frame, and clears a request when it is
// done. The numbers are long, so that what a loader left in RAM is not taken for one.

import { read32, write32 } from "../runtime/native";

/** crt0/loader.c has the last two as well. */
export enum Request {
  None = 0,
  Clock = 0x4b4c4321,
  Calibration = 0x4c414321,
  Sleep = 0x5a5a5a21,
  PowerOff = 0x46464f21,
  Leave = 0x45594221,
}

const REPLY: usize = ARM7_REQUEST_ADDRESS + 4;

export function pendingRequest(): Request {
  return read32(ARM7_REQUEST_ADDRESS);
}

export function postRequest(request: Request): void {
  write32(ARM7_REQUEST_ADDRESS, request);
}

export function readReply(): u32 {
  return read32(REPLY);
}

/** The ARM9 may have given up on the request, and made another. */
export function postReply(request: Request, reply: u32): void {
  write32(REPLY, reply);
  if (pendingRequest() === request) postRequest(Request.None);
}
