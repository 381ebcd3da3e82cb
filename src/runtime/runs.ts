// The gaps that the last sweep found, in two lists by size, so that neither kind of request has
// to search through the other's.

import { blockBytes, FREE, HEADER_BYTES, sizeOf, writeHeader } from "./block";
import { cover } from "./cards";

const LARGE_BYTES: usize = 256;
const LINKABLE_BYTES: usize = 16;

let small: usize = 0;
let large: usize = 0;

export function forgetRuns(): void {
  small = 0;
  large = 0;
}

/** Makes a free block of the span, and lists it if a link fits. */
export function addRun(start: usize, end: usize): void {
  const bytes = end - start;
  if (bytes === 0) return;
  writeHeader(start, FREE, bytes - HEADER_BYTES);
  cover(start, end, start);
  if (bytes >= LARGE_BYTES) {
    store<usize>(start, large, HEADER_BYTES);
    large = start;
  } else if (bytes >= LINKABLE_BYTES) {
    store<usize>(start, small, HEADER_BYTES);
    small = start;
  }
}

/** Unlists a free block of at least `bytes`, or returns 0. Small misfits wait for the next sweep. */
export function takeRun(bytes: usize): usize {
  while (bytes < LARGE_BYTES && small !== 0) {
    const run = small;
    small = load<usize>(run, HEADER_BYTES);
    if (blockBytes(sizeOf(run)) >= bytes) return run;
  }
  let previous: usize = 0;
  for (let run = large; run !== 0; run = load<usize>(run, HEADER_BYTES)) {
    if (blockBytes(sizeOf(run)) >= bytes) {
      const next = load<usize>(run, HEADER_BYTES);
      if (previous === 0) large = next;
      else store<usize>(previous, next, HEADER_BYTES);
      return run;
    }
    previous = run;
  }
  return 0;
}
