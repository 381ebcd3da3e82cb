// Reads the result channel, whose layout is that of src/runtime/report.ts.

import { TICKS_PER_MILLISECOND } from "../../base/clock.js";
import { type FailureKind, lineError, type SourcePlace, TinselError } from "../../base/failure.js";
import { MEMORY } from "../../base/memory-map.js";
import { locateSource } from "../../toolchain/compile/sources.js";

export const REPORT = {
  sequence: 0,
  puzzle: 4,
  job: 8,
  phase: 12,
  outcome: 16,
  input: 20,
  part1: 24,
  part2: 28,
  message: 32,
  inputLine: 36,
  parseTicks: 40,
  part1Ticks: 48,
  part2Ticks: 56,
  peakHeapBytes: 72,
  frames: 84,
  crashReason: 96,
  crashFunction: 100,
  crashFile: 104,
  crashLine: 108,
  registers: 112,
  menuFreeBytes: 180,
  notes: 184,
  settings: 188,
  cardInput: 232,
  cardSaved: 236,
  cardError: 240,
  cardProblem: 244,
  end: 248,
} as const;

/** The numbers of src/runtime/outcome.ts. */
export const OUTCOME = {
  finished: 0,
  input: 1,
  trap: 2,
  memory: 3,
  stack: 4,
  timeout: 5,
  cancelled: 6,
  cpuException: 7,
} as const;

const MAX_C_STRING_BYTES = 512;
const REGISTER_NAMES = [...Array.from({ length: 13 }, (_, n) => `r${n}`), "sp", "lr", "pc", "cpsr"];

export interface Memory {
  read(address: number, length: number): Uint8Array;
}

export interface DeviceTimes {
  parse: number;
  part1: number;
  part2: number;
  total: number;
}

export interface Answers {
  /** Null where the part has no answer for this input, or the puzzle has no such part. */
  part1: string | null;
  part2: string | null;
  /** Sentences: why a part has no answer, and which of the example's constants were taken. */
  notes: string[];
  /** Emulated time, from the DS's timers. Null on Node. */
  deviceMs: DeviceTimes | null;
  peakHeapBytes: number;
}

function view(memory: Memory, address: number, length: number): DataView {
  const bytes = memory.read(address, length);
  return new DataView(bytes.buffer, bytes.byteOffset, length);
}

export function reportWord(memory: Memory, offset: number): number {
  return view(memory, MEMORY.REPORT_ADDRESS + offset, 4).getUint32(0, true);
}

export function readString(memory: Memory, address: number): string | null {
  if (address === 0) return null;
  const length = view(memory, address - 4, 4).getUint32(0, true);
  return Buffer.from(memory.read(address, length)).toString("utf16le");
}

export function readCString(memory: Memory, address: number): string {
  if (address === 0) return "";
  const bytes = memory.read(address, MAX_C_STRING_BYTES);
  return new TextDecoder().decode(bytes.subarray(0, bytes.indexOf(0)));
}

/** The answers of the run that has just ended. Throws if it failed. `entry` is the solver's file. */
export function readAnswers(memory: Memory, entry = "solver.ts"): Answers {
  throwIfFailed(memory, entry);
  const report = view(memory, MEMORY.REPORT_ADDRESS, REPORT.end);
  const [parse, part1, part2] = [REPORT.parseTicks, REPORT.part1Ticks, REPORT.part2Ticks].map(
    (offset) => Number(report.getBigUint64(offset, true)) / TICKS_PER_MILLISECOND,
  );
  const round = (ms: number): number => Math.round(ms * 1000) / 1000;
  return {
    part1: readString(memory, reportWord(memory, REPORT.part1)),
    part2: readString(memory, reportWord(memory, REPORT.part2)),
    notes: readString(memory, reportWord(memory, REPORT.notes))?.split("\n").slice(0, -1) ?? [],
    deviceMs: {
      parse: round(parse),
      part1: round(part1),
      part2: round(part2),
      total: round(parse + part1 + part2),
    },
    peakHeapBytes: reportWord(memory, REPORT.peakHeapBytes),
  };
}

export function throwIfFailed(memory: Memory, entry: string): void {
  const word = (offset: number): number => reportWord(memory, offset);
  const outcome = word(REPORT.outcome);
  if (outcome === OUTCOME.finished) return;
  const message = readString(memory, word(REPORT.message));
  if (outcome === OUTCOME.input) {
    const line = word(REPORT.inputLine);
    throw line ? lineError(line, `${message}`) : new TinselError("input", `${message}`);
  }
  if (outcome === OUTCOME.timeout) throw timeoutError();
  if (outcome === OUTCOME.cancelled) throw new TinselError("timeout", "The run was cancelled.");
  const reason = message ?? readCString(memory, word(REPORT.crashReason));
  if (outcome === OUTCOME.cpuException) {
    const registers = REGISTER_NAMES.map(
      (name, index) =>
        `${name}=${word(REPORT.registers + index * 4)
          .toString(16)
          .padStart(8, "0")}`,
    );
    throw new TinselError("trap", `${reason}. ${registers.join(" ")}`);
  }
  const place = {
    function: readCString(memory, word(REPORT.crashFunction)),
    file: readCString(memory, word(REPORT.crashFile)),
    line: word(REPORT.crashLine),
  };
  throw crashError(outcome, reason, place.line > 0 ? place : undefined, entry);
}

export function timeoutError(): TinselError {
  const message = "Time ran out: the solver may be in an endless loop. --timeout gives it longer.";
  return new TinselError("timeout", message);
}

export function crashError(
  outcome: number,
  reason: string,
  place: SourcePlace | undefined,
  entry: string,
): TinselError {
  const kinds: Record<number, FailureKind> = {
    [OUTCOME.memory]: "memory",
    [OUTCOME.stack]: "stack",
  };
  const kind = kinds[outcome] ?? "trap";
  if (!place) return new TinselError(kind, reason);
  const file = locateSource(place.file, entry);
  const message = `${reason}, in ${place.function} at ${file}:${place.line}`;
  return new TinselError(kind, message, { ...place, file });
}
