// Adds its input to a file on the SD card, and answers with the whole file.

import { appendSdFile, readSdFile, sdErrorMessage } from "tinsel-ds/files";

export function part1(input: string): string {
  if (!appendSdFile("notes.txt", Uint8Array.wrap(String.UTF8.encode(input))))
    return sdErrorMessage();
  return String.UTF8.decode(readSdFile("notes.txt")!.buffer);
}
