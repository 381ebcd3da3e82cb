// What each puzzle's last run came to. Every part of a result is bounded, so they all fit the heap.

import { Outcome } from "../runtime/outcome";
import { PICTURE_MAX_HEIGHT, PICTURE_MAX_WIDTH, report } from "../runtime/report";
import { archive } from "./archive";
import { shorten } from "./draw/paint";
import { Excerpt, stringAt } from "./excerpt";
import { Failure } from "./failure";
import { elapsedTicks, launchedBytes } from "./launch";
import { Lines } from "./lines";
import { lengthOf, loadInput } from "./load";
import { hasPrinted } from "./screens/terminal";

/** The characters that the copies of all answers and messages share. */
const TEXT_BUDGET = 20_000;
const LEAST_KEPT = 24;
const MOST_KEPT = 1000;
const QUOTED_COLUMNS = 38;
const PICTURE_ROW_BYTES = PICTURE_MAX_WIDTH >> 3;

@final
export class Picture {
  readonly width: i32 = min(report().pictureWidth, PICTURE_MAX_WIDTH);
  readonly height: i32 = min(report().pictureHeight, PICTURE_MAX_HEIGHT);
  private readonly bits: StaticArray<u8>;

  constructor() {
    const bytes = min(report().pictureHeight, PICTURE_MAX_HEIGHT) * PICTURE_ROW_BYTES;
    this.bits = new StaticArray<u8>(bytes);
    for (let at = 0; at < bytes; at++) this.bits[at] = load<u8>(report().picture + at);
  }

  isLit(x: i32, y: i32): bool {
    return ((<i32>this.bits[y * PICTURE_ROW_BYTES + (x >> 3)] >> (x & 7)) & 1) !== 0;
  }
}

@final
export class Result {
  part1: Excerpt | null = null;
  part2: Excerpt | null = null;
  notes: Excerpt | null = null;
  part1Ticks: u64 = 0;
  part2Ticks: u64 = 0;
  ticks: u64 = 0;
  peakHeapBytes: i32 = 0;
  /** Whether it comes from the SD card, and not from a run since power-on. */
  isRestored: bool = false;
  picture: Picture | null = null;
  failure: Failure | null = null;
  /** Whether what a script printed is still in its memory. */
  showsOutput: bool = false;

  get isSolved(): bool {
    return this.failure === null;
  }

  /** To be cancelled is neither to be solved nor to fail. */
  get hasFailed(): bool {
    const failure = this.failure;
    return failure !== null && failure.outcome !== Outcome.Cancelled;
  }
}

/** A copy of the report as it stands. */
export function reportedResult(): Result {
  const result = new Result();
  result.part1 = answerAt(report().part1);
  result.part2 = answerAt(report().part2);
  result.notes = answerAt(report().notes);
  result.part1Ticks = report().part1Ticks;
  result.part2Ticks = report().part2Ticks;
  result.ticks = report().parseTicks + report().part1Ticks + report().part2Ticks;
  result.peakHeapBytes = report().peakHeapBytes;
  result.showsOutput = hasPrinted();
  return result;
}

const results = new StaticArray<Result | null>(archive().count);
/** The result whose text is still read from the solver's memory. */
let latest: Result | null = null;

export function resultOf(index: i32): Result | null {
  return results[index];
}

export function setResult(index: i32, result: Result | null): void {
  results[index] = result;
}

/** Keeps the result of the run that has just ended. */
export function record(index: i32): void {
  const result = reportedResult();
  if (report().outcome !== Outcome.Finished) {
    result.ticks = report().input === 0 ? 0 : elapsedTicks();
    result.failure = describeFailure(index);
  } else if (report().pictureWidth > 0 && report().pictureHeight > 0) {
    result.picture = new Picture();
  }
  results[index] = result;
  latest = result;
}

/** Call this before anything is loaded into the solvers' memory. */
export function releaseLatest(): void {
  const result = latest;
  if (result === null) return;
  latest = null;
  result.showsOutput = false;
  if (result.part1 !== null) result.part1!.release();
  if (result.part2 !== null) result.part2!.release();
  if (result.notes !== null) result.notes!.release();
  if (result.failure !== null) result.failure!.message.release();
}

function describeFailure(index: i32): Failure {
  const failure = new Failure(keptCharacters());
  if (failure.inputLine === 0 || report().input === 0) return failure;
  // The solver may have written on its input. A fresh copy lands on the old one, and on nothing else.
  const input = loadInput(archive().puzzle(index), launchedBytes);
  const lines = new Lines(input, input === 0 ? 0 : lengthOf(input));
  if (failure.inputLine <= lines.count) {
    const line = lines.slice(failure.inputLine - 1, 0, QUOTED_COLUMNS + 1);
    failure.quotation = shorten(line, QUOTED_COLUMNS);
  }
  return failure;
}

function answerAt(address: usize): Excerpt | null {
  const text = stringAt(address);
  return text === null ? null : new Excerpt(text, keptCharacters());
}

export function keptCharacters(): i32 {
  return min(max(TEXT_BUDGET / (2 * archive().count), LEAST_KEPT), MOST_KEPT);
}
