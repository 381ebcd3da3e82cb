// Compares what the DS did with what a script expects, and keeps the count.

import { OUTCOME } from "../../workbench/run/report.js";
import type { Ending } from "./device.js";
import type { Step } from "./script.js";

/** The specification's words for a trap, and those of crt0/lowered/trap.c. */
const TRAPS: [RegExp, RegExp][] = [
  [/^unreachable/, /should be unreachable/],
  [/^integer divide by zero/, /^Division by zero/],
  [/^integer overflow/, /^Integer overflow|does not fit in an integer/],
  [/^invalid conversion/, /does not fit in an integer/],
  [/^out of bounds memory/, /^Memory access out of bounds/],
  [/^(undefined|uninitialized|indirect call)/, /null or invalid function/],
  [/^call stack exhausted/, /^Stack overflow/],
];

/** What is wrong with the ending, if anything. */
export function mismatch({ expected }: Step, ending: Ending): string | undefined {
  const { outcome, reason, results } = ending;
  const hex = (values: bigint[]): string => `[${values.map((bits) => `0x${bits.toString(16)}`)}]`;
  const got = outcome === OUTCOME.finished ? hex(results) : `the trap "${reason}"`;
  if (typeof expected === "string") {
    const fits = TRAPS.some(([theirs, ours]) => theirs.test(expected) && ours.test(reason));
    return fits ? undefined : `expected the trap "${expected}", got ${got}`;
  }
  const fits =
    expected === undefined ||
    (expected.length === results.length &&
      expected.every(({ bits, mask }, index) => (results[index] & mask) === bits));
  if (fits && outcome === OUTCOME.finished) return undefined;
  return `expected ${expected ? hex(expected.map(({ bits }) => bits)) : "no trap"}, got ${got}`;
}

export class Verdicts {
  passed = 0;
  readonly failures: string[] = [];
  /** The places of the skipped assertions, by reason. */
  readonly #skips = new Map<string, string[]>();

  pass({ isAssertion }: Step): void {
    if (isAssertion) this.passed++;
  }

  fail({ place, name }: Pick<Step, "place" | "name">, problem: string): void {
    this.failures.push(`FAILED ${place}${name === undefined ? "" : ` "${name}"`}: ${problem}`);
  }

  skip({ isAssertion, place }: Step, reason: string): void {
    if (!isAssertion) return;
    if (!this.#skips.has(reason)) this.#skips.set(reason, []);
    this.#skips.get(reason)?.push(place);
  }

  /** Ends with the totals. */
  lines(): string[] {
    const skips = [...this.#skips].map(
      ([reason, places]) => `SKIPPED ${places.length}: ${reason}\n  ${places.join(" ")}`,
    );
    const skipped = [...this.#skips.values()].flat().length;
    const totals = `${this.passed} passed, ${this.failures.length} failed, ${skipped} skipped`;
    return [...skips, ...this.failures, totals];
  }
}
