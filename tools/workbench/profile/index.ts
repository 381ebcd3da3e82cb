// The profiler. Timer 3 interrupts the solver about 8,000 times a second, the core notes where it
// was, and the line tables turn that into a TypeScript function, inlined or not.

import { TICKS_PER_MILLISECOND } from "../../base/clock.js";
import { MEMORY } from "../../base/memory-map.js";
import type { Emulator } from "../../emulator/index.js";
import type { BuiltModule } from "../../toolchain/build/module.js";
import { Elf } from "../../toolchain/link/elf.js";
import { readLineTables } from "./line-table.js";

/** As in crt0/core.c. */
const RING_SAMPLES = 256;
/** src/menu/launch.ts sets the timer. */
const MS_PER_SAMPLE = 4093 / TICKS_PER_MILLISECOND;
const HOTTEST_LINES = 3;

/** What the time in the core's and the support's files is called. */
const NATIVE_NAMES: Record<string, string> = {
  "copy.s": "(copy and fill)",
  "divide.s": "(division)",
  "float.c": "(floats)",
  "quick-float.s": "(floats)",
};

export interface ProfileRow {
  function: string;
  file: string;
  /** Emulated time in the function's own lines, and its part of the whole from 0 to 1. */
  ms: number;
  share: number;
  /** Its busiest lines, each with its part of the whole. */
  lines: { line: number; share: number }[];
}

export class Sampler {
  readonly #ds: Emulator;
  readonly #counts = new Map<number, number>();
  #taken = 0;

  constructor(ds: Emulator) {
    this.#ds = ds;
  }

  /** Call this after every frame. */
  collect(): void {
    const ring = new Uint32Array(
      this.#ds.read(MEMORY.PROFILE_ADDRESS, 4 + 4 * RING_SAMPLES).buffer,
    );
    for (; this.#taken < ring[0]; this.#taken++) {
      const address = ring[1 + (this.#taken % RING_SAMPLES)];
      this.#counts.set(address, (this.#counts.get(address) ?? 0) + 1);
    }
  }

  /** The busiest function comes first. */
  rows(overlay: BuiltModule, modules: Map<string, Uint8Array>): ProfileRow[] {
    const table = [overlay.elf, modules.get("core") ?? overlay.elf]
      .flatMap((elf) => readLineTables(new Elf(elf).section(".debug_line")))
      .filter(({ line }) => line > 0)
      .sort((a, b) => a.address - b.address);
    const owners = new Map(overlay.lines.map((at) => [`${at.file}:${at.line}`, at.function]));
    const groups = new Map<string, { name: string; file: string; lines: Map<number, number> }>();
    for (const [address, count] of this.#counts) {
      const place = table.findLast((row) => row.address <= address) ?? { file: "", line: 0 };
      const owner = owners.get(`${place.file}:${place.line}`);
      const name = owner ?? NATIVE_NAMES[place.file] ?? "(runtime)";
      const [file, line] = owner ? [place.file, place.line] : ["", 0];
      const group = groups.get(name + file) ?? { name, file, lines: new Map() };
      group.lines.set(line, (group.lines.get(line) ?? 0) + count);
      groups.set(name + file, group);
    }
    const rows = [...groups.values()].map(({ name, file, lines }) => {
      const samples = [...lines.values()].reduce((sum, count) => sum + count);
      const busiest = [...lines].filter(([line]) => line > 0).sort((a, b) => b[1] - a[1]);
      return {
        function: name,
        file,
        ms: Math.round(samples * MS_PER_SAMPLE * 10) / 10,
        share: samples / this.#taken,
        lines: busiest
          .slice(0, HOTTEST_LINES)
          .map(([line, n]) => ({ line, share: n / this.#taken })),
      };
    });
    return rows.sort((a, b) => b.share - a.share);
  }
}
