// Answers, times and sizes as the commands print them.

import type { Cause } from "../workbench/profile/causes.js";
import type { HotLine } from "../workbench/profile/hot-lines.js";
import type { ProfileRow } from "../workbench/profile/index.js";
import type { Solved } from "../workbench/run/solve.js";

export function formatTime(ms: number): string {
  if (ms >= 1000) return `${(ms / 1000).toFixed(2)} s`;
  return `${ms.toFixed(ms < 10 ? 2 : 1)} ms`;
}

export function formatBytes(bytes: number): string {
  const kilobytes = Math.ceil(bytes / 1024);
  return kilobytes < 1024 ? `${kilobytes} KB` : `${(kilobytes / 1024).toFixed(2)} MB`;
}

export function formatAnswers(heading: string, answers: Solved): string {
  const part = (label: string, answer: string | null): string[] => {
    if (answer === null) return [];
    return answer.includes("\n") ? [`${label}:`, answer] : [`${label}: ${answer}`];
  };
  const { deviceMs, peakHeapBytes } = answers;
  const time = deviceMs ? `${formatTime(deviceMs.total)} of emulated time` : "Run on Node";
  return [
    answers.output ? `\n${heading}` : heading,
    ...part("Part 1", answers.part1),
    ...part("Part 2", answers.part2),
    ...answers.notes,
    `${time}, ${formatBytes(peakHeapBytes)} of heap at the peak`,
  ].join("\n");
}

/** Rows of cells as aligned text. The columns in `textColumns` align left, the rest right. */
export function formatTable(rows: string[][], textColumns = [0]): string {
  const width = (column: number): number =>
    Math.max(...rows.map((row) => row[column]?.length ?? 0));
  const pad = (cell: string, column: number): string =>
    textColumns.includes(column) ? cell.padEnd(width(column)) : cell.padStart(width(column));
  return rows.map((row) => row.map(pad).join("  ").trimEnd()).join("\n");
}

const PROFILE_ROWS = 15;
const ADVICE: Record<Cause, string> = {
  doubles: "fractions and huge numbers are worked out in software. Keep to whole numbers.",
  dictionary: "an object's keys are computed, or deleted. A Map or an array is faster.",
  mixed: "values of several types, or objects of several shapes, meet here. Keep to one.",
  garbage: "making and collecting arrays, objects and strings. Reuse them, or use numbers.",
  bigint: "each BigInt is a new object. A number is exact up to 2^53.",
};

const percent = (share: number): string => `${(share * 100).toFixed(1)}%`;

export function formatHotLines(lines: HotLine[]): string {
  const rows = lines.map((hot) => [
    percent(hot.share),
    formatTime(hot.ms),
    `${hot.file}:${hot.line}`,
    hot.function,
    hot.causes.map(({ cause, share }) => `${cause} (${percent(share)})`).join(", "),
  ]);
  const causes = new Set(lines.flatMap((hot) => hot.causes.map(({ cause }) => cause)));
  const advice = [...causes].map((cause) => `${cause}: ${ADVICE[cause]}`).join("\n");
  const table = formatTable([["Share", "Time", "Line", "Function", "Why"], ...rows], [2, 3, 4]);
  return `Your lines, with their time in the runtime:\n${table}\n\n${advice}`.trimEnd();
}

export function formatProfile(profile: ProfileRow[]): string {
  if (profile.length === 0) return "The run was too short for the profiler to sample.";
  const rows = profile.slice(0, PROFILE_ROWS).map((row) => {
    const lines = row.lines.map(({ line, share }) => `${line} (${percent(share)})`);
    return [percent(row.share), formatTime(row.ms), row.function, row.file, lines.join(", ")];
  });
  return formatTable([["Share", "Time", "Function", "File", "Busiest lines"], ...rows], [2, 3, 4]);
}
