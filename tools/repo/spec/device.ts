// Runs a program of calls on the emulated DS, and reads the records of crt0/lowered/spec-driver.h.

import { bootRom, type EmulatorName } from "../../emulator/index.js";
import { buildFromC } from "../../toolchain/build/module.js";
import { packProgram } from "../../toolchain/build/program.js";
import { Elf } from "../../toolchain/link/elf.js";
import { readCString } from "../../workbench/run/report.js";
import { joinParts, type Part } from "./program.js";

const CALL = { firstValue: 4, reason: 8, outcome: 12, end: 16 };
const VALUE_BYTES = 8;

export interface DeviceOptions {
  on: EmulatorName;
  /** Seconds of emulated time that one call may take. */
  timeout: number;
}

export interface Ending {
  outcome: number;
  /** A trap's. */
  reason: string;
  results: bigint[];
}

/** How each call ended. The list stops short at a call that never did. */
export async function runParts(parts: Part[], { on, timeout }: DeviceOptions): Promise<Ending[]> {
  const linked = await buildFromC(joinParts(parts));
  const symbols = new Map(new Elf(linked.elf).symbols().map((s) => [s.name, s.address]));
  const [table, values, counter] = ["spec_calls", "spec_values", "spec_calls_ended"].map(
    (name) => symbols.get(name) ?? Number.NaN,
  );
  const calls = parts.flatMap((part) => part.calls);
  const ds = await bootRom((await packProgram(linked)).rom, { emulator: on });
  try {
    let ended = 0;
    while (ended < calls.length && ds.runUntil(() => ds.readU32(counter) > ended, timeout)) {
      ended = ds.readU32(counter);
    }
    return calls.slice(0, ended).map(({ resultCount }, index) => {
      const field = (offset: number): number => ds.readU32(table + index * CALL.end + offset);
      const bytes = ds.read(
        values + field(CALL.firstValue) * VALUE_BYTES,
        resultCount * VALUE_BYTES,
      );
      return {
        outcome: field(CALL.outcome),
        reason: readCString(ds, field(CALL.reason)),
        results: [...new BigUint64Array(bytes.buffer)],
      };
    });
  } finally {
    ds.close();
  }
}
