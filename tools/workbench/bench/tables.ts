// Benchmark results as rows of cells, for the terminal and for Markdown alike.

import type { DeviceTimes } from "../run/report.js";
import type { CompilerBench } from "./compiler.js";
import { groupOf, type PuzzleBench } from "./puzzles.js";

export interface Table {
  /** The first row is the heading. */
  rows: string[][];
  /** The columns that hold words and not figures. */
  textColumns: number[];
}

export const milliseconds = (ms: number): string => ms.toFixed(1);
export const ratio = (value: number): string => `${value.toFixed(2)}x`;

export function puzzleTable({ puzzles, totals }: PuzzleBench): Table {
  const times = ({ parse, part1, part2, total }: DeviceTimes): string[] =>
    [parse, part1, part2, total].map(milliseconds);
  const rows = totals.flatMap(({ group, deviceMs, desmumeMs, puzzles: count }) => [
    ...puzzles
      .filter((row) => groupOf(row) === group)
      .map((row) => [
        row.puzzle,
        row.sample ? `${row.title} (sample)` : row.title,
        ...times(row.deviceMs),
        milliseconds(row.desmumeMs),
        String(Math.ceil(row.peakHeapBytes / 1024)),
      ]),
    ...(count > 1 ? [[group, "Total", ...times(deviceMs), milliseconds(desmumeMs), ""]] : []),
  ]);
  const heading = [
    "Puzzle",
    "Title",
    "Parse ms",
    "Part 1 ms",
    "Part 2 ms",
    "Total ms",
    "DeSmuME ms",
    "Peak KB",
  ];
  return { rows: [heading, ...rows], textColumns: [0, 1] };
}

export function compilerTable({ kernels, geometricMean, desmume }: CompilerBench): Table {
  const rows = kernels.map(({ kernel, c, checked, unchecked }, index) => [
    kernel,
    milliseconds(c),
    ...[checked, unchecked].flatMap((ms) => [milliseconds(ms), ratio(ms / c)]),
    milliseconds(desmume.kernels[index].checked),
    ratio(desmume.kernels[index].checked / desmume.kernels[index].c),
  ]);
  const heading = [
    "Kernel",
    "C ms",
    "AssemblyScript ms",
    "Ratio",
    "Unchecked ms",
    "Ratio",
    "DeSmuME ms",
    "Ratio",
  ];
  const { checked, unchecked } = geometricMean;
  const means = [
    "Geometric mean",
    "",
    "",
    ratio(checked),
    "",
    ratio(unchecked),
    "",
    ratio(desmume.geometricMean.checked),
  ];
  return { rows: [heading, ...rows, means], textColumns: [0] };
}
