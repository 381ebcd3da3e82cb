// The profiler. The core notes where the solver was at each sample, and the line tables turn that
// into a TypeScript function, inlined or not.

import type { BuiltModule } from "../../toolchain/build/module.js";
import { Elf } from "../../toolchain/link/elf.js";
import { findHotLines, type HotLine, type Place } from "./hot-lines.js";
import { readLineTables } from "./line-table.js";
import { millisecondsOf, type Sample } from "./sampler.js";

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

export interface Profile {
  /** The busiest function comes first. */
  profile: ProfileRow[];
  /** Only for standard TypeScript. */
  hotLines?: HotLine[];
}

export function readProfile(
  samples: Sample[],
  overlay: BuiltModule,
  modules: Map<string, Uint8Array>,
): Profile {
  const table = [overlay.elf, modules.get("core") ?? overlay.elf]
    .flatMap((elf) => readLineTables(new Elf(elf).section(".debug_line")))
    .filter(({ line }) => line > 0)
    .sort((a, b) => a.address - b.address);
  const owners = new Map(overlay.lines.map((at) => [`${at.file}:${at.line}`, at.function]));
  const places = new Map<number, Place>();
  const placeOf = (address: number): Place => {
    let place = places.get(address);
    if (!place) {
      const { file = "", line = 0 } = table.findLast((row) => row.address <= address) ?? {};
      place = { function: owners.get(`${file}:${line}`) ?? "", file, line };
      places.set(address, place);
    }
    return place;
  };
  const profile = byFunction(samples, placeOf);
  return overlay.sites
    ? { profile, hotLines: findHotLines(samples, overlay.sites, placeOf) }
    : { profile };
}

function byFunction(samples: Sample[], placeOf: (address: number) => Place): ProfileRow[] {
  const total = samples.reduce((sum, { count }) => sum + count, 0);
  const groups = new Map<string, { name: string; file: string; lines: Map<number, number> }>();
  for (const { address, count } of samples) {
    const place = placeOf(address);
    const name = place.function || (NATIVE_NAMES[place.file] ?? "(runtime)");
    const [file, line] = place.function ? [place.file, place.line] : ["", 0];
    const group = groups.get(name + file) ?? { name, file, lines: new Map() };
    group.lines.set(line, (group.lines.get(line) ?? 0) + count);
    groups.set(name + file, group);
  }
  const rows = [...groups.values()].map(({ name, file, lines }) => {
    const own = [...lines.values()].reduce((sum, count) => sum + count);
    const busiest = [...lines].filter(([line]) => line > 0).sort((a, b) => b[1] - a[1]);
    return {
      function: name,
      file,
      ms: millisecondsOf(own),
      share: own / total,
      lines: busiest.slice(0, HOTTEST_LINES).map(([line, n]) => ({ line, share: n / total })),
    };
  });
  return rows.sort((a, b) => b.share - a.share);
}
