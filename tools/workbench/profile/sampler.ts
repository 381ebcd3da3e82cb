// Takes the samples out of the core's ring. Timer 3 adds one about 8,000 times a second.

import { TICKS_PER_MILLISECOND } from "../../base/clock.js";
import { MEMORY } from "../../base/memory-map.js";
import type { Emulator } from "../../emulator/index.js";

/** As in crt0/core.c. */
const RING_SAMPLES = 156;
const ADDRESS_BITS = 25;
/** src/menu/launch.ts sets the timer. */
const MS_PER_SAMPLE = 4093 / TICKS_PER_MILLISECOND;

export interface Sample {
  address: number;
  /** The link register. */
  caller: number;
  /** The row of the table of sites that standard TypeScript last said it was at, or 0. */
  site: number;
  count: number;
}

export const millisecondsOf = (samples: number): number =>
  Math.round(samples * MS_PER_SAMPLE * 10) / 10;

export class Sampler {
  readonly #ds: Emulator;
  readonly #counts = new Map<bigint, number>();
  #taken = 0;

  constructor(ds: Emulator) {
    this.#ds = ds;
  }

  /** Call this after every frame. */
  collect(): void {
    const ring = Buffer.from(this.#ds.read(MEMORY.PROFILE_ADDRESS, 8 + 8 * RING_SAMPLES));
    for (; this.#taken < ring.readUInt32LE(0); this.#taken++) {
      const bits = ring.readBigUInt64LE(8 + 8 * (this.#taken % RING_SAMPLES));
      this.#counts.set(bits, (this.#counts.get(bits) ?? 0) + 1);
    }
  }

  samples(): Sample[] {
    return [...this.#counts].map(([bits, count]) => {
      const field = (index: number): number =>
        Number(BigInt.asUintN(ADDRESS_BITS, bits >> BigInt(index * ADDRESS_BITS)));
      return { address: 2 * field(0), caller: 2 * field(1), site: field(2), count };
    });
  }
}
