// How the ROM's file is read. A flashcart's loader copies the two binaries to RAM and then serves
// other data or none, so each route must first deliver the marker of this very build.

import { readCard } from "./card";
import { openNamedRom, searchForRom } from "./rom-file";
import { isOwnMarker, MARKER, MARKER_BYTES, markerOffset, nameTable } from "./rom-header";
import { sdErrorMessage } from "./sd/error";
import { Reader } from "./sd/reader";

/** A card redirects reads below this offset. */
const FIRST_READABLE: u32 = 0x8000;

export const NO_CARD_READS: string =
  "This loader does not serve card reads, and the ROM is not on an SD card, so files are unavailable";

export enum Route {
  Unknown = 0,
  None = 1,
  CardCommands = 2,
  SdCard = 3,
}

let route = Route.Unknown;
let file: Reader | null = null;

/**
 * A loader that gives both a driver and a path is a flashcart's. It is sent no card commands while
 * that path is good, since what they mean to its hardware is not known.
 */
export function romRoute(): Route {
  if (route !== Route.Unknown) return route;
  file = openNamedRom();
  const answers = file === null && cardCommandsWork();
  if (file === null && !answers) file = searchForRom();
  route = answers ? Route.CardCommands : file === null ? Route.None : Route.SdCard;
  return route;
}

export function cardCommandsWork(): bool {
  const isReadable = min(nameTable(), markerOffset()) >= FIRST_READABLE;
  return isReadable && readCard(MARKER, markerOffset(), MARKER_BYTES) && isOwnMarker();
}

/** Whether the cartridge's files can be read here. */
export function filesAvailable(): bool {
  return romRoute() !== Route.None;
}

/** Copies bytes of the ROM's file to RAM. Returns why it cannot, or null. */
export function tryReadRom(target: usize, offset: u32, length: u32): string | null {
  if (!filesAvailable()) return NO_CARD_READS;
  const reader = file;
  if (reader === null) {
    return readCard(target, offset, length) ? null : "The card has stopped answering";
  }
  if (offset > reader.size || length > reader.size - offset) return "The ROM's file is damaged";
  return reader.read(target, offset, length) ? null : sdErrorMessage();
}

/** The same, but it stops the program with the reason. */
export function readRom(target: usize, offset: u32, length: u32): void {
  const problem = tryReadRom(target, offset, length);
  if (problem !== null) throw new Error(problem);
}
