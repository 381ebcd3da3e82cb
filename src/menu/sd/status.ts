// What is wrong with the SD card, if anything, for the screens and for the host.

import { hasDriver } from "../../files/sd/dldi";
import { SdError, sdError, sdErrorMessage } from "../../files/sd/error";

export let problem = SdError.None;
/** A sentence. It is empty while all is well. */
export let problemText = "";

export function noteProblem(kind: SdError, text: string): void {
  problem = kind;
  problemText = text;
}

/** Keeps the reason why the driver has just failed. */
export function noteFailure(): void {
  noteProblem(sdError(), sdErrorMessage());
}

/** One line for the bottom screen. It is empty in an emulator, where a card is not expected. */
export function warning(): string {
  if (problem === SdError.None || !hasDriver()) return "";
  if (problem === SdError.NoCard) return "no SD card";
  if (problem === SdError.Unsupported) return "SD card is not FAT16 or 32";
  if (problem === SdError.Damaged) return "SD card is damaged";
  if (problem === SdError.Locked) return "SD card is locked";
  if (problem === SdError.Full) return "SD card is full";
  return problem === SdError.Io ? "SD card fails" : "cannot use answers.tsv";
}
