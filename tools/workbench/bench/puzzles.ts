// The puzzles' benchmark: each solver's emulated time on the slowest of its inputs.

import { TinselError } from "../../base/failure.js";
import { solverRequest } from "../../toolchain/build/cartridge.js";
import { buildModules } from "../../toolchain/build/pool.js";
import type { Puzzle } from "../puzzles/catalog.js";
import { chooseInput, findInput, inputFiles } from "../puzzles/inputs.js";
import type { DeviceTimes } from "../run/report.js";
import { type SolveOptions, solve } from "../run/solve.js";

export interface PuzzleTimes {
  puzzle: string;
  title: string;
  /** The slowest input. */
  file: string;
  sample: boolean;
  deviceMs: DeviceTimes;
  /** The total on that input in DeSmuME, which has a model of the caches. */
  desmumeMs: number;
  /** The most over all its inputs. */
  peakHeapBytes: number;
}

export interface GroupTotal {
  /** A year, or a collection such as "classic". */
  group: string;
  puzzles: number;
  deviceMs: DeviceTimes;
  desmumeMs: number;
}

export interface PuzzleBench {
  puzzles: PuzzleTimes[];
  totals: GroupTotal[];
}

export function groupOf({ puzzle }: PuzzleTimes): string {
  return puzzle.split("/")[0];
}

export async function benchPuzzles(
  puzzles: Puzzle[],
  folder: string,
  options: SolveOptions,
): Promise<PuzzleBench> {
  const requests = puzzles.map((puzzle) => solverRequest(puzzle, options));
  await buildModules(requests, options.progress);
  const rows: PuzzleTimes[] = [];
  for (const puzzle of puzzles) rows.push(await measure(puzzle, folder, options));
  const totals = [...new Set(rows.map(groupOf))].map((group) => {
    const members = rows.filter((row) => groupOf(row) === group);
    const sumOf = (time: (row: PuzzleTimes) => number): number =>
      Math.round(1000 * members.reduce((ms, row) => ms + time(row), 0)) / 1000;
    const sum = (step: keyof DeviceTimes): number => sumOf((row) => row.deviceMs[step]);
    const deviceMs = {
      parse: sum("parse"),
      part1: sum("part1"),
      part2: sum("part2"),
      total: sum("total"),
    };
    return { group, puzzles: members.length, deviceMs, desmumeMs: sumOf((row) => row.desmumeMs) };
  });
  return { puzzles: rows, totals };
}

async function measure(
  puzzle: Puzzle,
  folder: string,
  options: SolveOptions,
): Promise<PuzzleTimes> {
  const own = inputFiles(puzzle, folder);
  const runs: Omit<PuzzleTimes, "desmumeMs">[] = [];
  const found = own.length === 0 ? await findInput(puzzle, folder, options.language) : undefined;
  const sample = found?.isSample ?? false;
  for (const file of found ? [found.path ?? puzzle.file] : own) {
    try {
      const input = found ?? (await chooseInput(puzzle, file));
      const { deviceMs, peakHeapBytes } = await solve(puzzle, input, options);
      if (!deviceMs) throw new Error("Only an emulator has a clock.");
      runs.push({ puzzle: puzzle.id, title: puzzle.title, file, sample, deviceMs, peakHeapBytes });
    } catch (error) {
      if (error instanceof TinselError) error.message = `${file}: ${error.message}`;
      throw error;
    }
  }
  const slowest = runs.reduce((a, b) => (b.deviceMs.total > a.deviceMs.total ? b : a));
  const input = found ?? (await chooseInput(puzzle, slowest.file));
  const { deviceMs } = await solve(puzzle, input, { ...options, on: "desmume" });
  const desmumeMs = deviceMs?.total ?? Number.NaN;
  return {
    ...slowest,
    desmumeMs,
    peakHeapBytes: Math.max(...runs.map((run) => run.peakHeapBytes)),
  };
}
