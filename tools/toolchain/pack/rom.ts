// Lays out a .nds file. The same contents always give the same bytes.

import { readFileSync } from "node:fs";
import { TinselError } from "../../base/failure.js";
import { packagePath } from "../../base/paths.js";
import { packBanner } from "./banner.js";
import { crc16 } from "./crc.js";
import {
  BINARY,
  FILE_RECORD,
  HEADER,
  HEADER_TITLE_LENGTH,
  MAX_ARM7_BYTES,
  MAX_ARM9_BYTES,
  MAX_ROM_BYTES,
  NITROFS_PROBE,
  SECURE_AREA_BLANK,
  SECURE_AREA_END,
  SECURE_AREA_START,
  SMALLEST_CAPACITY,
  TABLE,
} from "./format.js";
import { packFileSystem } from "./nitrofs.js";

export interface RomContents {
  /** The flat image for 0x02000000. Its first 0x800 bytes are zero, and it is entered after them. */
  arm9: Uint8Array;
  /** The flat image that is loaded and entered at 0x037F8000. */
  arm7: Uint8Array;
  /** Up to three lines, for the menu that launches the ROM. */
  title: string;
  /** The bytes of a 32x32 PNG file. The default is Tinsel's icon. */
  icon?: Uint8Array;
  /** The NitroFS files, by path with "/" between directories. */
  files?: Map<string, Uint8Array>;
  /** Follows the allocation table's marker, so that a program can tell its own file from others. */
  buildId?: Uint8Array;
}

const ARM9_ADDRESS = 0x02000000;
const ARM7_ADDRESS = 0x037f8000;

/** Flashcart kernels take any other code for a retail game's. */
const HOMEBREW_GAME_CODE = "####";
const FALLBACK_HEADER_TITLE = "HOMEBREW";
const CARD_TIMING = 0x00586000;
const SECURE_CARD_TIMING = 0x001808f8;
const SECURE_AREA_DELAY = 0x051e;
/** The unit of card reads. Every part of the ROM starts on one. */
const CARD_BLOCK = 0x200;
const WORD = 4;

interface Part {
  offset: number;
  bytes: Uint8Array;
}

