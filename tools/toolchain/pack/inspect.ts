// Reads any ROM and checks it: header, binaries, CRCs, banner and NitroFS.

import { TinselError } from "../../base/failure.js";
import { crc16 } from "./crc.js";
import { type DldiStub, findStub } from "./dldi.js";
import {
  BANNER,
  BANNER_LANGUAGES,
  BANNER_TITLE_BYTES,
  GAME_CODE_LENGTH,
  HEADER,
  HEADER_TITLE_LENGTH,
  SECURE_AREA_END,
  SECURE_AREA_START,
} from "./format.js";
import { type Binary, binaryProblem, hex, openRom, readBinary } from "./header.js";
import { listFiles, type RomFile } from "./listing.js";

export interface Checksum {
  name: "header" | "logo" | "secure area" | "banner";
  stored: number;
  computed: number;
}

export interface Banner {
  version: number;
  titles: Record<(typeof BANNER_LANGUAGES)[number], string>;
}

export interface RomReport {
  ok: boolean;
  title: string;
  gameCode: string;
  /** 0 is DS only; 2 and 3 promise a DSi header. */
  unitCode: number;
  size: number;
  arm9: Binary;
  arm7: Binary;
  /** The place for a flashcart's SD driver. */
  dldi: DldiStub | null;
  banner: Banner | null;
  checksums: Checksum[];
  files: RomFile[];
  problems: string[];
}

/** What a dump tool leaves at the start of a secure area that it has decrypted. */
const DECRYPTED_MARK = 0xe7ffdeff;

/** Throws only for bytes that are no ROM at all. The faults of a ROM are in `problems`. */
export function inspectRom(bytes: Uint8Array): RomReport {
  const rom = openRom(bytes);
  const binaryProblems = [binaryProblem(rom, "arm9"), binaryProblem(rom, "arm7")];
  const problems = binaryProblems.filter((problem) => problem !== undefined);
  const checksums = headerChecksums(rom);
  if (problems.length === 2 && checksums[0].stored !== checksums[0].computed) {
    throw new TinselError("input", "This is not a DS ROM: it does not start with a ROM's header.");
  }
  const usedLength = rom.readUInt32LE(HEADER.usedLength);
  if (usedLength > rom.length) {
    problems.push(`The file is cut short: it has ${rom.length} of ${usedLength} bytes.`);
  }

  let banner: Banner | null = null;
  const bannerOffset = rom.readUInt32LE(HEADER.banner);
  if (bannerOffset !== 0) {
    const block = rom.subarray(bannerOffset, bannerOffset + BANNER.end);
    if (block.length < BANNER.end) {
      problems.push("The banner runs past the end of the file.");
    } else {
      banner = readBanner(block);
      checksums.push(checksum("banner", block, BANNER.crc, BANNER.tiles, BANNER.end));
    }
  }
  for (const { name, stored, computed } of checksums) {
    if (stored === computed) continue;
    problems.push(`The ${name} CRC is ${hex(stored, 4)}, but the bytes give ${hex(computed, 4)}.`);
  }

  let files: RomFile[] = [];
  try {
    files = listFiles(rom);
  } catch (error) {
    if (!(error instanceof TinselError)) throw error;
    problems.push(error.message);
  }
  return {
    ok: problems.length === 0,
    title: readText(rom, "latin1", HEADER.title, HEADER_TITLE_LENGTH),
    gameCode: readText(rom, "latin1", HEADER.gameCode, GAME_CODE_LENGTH),
    unitCode: rom[HEADER.unitCode],
    size: rom.length,
    arm9: readBinary(rom, "arm9"),
    arm7: readBinary(rom, "arm7"),
    dldi: findStub(rom),
    banner,
    checksums,
    files,
    problems,
  };
}

function headerChecksums(rom: Buffer): Checksum[] {
  const checksums = [
    checksum("header", rom, HEADER.crc, 0, HEADER.crc),
    checksum("logo", rom, HEADER.logoCrc, HEADER.logo, HEADER.logoCrc),
  ];
  const { offset } = readBinary(rom, "arm9");
  const present =
    offset >= SECURE_AREA_START && offset + 4 <= SECURE_AREA_END && rom.length >= SECURE_AREA_END;
  // A card's CRC is of the encrypted bytes, which a decrypted dump no longer has.
  if (present && rom.readUInt32LE(offset) !== DECRYPTED_MARK) {
    checksums.push(checksum("secure area", rom, HEADER.secureAreaCrc, offset, SECURE_AREA_END));
  }
  return checksums;
}

function checksum(
  name: Checksum["name"],
  bytes: Buffer,
  field: number,
  start: number,
  end: number,
): Checksum {
  return { name, stored: bytes.readUInt16LE(field), computed: crc16(bytes.subarray(start, end)) };
}

function readBanner(block: Buffer): Banner {
  const titles = BANNER_LANGUAGES.map((language, index) => [
    language,
    readText(block, "utf16le", BANNER.titles + index * BANNER_TITLE_BYTES, BANNER_TITLE_BYTES),
  ]);
  return { version: block.readUInt16LE(BANNER.version), titles: Object.fromEntries(titles) };
}

function readText(bytes: Buffer, encoding: BufferEncoding, start: number, size: number): string {
  return bytes.toString(encoding, start, start + size).split("\0")[0];
}
