// The benchmark of standard TypeScript as tables.

import { milliseconds, ratio, type Table } from "../tables.js";
import type { TypeScriptBench } from "./index.js";

export const KERNEL_TARGET = 2;
const SCRIPT_TARGET_BYTES = 40 * 1024;

export type Target = [name: string, measured: number, most: number, format: (n: number) => string];

export const kilobytes = (bytes: number): string => String(Math.ceil(bytes / 1024));
export const size = (bytes: number): string => `${kilobytes(bytes)} KB`;

export function targetTable(targets: Target[]): Table {
  const rows = targets.map(([name, measured, most, format]) => [
    name,
    format(measured),
    format(most),
    measured <= most ? "met" : "missed",
  ]);
  return { rows: [["Target", "Measured", "At most", ""], ...rows], textColumns: [0, 3] };
}

function programTable({ programs }: TypeScriptBench): Table {
  const rows = programs.map(({ program, ms, peakHeapBytes }) => [
    program,
    milliseconds(ms.melonds),
    milliseconds(ms.desmume),
    kilobytes(peakHeapBytes),
  ]);
  return { rows: [["Program", "ms", "DeSmuME ms", "Peak KB"], ...rows], textColumns: [0] };
}

function kernelTable({ kernels }: TypeScriptBench): Table {
  const rows = kernels.map((row) => [
    row.kernel,
    ...(["melonds", "desmume"] as const).flatMap((on) => [
      milliseconds(row.cMs[on]),
      milliseconds(row.ms[on]),
      ratio(row.ratio[on]),
    ]),
  ]);
  const heading = [
    "Kernel",
    "C ms",
    "TypeScript ms",
    "Ratio",
    "DeSmuME: C ms",
    "TypeScript ms",
    "Ratio",
  ];
  return { rows: [heading, ...rows], textColumns: [0] };
}

function targetsOf({ geometricMean: mean, oneLine }: TypeScriptBench): Target[] {
  const targets: Target[] = [];
  if (mean) {
    targets.push(["Kernels against C, geometric mean", mean.melonds, KERNEL_TARGET, ratio]);
    targets.push(["The same in DeSmuME", mean.desmume, KERNEL_TARGET, ratio]);
  }
  if (oneLine) {
    const { cartridgeBytes, unpackedBytes } = oneLine;
    targets.push(["A one-line script, in a cartridge", cartridgeBytes, SCRIPT_TARGET_BYTES, size]);
    targets.push(["The same, unpacked", unpackedBytes, SCRIPT_TARGET_BYTES, size]);
  }
  return targets;
}

export function typeScriptTables(bench: TypeScriptBench): Table[] {
  const tables = [programTable(bench), kernelTable(bench), targetTable(targetsOf(bench))];
  return tables.filter(({ rows }) => rows.length > 1);
}
