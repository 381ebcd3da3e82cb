// What the SD card had to do with a run, from the end of the report.

import { TinselError } from "../../base/failure.js";
import { type Memory, REPORT, readString, reportWord } from "./report.js";

/** The numbers of SdError in src/files/sd/error.ts. */
const SD_ERROR = { none: 0, unsupported: 2, damaged: 3, io: 4 };

export interface CardUse {
  /** The input's path on the card, or null if the run took a built-in input. */
  input: string | null;
  /** Whether the result is in /tinsel/answers.tsv. */
  saved: boolean;
  /** What is wrong with the card, as a sentence. */
  problem: string | null;
}

/** For the run that has just ended. */
export function readCardUse(memory: Memory): CardUse {
  const word = (offset: number): number => reportWord(memory, offset);
  const isWell = word(REPORT.cardError) === SD_ERROR.none;
  return {
    input: readString(memory, word(REPORT.cardInput)),
    saved: word(REPORT.cardSaved) !== 0,
    problem: isWell ? null : readString(memory, word(REPORT.cardProblem)),
  };
}

/**
 * For a run that was to take the card's input. A sound card may simply have none, but on a broken
 * one the sample's answers would pass for those of an input that could not be found.
 */
export function throwIfInputWasLost(memory: Memory): void {
  const { input, problem } = readCardUse(memory);
  if (input !== null || problem === null) return;
  const error = reportWord(memory, REPORT.cardError);
  const isForeign = error === SD_ERROR.unsupported && !/exFAT/.test(problem);
  if (error === SD_ERROR.damaged || error === SD_ERROR.io || isForeign) {
    throw new TinselError("input", problem);
  }
}
