// An SD card whose sectors are those of an image, in a file or in memory. Writes land at once.

import { closeSync, openSync, readSync, statSync, writeSync } from "node:fs";
import { fileError, TinselError } from "../../base/failure.js";
import { type SdCard, SECTOR_BYTES } from "./slot.js";

/** The path of an image, an image's bytes, or a card of your own making. */
export type SdImage = string | Uint8Array | SdCard;

const ANYONE_WRITES = 0o222;

export function openSdCard(image: SdImage): SdCard {
  if (typeof image === "string") return cardInFile(image);
  return image instanceof Uint8Array ? cardInMemory(image) : image;
}

function checkRange(sector: number, length: number, size: number): number {
  const offset = sector * SECTOR_BYTES;
  if (offset + length > size) throw new RangeError(`Sector ${sector} runs past the image's end.`);
  return offset;
}

function cardInMemory(image: Uint8Array): SdCard {
  return {
    read(sector, count) {
      const offset = checkRange(sector, count * SECTOR_BYTES, image.length);
      return image.subarray(offset, offset + count * SECTOR_BYTES);
    },
    write: (sector, bytes) => image.set(bytes, checkRange(sector, bytes.length, image.length)),
  };
}

/** A file that is marked read-only is a locked card. */
function cardInFile(path: string): SdCard {
  const { descriptor, size } = openImage(path);
  return {
    read(sector, count) {
      const bytes = new Uint8Array(count * SECTOR_BYTES);
      readSync(descriptor, bytes, 0, bytes.length, checkRange(sector, bytes.length, size));
      return bytes;
    },
    write(sector, bytes) {
      writeSync(descriptor, bytes, 0, bytes.length, checkRange(sector, bytes.length, size));
    },
    close: () => closeSync(descriptor),
  };
}

function openImage(path: string): { descriptor: number; size: number } {
  try {
    const status = statSync(path);
    if (!status.isFile() || status.size < SECTOR_BYTES) {
      const reason = status.isFile() ? "it is smaller than one sector" : "it is not a file";
      throw new TinselError("input", `Cannot use ${path} as an SD image: ${reason}.`);
    }
    return { descriptor: openForWritingIfAllowed(path, status.mode), size: status.size };
  } catch (error) {
    throw error instanceof TinselError ? error : fileError(`open the SD image ${path}`, error);
  }
}

function openForWritingIfAllowed(path: string, mode: number): number {
  try {
    return openSync(path, mode & ANYONE_WRITES ? "r+" : "r");
  } catch {
    return openSync(path, "r");
  }
}
