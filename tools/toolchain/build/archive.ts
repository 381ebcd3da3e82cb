// The cartridge's table of contents, which src/menu/archive.ts reads in place, and the archive of
// compressed overlays and inputs that a cartridge may carry in its ARM9 binary.

import { crc32 } from "node:zlib";
import { deflateSync } from "fflate";

/** The numbers of Autorun in src/menu/archive.ts, and of Job in src/runtime/report.ts. */
const AUTORUN = { nothing: 0, first: 1, all: 2 };
const JOB = { solve: 0, render: 1 };
const FLAG = { isSample: 1, hasRender: 2, isPinned: 4, hasNoInput: 8, isAsSaved: 16 };
const HEAD_WORDS = 8;
const PUZZLE_WORDS = 12;
const STRING_ID = 2;
const ALIGNMENT = 8;

export interface ArchiveSettings {
  title: string;
  autorun: keyof typeof AUTORUN;
  job: keyof typeof JOB;
  timeoutFrames: number;
  profiling: boolean;
}

export interface ArchivedPuzzle {
  id: string;
  title: string;
  overlay: Uint8Array;
  input: Uint8Array;
  isSample: boolean;
  hasRender: boolean;
  /** An input on the SD card does not take the place of this one. */
  isPinned?: boolean;
  /** The SD card must supply it. */
  hasNoInput?: boolean;
  /** Its input keeps the spaces and blank lines at its ends. */
  isAsSaved?: boolean;
  /** From `encodeSettings`. */
  settings?: string;
}

/** A number for a puzzle's overlay, and one for its input. */
export type Places = { overlay: number; input: number }[];

export interface Archive {
  address: number;
  bytes: Uint8Array;
  /** Addresses of DEFLATE streams. That of an input which is left out is 0. */
  places: Places;
}

/** Bytes that are gathered for a known address. */
class Block {
  length = 0;
  readonly #parts: { at: number; bytes: Uint8Array }[] = [];

  constructor(readonly address: number) {}

  /** Returns where they will lie. */
  add(bytes: Uint8Array): number {
    const at = this.length;
    this.#parts.push({ at, bytes });
    this.length = Math.ceil((at + bytes.length) / ALIGNMENT) * ALIGNMENT;
    return this.address + at;
  }

  addString(text: string): number {
    const header = words([STRING_ID, text.length * 2]);
    return this.add(Buffer.concat([header, Buffer.from(text, "utf16le")])) + header.length;
  }

  bytes(): Uint8Array {
    const bytes = new Uint8Array(this.length);
    for (const part of this.#parts) bytes.set(part.bytes, part.at);
    return bytes;
  }
}

export function words(values: number[]): Buffer {
  return Buffer.from(Uint32Array.from(values).buffer);
}

/** Gives up, and spares the rest of the work, once the archive would reach past `limit`. */
export function packArchive(
  puzzles: ArchivedPuzzle[],
  { address, limit, hasInputs }: { address: number; limit: number; hasInputs: boolean },
): Archive | undefined {
  const block = new Block(address);
  const deflated = (bytes: Uint8Array): number =>
    block.add(deflateSync(bytes, { level: 9, mem: 12 }));
  const places: Places = [];
  for (const { overlay, input } of puzzles) {
    places.push({ overlay: deflated(overlay), input: hasInputs ? deflated(input) : 0 });
    if (address + block.length > limit) return undefined;
  }
  return { address, bytes: block.bytes(), places };
}

/** Where the overlays and inputs are. At least one of the two holds every overlay. */
export interface Stores {
  archive?: Archive;
  /** NitroFS file IDs. */
  files: Places;
  hasOverlayFiles: boolean;
}

/** The table's bytes, for the given address. */
export function packContents(
  address: number,
  settings: ArchiveSettings,
  puzzles: ArchivedPuzzle[],
  { archive, files, hasOverlayFiles }: Stores,
): Uint8Array {
  const block = new Block(address);
  const table = Buffer.alloc(4 * (HEAD_WORDS + PUZZLE_WORDS * puzzles.length));
  block.add(table);
  const head = [
    block.addString(settings.title),
    puzzles.length,
    AUTORUN[settings.autorun],
    JOB[settings.job],
    settings.timeoutFrames,
    Number(settings.profiling),
    archive ? archive.address + archive.bytes.length : 0,
    Number(hasOverlayFiles),
  ];
  const flags = Object.keys(FLAG) as (keyof typeof FLAG)[];
  const rows = puzzles.flatMap((puzzle, index) => [
    block.addString(puzzle.id),
    block.addString(puzzle.title),
    flags.reduce((bits, name) => bits | (puzzle[name] ? FLAG[name] : 0), 0),
    archive?.places[index].overlay ?? 0,
    archive?.places[index].input ?? 0,
    puzzle.input.length,
    puzzle.settings ? block.addString(puzzle.settings) : 0,
    puzzle.overlay.length,
    files[index].overlay,
    files[index].input,
    wordSum(puzzle.overlay),
    crc32(puzzle.input),
  ]);
  words([...head, ...rows]).copy(table);
  return block.bytes();
}

/** As in src/menu/checksums.ts. */
function wordSum(bytes: Uint8Array): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let sum = 0;
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    sum = (((sum << 7) | (sum >>> 25)) + view.getUint32(at, true)) | 0;
  }
  return sum >>> 0;
}
