// Why the last operation on the SD card failed.

export enum SdError {
  None = 0,
  /** The loader gave no DLDI driver, or the driver finds no card. */
  NoCard = 1,
  /** The card is not FAT16 or FAT32. */
  Unsupported = 2,
  /** The file system fails a check. */
  Damaged = 3,
  /** The driver failed, crashed or hung, or the card was swapped. */
  Io = 4,
  /** The card refuses writes, or the file is marked read-only. */
  Locked = 5,
  Full = 6,
  NotFound = 7,
  IsDirectory = 8,
  NotDirectory = 9,
  BadName = 10,
  TooLarge = 11,
}

let kind = SdError.None;
let message = "";

export function sdError(): SdError {
  return kind;
}

/** The same as a sentence. */
export function sdErrorMessage(): string {
  return message;
}

export function clearError(): void {
  fail(SdError.None, "");
}

/** Returns false, for the caller to pass on. */
export function fail(error: SdError, text: string): bool {
  kind = error;
  message = text;
  return false;
}

export function damaged(how: string): bool {
  return fail(SdError.Damaged, join("The SD card is damaged: ", how, ". Repair it on a computer."));
}

/** A template literal would put kilobytes of code in each module that reads a file. */
export function join(first: string, second: string, third: string): string {
  return first.concat(second).concat(third);
}
