// Why a run stopped short, copied out of the report.

import { Outcome } from "../runtime/outcome";
import { report } from "../runtime/report";
import { shorten } from "./draw/paint";
import { cStringAt, Excerpt, stringAt } from "./excerpt";
import { decimal } from "./figures";

export const REGISTER_COUNT = 17;
const LONGEST_FUNCTION = 37;
const LONGEST_FILE = 64;

@final
export class Failure {
  readonly outcome: Outcome = report().outcome;
  readonly message: Excerpt;
  /** Both are empty if the crash has no place in the source. The second is FILE:LINE. */
  functionName: string = "";
  place: string = "";
  /** The line that an input error is about, or 0, and how that line begins. */
  readonly inputLine: i32 = report().outcome === Outcome.Input ? max(report().inputLine, 0) : 0;
  quotation: string = "";
  registers: StaticArray<u32> | null = null;

  /** Describes the run that has just ended. `kept` limits the copy of its message. */
  constructor(kept: i32) {
    this.message = new Excerpt(reason(), kept);
    if (this.outcome !== Outcome.Input && report().crashLine > 0) {
      const file = cStringAt(report().crashFile);
      const cut = file.length - LONGEST_FILE;
      this.functionName = shorten(cStringAt(report().crashFunction), LONGEST_FUNCTION);
      this.place = `${cut > 0 ? `…${file.substring(cut)}` : file}:${decimal(report().crashLine)}`;
    }
    if (this.outcome === Outcome.CpuException) {
      const registers = new StaticArray<u32>(REGISTER_COUNT);
      for (let index = 0; index < REGISTER_COUNT; index++) {
        registers[index] = report().register(index);
      }
      this.registers = registers;
    }
  }
}

function reason(): string {
  if (report().outcome === Outcome.Cancelled) return "Stopped before it had finished.";
  if (report().outcome === Outcome.Timeout) {
    return "It passed this cartridge's time limit, and may be in an endless loop.";
  }
  const message = stringAt(report().message);
  return message !== null ? message : cStringAt(report().crashReason);
}
