// Lays out the cartridge's archive, which src/menu/archive.ts reads in place.

import { deflateSync } from "fflate";

/** The numbers of Autorun in src/menu/archive.ts, and of Job in src/runtime/report.ts. */
const AUTORUN = { nothing: 0, first: 1, all: 2 };
const JOB = { solve: 0, render: 1 };
const FLAG = { isSample: 1, hasRender: 2, inputOnCart: 4 };
const HEAD_WORDS = 7;
const PUZZLE_WORDS = 7;
const STRING_ID = 2;
const ALIGNMENT = 8;

export interface ArchiveSettings {
  title: string;
  autorun: keyof typeof AUTORUN;
  job: keyof typeof JOB;
  timeoutFrames: number;
  profiling: boolean;
  inputsOnCart: boolean;
}

export interface ArchivedPuzzle {
  id: string;
  title: string;
  overlay: Uint8Array;
  input: Uint8Array;
  isSample: boolean;
  hasRender: boolean;
  /** From `encodeSettings`. */
  settings?: string;
}

function words(values: number[]): Buffer {
  return Buffer.from(Uint32Array.from(values).buffer);
}

/** The archive's bytes, for the given address. */
export function packArchive(
  address: number,
  settings: ArchiveSettings,
  puzzles: ArchivedPuzzle[],
): Uint8Array {
  const parts: { at: number; bytes: Uint8Array }[] = [];
  let end = 0;
  const place = (bytes: Uint8Array): number => {
    const at = end;
    parts.push({ at, bytes });
    end = Math.ceil((at + bytes.length) / ALIGNMENT) * ALIGNMENT;
    return address + at;
  };
  const deflated = (bytes: Uint8Array): number => place(deflateSync(bytes, { level: 9, mem: 12 }));
  const string = (text: string): number => {
    const header = words([STRING_ID, text.length * 2]);
    return place(Buffer.concat([header, Buffer.from(text, "utf16le")])) + header.length;
  };

  const table = Buffer.alloc(4 * (HEAD_WORDS + PUZZLE_WORDS * puzzles.length));
  place(table);
  const title = string(settings.title);
  const rows = puzzles.flatMap((puzzle) => [
    string(puzzle.id),
    string(puzzle.title),
    (puzzle.isSample ? FLAG.isSample : 0) |
      (puzzle.hasRender ? FLAG.hasRender : 0) |
      (settings.inputsOnCart ? FLAG.inputOnCart : 0),
    deflated(puzzle.overlay),
    settings.inputsOnCart ? 0 : deflated(puzzle.input),
    puzzle.input.length,
    puzzle.settings ? string(puzzle.settings) : 0,
  ]);
  const { autorun, job, timeoutFrames, profiling } = settings;
  const head = [
    title,
    puzzles.length,
    AUTORUN[autorun],
    JOB[job],
    timeoutFrames,
    Number(profiling),
  ];
  words([...head, address + end, ...rows]).copy(table);

  const archive = new Uint8Array(end);
  for (const { at, bytes } of parts) archive.set(bytes, at);
  return archive;
}
