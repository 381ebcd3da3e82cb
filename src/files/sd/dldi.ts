// Sectors of the SD card, through the DLDI driver that a loader has patched into crt0/dldi.s.

import { callDriver, read8, read32 } from "../../runtime/native";
import { fail, SdError } from "./error";

export const SECTOR_BITS: u32 = 9;
export const SECTOR_BYTES: u32 = 1 << SECTOR_BITS;

const NAME: usize = 0x10;
const NAME_BYTES: usize = 48;
const FEATURES: usize = 0x64;
const CAN_READ: u32 = 1 << 0;
const CAN_WRITE: u32 = 1 << 1;

/** Keeps each call well inside the time that crt0/driver.c allows it. */
const MOST_SECTORS: u32 = 128;

enum Call {
  Startup = 0,
  IsInserted = 1,
  ReadSectors = 2,
  WriteSectors = 3,
}

/** The numbers of crt0/driver.c. */
enum Reply {
  Refused = 0,
  Done = 1,
  Broken = 2,
}

export function hasDriver(): bool {
  return (read32(DLDI_ADDRESS + FEATURES) & CAN_READ) !== 0;
}

export function driverName(): string {
  let name = "";
  for (let at = NAME; at < NAME + NAME_BYTES && read8(DLDI_ADDRESS + at) !== 0; at++) {
    name += String.fromCharCode(read8(DLDI_ADDRESS + at));
  }
  return name;
}

export function startDriver(): bool {
  if (!hasDriver()) return fail(SdError.NoCard, "There is no SD card: no loader gave a driver.");
  const absent = "There is no SD card in the flashcart.";
  return (
    succeeded(callDriver(Call.Startup, 0, 0, 0), SdError.NoCard, absent) &&
    succeeded(callDriver(Call.IsInserted, 0, 0, 0), SdError.NoCard, absent)
  );
}

/** `buffer` is a word-aligned address in main RAM, below the DTCM. */
export function readSectors(sector: u32, count: u32, buffer: usize): bool {
  for (let done: u32 = 0; done < count; done += MOST_SECTORS) {
    const part = min(count - done, MOST_SECTORS);
    const reply = callDriver(Call.ReadSectors, sector + done, part, buffer + done * SECTOR_BYTES);
    if (!succeeded(reply, SdError.Io, "The SD card cannot be read.")) return false;
  }
  return true;
}

export function checkDriverWrites(): bool {
  const canWrite = (read32(DLDI_ADDRESS + FEATURES) & CAN_WRITE) !== 0;
  return canWrite || fail(SdError.Locked, "The SD card is locked: its driver only reads.");
}

export function writeSectors(sector: u32, count: u32, buffer: usize): bool {
  const reply = callDriver(Call.WriteSectors, sector, count, buffer);
  return succeeded(reply, SdError.Locked, "The SD card is locked, or refuses to be written.");
}

function succeeded(reply: u32, refusal: SdError, why: string): bool {
  if (reply === <u32>Reply.Done) return true;
  if (reply === <u32>Reply.Refused) return fail(refusal, why);
  return fail(SdError.Io, "The SD card's driver crashed or stopped answering.");
}
