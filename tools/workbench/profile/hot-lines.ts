// The user's busiest lines of standard TypeScript, each with the time that it cost in the runtime.

import type { SourcePlace } from "../../base/failure.js";
import { type Cause, findCauses } from "./causes.js";
import { millisecondsOf, type Sample } from "./sampler.js";

export type Place = Required<SourcePlace>;

export interface HotLine extends Place {
  /** Emulated time, the runtime's included, and its part of the whole from 0 to 1. */
  ms: number;
  share: number;
  /** What the user can change, each with its part of the whole. */
  causes: { cause: Cause; share: number }[];
}

const HOT_LINES = 10;
const LIBRARY_FILE = /^(src\/(js|runtime)|std)\/|^__/;

/** `placeOf` gives no function for the core's and the support's code. */
export function findHotLines(
  samples: Sample[],
  sites: Place[],
  placeOf: (address: number) => Place,
): HotLine[] {
  const withSites = new Set(sites.map(({ file }) => file));
  const isUsers = (place: Place): boolean =>
    place.function !== "" && (withSites.has(place.file) || !LIBRARY_FILE.test(place.file));
  const lines = new Map<string, { place: Place; count: number; inRuntime: Map<string, number> }>();
  let total = 0;
  for (const { address, caller, site, count } of samples) {
    total += count;
    const at = placeOf(address);
    // Compiled code calls division and the like without setting its site, but they call nothing.
    const callers = at.function === "" ? [placeOf(caller - 2)] : [];
    const place = [at, ...callers].find(isUsers) ?? sites[site];
    if (!place?.line) continue;
    const key = `${place.file}:${place.line}`;
    const line = lines.get(key) ?? { place, count: 0, inRuntime: new Map() };
    lines.set(key, line);
    line.count += count;
    const name = `${at.file} ${at.function}`;
    if (place !== at) line.inRuntime.set(name, (line.inRuntime.get(name) ?? 0) + count);
  }
  const busiest = [...lines.values()].sort((a, b) => b.count - a.count).slice(0, HOT_LINES);
  return busiest.map(({ place, count, inRuntime }) => ({
    ...place,
    ms: millisecondsOf(count),
    share: count / total,
    causes: findCauses(inRuntime, count).map(([cause, n]) => ({ cause, share: n / total })),
  }));
}