export function packRom(contents: RomContents): Uint8Array {
  checkBinaries(contents);
  const icon = contents.icon ?? readFileSync(packagePath("assets", "icon.png"));
  const fileSystem = packFileSystem(contents.files ?? new Map());
  const allocationBytes = fileSystem.contents.length * FILE_RECORD.end;

  const parts: Part[] = [];
  let end = SECURE_AREA_START;
  const place = (bytes: Uint8Array): Part => {
    const part = { offset: roundUp(end, CARD_BLOCK), bytes };
    parts.push(part);
    end = part.offset + bytes.length;
    return part;
  };
  const arm9 = place(padded(contents.arm9, SECURE_AREA_END - SECURE_AREA_START));
  const arm7 = place(padded(contents.arm7, WORD));
  const names = place(fileSystem.nameTable);
  const allocation = place(
    Buffer.concat([
      Buffer.alloc(allocationBytes),
      Buffer.from(NITROFS_PROBE),
      contents.buildId ?? new Uint8Array(),
    ]),
  );
  const banner = place(packBanner(contents.title, icon));
  const files = fileSystem.contents.map(place);
  checkSize("The ROM", end, MAX_ROM_BYTES, "Leave out some files.");

  // Whole blocks, so that a card read of the last file stays inside the ROM.
  const image = new Uint8Array(roundUp(end, CARD_BLOCK));
  const rom = Buffer.from(image.buffer);
  for (const { offset, bytes } of parts) rom.set(bytes, offset);
  for (const [id, { offset, bytes }] of files.entries()) {
    const record = allocation.offset + id * FILE_RECORD.end;
    rom.writeUInt32LE(offset, record + FILE_RECORD.start);
    rom.writeUInt32LE(offset + bytes.length, record + FILE_RECORD.stop);
  }

  rom.write(headerTitle(contents.title), HEADER.title, "latin1");
  rom.write(HOMEBREW_GAME_CODE, HEADER.gameCode, "latin1");
  rom[HEADER.capacity] = Math.max(0, Math.ceil(Math.log2(rom.length / SMALLEST_CAPACITY)));
  describeBinary(rom.subarray(HEADER.arm9), arm9, ARM9_ADDRESS, ARM9_ADDRESS + SECURE_AREA_BLANK);
  describeBinary(rom.subarray(HEADER.arm7), arm7, ARM7_ADDRESS, ARM7_ADDRESS);
  rom.writeUInt32LE(names.offset, HEADER.nameTable + TABLE.offset);
  rom.writeUInt32LE(names.bytes.length, HEADER.nameTable + TABLE.size);
  rom.writeUInt32LE(allocation.offset, HEADER.allocationTable + TABLE.offset);
  rom.writeUInt32LE(allocationBytes, HEADER.allocationTable + TABLE.size);
  rom.writeUInt32LE(CARD_TIMING, HEADER.cardTiming);
  rom.writeUInt32LE(SECURE_CARD_TIMING, HEADER.secureCardTiming);
  rom.writeUInt32LE(banner.offset, HEADER.banner);
  rom.writeUInt16LE(SECURE_AREA_DELAY, HEADER.secureAreaDelay);
  rom.writeUInt32LE(roundUp(end, WORD), HEADER.usedLength);
  rom.writeUInt32LE(SECURE_AREA_START, HEADER.headerLength);
  rom.writeUInt16LE(crc16(rom.subarray(SECURE_AREA_START, SECURE_AREA_END)), HEADER.secureAreaCrc);
  rom.writeUInt16LE(crc16(rom.subarray(HEADER.logo, HEADER.logoCrc)), HEADER.logoCrc);
  rom.writeUInt16LE(crc16(rom.subarray(0, HEADER.crc)), HEADER.crc);
  return image;
}

function checkBinaries({ arm9, arm7 }: RomContents): void {
  const advice = "Build fewer puzzles, or move data into the cartridge's files.";
  checkSize("The ARM9 binary", arm9.length, MAX_ARM9_BYTES, advice);
  checkSize("The ARM7 binary", arm7.length, MAX_ARM7_BYTES, "It must fit in the ARM7's own RAM.");
  if (arm9.length <= SECURE_AREA_BLANK || arm9.subarray(0, SECURE_AREA_BLANK).some(Boolean)) {
    throw new TinselError(
      "input",
      `The ARM9 binary must hold ${SECURE_AREA_BLANK} zero bytes and then its code.`,
    );
  }
  if (arm7.length === 0) throw new TinselError("input", "The ARM7 binary is empty.");
}

function checkSize(what: string, size: number, limit: number, advice: string): void {
  if (size <= limit) return;
  const [actual, most] = [size, limit].map((bytes) => bytes.toLocaleString("en-US"));
  throw new TinselError("input", `${what} is ${actual} bytes; the limit is ${most}. ${advice}`);
}

function describeBinary(fields: Buffer, part: Part, address: number, entry: number): void {
  fields.writeUInt32LE(part.offset, BINARY.offset);
  fields.writeUInt32LE(entry, BINARY.entry);
  fields.writeUInt32LE(address, BINARY.address);
  fields.writeUInt32LE(part.bytes.length, BINARY.size);
}

/** The title's first line in the header's alphabet, which is upper-case ASCII. */
function headerTitle(title: string): string {
  const [line] = title.trim().split("\n");
  const ascii = line.normalize("NFKD").replace(/[^ -~]/g, "");
  return ascii.toUpperCase().slice(0, HEADER_TITLE_LENGTH).trim() || FALLBACK_HEADER_TITLE;
}

function padded(bytes: Uint8Array, minimum: number): Uint8Array {
  const result = new Uint8Array(Math.max(minimum, roundUp(bytes.length, WORD)));
  result.set(bytes);
  return result;
}

function roundUp(value: number, unit: number): number {
  return Math.ceil(value / unit) * unit;
}
