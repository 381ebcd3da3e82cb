// Offsets and limits of the .nds format, shared by the packer and the reader.

/** Where each field lies in the header. All are little-endian. */
export const HEADER = {
  title: 0x00,
  gameCode: 0x0c,
  unitCode: 0x12,
  capacity: 0x14,
  arm9: 0x20,
  arm7: 0x30,
  nameTable: 0x40,
  allocationTable: 0x48,
  cardTiming: 0x60,
  secureCardTiming: 0x64,
  banner: 0x68,
  secureAreaCrc: 0x6c,
  secureAreaDelay: 0x6e,
  usedLength: 0x80,
  headerLength: 0x84,
  logo: 0xc0,
  logoCrc: 0x15c,
  crc: 0x15e,
  end: 0x160,
} as const;

/** The four words that describe a CPU's binary, from HEADER.arm9 or HEADER.arm7. */
export const BINARY = { offset: 0, entry: 4, address: 8, size: 12 } as const;

/** The two words that locate a NitroFS table, from HEADER.nameTable or HEADER.allocationTable. */
export const TABLE = { offset: 0, size: 4 } as const;

export const HEADER_TITLE_LENGTH = 12;
export const GAME_CODE_LENGTH = 4;
/** The capacity byte n stands for a chip of this size shifted left by n. */
export const SMALLEST_CAPACITY = 128 * 1024;

/** The most that every known flashcart loader delivers. */
export const MAX_ARM9_BYTES = 0x380000;
export const MAX_ARM7_BYTES = 0xfe00;
/** The largest DS card. */
export const MAX_ROM_BYTES = 512 * 1024 * 1024;

export const SECURE_AREA_START = 0x4000;
export const SECURE_AREA_END = 0x8000;
/** The BIOS overwrites this much of the secure area, so it must hold no code. */
export const SECURE_AREA_BLANK = 0x800;

export const BANNER = {
  version: 0x00,
  crc: 0x02,
  tiles: 0x20,
  palette: 0x220,
  titles: 0x240,
  end: 0x840,
} as const;
export const BANNER_TITLE_BYTES = 0x100;
export const BANNER_LANGUAGES = ["ja", "en", "fr", "de", "it", "es"] as const;

export const ROOT_DIRECTORY_ID = 0xf000;
export const MAX_DIRECTORIES = 0x1000;
export const DIRECTORY_RECORD = { names: 0, firstFile: 4, parent: 6, end: 8 } as const;
export const FILE_RECORD = { start: 0, stop: 4, end: 8 } as const;
/** Set in a name's length byte when the name is a directory's. */
export const DIRECTORY_FLAG = 0x80;
export const MAX_NAME_BYTES = 0x7f;
/** Our own limit, which keeps the listing of a crafted name table small. */
export const MAX_PATH_LENGTH = 1024;
/** Follows the allocation table, so that a program can tell whether card reads reach its file. */
export const NITROFS_PROBE = "NitroFS!";
