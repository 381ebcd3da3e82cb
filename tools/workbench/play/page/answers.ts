// Reads a solver's answers out of the DS's memory, so that the page can offer them for copying.

import type { Emulator } from "../../../emulator/emulator.js";
import type { ReportAddresses } from "../protocol.js";

const FINISHED = 0;
/** A string's length in bytes lies this far before its first character. */
const LENGTH_OFFSET = 4;
const MAX_ANSWER_BYTES = 8192;

/** The answers of the run that has just ended: none if it failed or only drew. */
export function readAnswers(ds: Emulator, report: ReportAddresses): (string | null)[] {
  if (ds.readU32(report.outcome) !== FINISHED) return [];
  try {
    const strings = [report.part1, report.part2].map((field) => ds.readU32(field));
    return strings.map((address) => (address === 0 ? null : readString(ds, address)));
  } catch {
    // Another maker's ROM keeps something else at these addresses.
    return [];
  }
}

function readString(ds: Emulator, address: number): string {
  const length = ds.readU32(address - LENGTH_OFFSET);
  if (length > MAX_ANSWER_BYTES) throw new RangeError("That is no answer.");
  return new TextDecoder("utf-16le").decode(ds.read(address, length));
}
