// tinsel verify: every row of an answers.tsv.

import { TinselError, UsageError } from "../../base/failure.js";
import { solverRequest } from "../../toolchain/build/cartridge.js";
import { buildModules } from "../../toolchain/build/pool.js";
import { type AnswerRow, readAnswerRows } from "../../workbench/puzzles/answers.js";
import { findPuzzle, listPuzzles } from "../../workbench/puzzles/catalog.js";
import { nearest } from "../../workbench/puzzles/nearest.js";
import { asInCell, inputOfRow } from "../../workbench/puzzles/saved-rows.js";
import type { Answers } from "../../workbench/run/report.js";
import { type SolveOptions, solve } from "../../workbench/run/solve.js";
import { formatTime } from "../format.js";
import { clearProgress, showLog, showProgress } from "../progress.js";

interface VerifyOptions extends Pick<SolveOptions, "on" | "timeout"> {
  json?: boolean;
}

interface Verdict extends Partial<Answers> {
  puzzle: string;
  file: string;
  ok: boolean;
  /** Why a row that a DS saved could not be checked. It does not count as a failure. */
  skipped?: string;
  expected?: Pick<AnswerRow, "part1" | "part2">;
  error?: TinselError;
}

export async function verify(
  folder: string,
  prefixes: string[],
  options: VerifyOptions,
): Promise<void> {
  const rows = chooseRows(readAnswerRows(folder), prefixes);
  if (options.on !== "node") await buildAhead(rows);
  const verdicts: Verdict[] = [];
  for (const [index, row] of rows.entries()) {
    const progress = (text: string): void => showProgress(`[${index + 1}/${rows.length}] ${text}`);
    const verdict = await check(folder, row, { ...options, log: showLog, progress });
    verdicts.push(verdict);
    clearProgress();
    if (!options.json) console.log([describe(verdict), ...(verdict.notes ?? [])].join("\n      "));
  }
  const passed = verdicts.filter(({ ok }) => ok).length;
  const skipped = verdicts.filter((verdict) => verdict.skipped).length;
  const failed = verdicts.length - passed - skipped;
  const summary = `${passed} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped` : ""}`;
  console.log(options.json ? JSON.stringify(verdicts) : summary);
  if (failed > 0 || passed === 0) process.exitCode = 1;
}

function chooseRows(rows: AnswerRow[], prefixes: string[]): AnswerRow[] {
  if (rows.length === 0) throw new TinselError("input", "answers.tsv has no rows.");
  const ids = [...new Set(rows.map(({ puzzle }) => puzzle))];
  const idle = prefixes.find((prefix) => !ids.some((id) => id.startsWith(prefix)));
  if (idle !== undefined) {
    const choices = nearest(idle, ids, 3).join(", ");
    throw new TinselError(
      "input",
      `No row of answers.tsv starts with ${idle}. Nearest: ${choices}.`,
    );
  }
  const wanted = ({ puzzle }: AnswerRow): boolean => prefixes.some((p) => puzzle.startsWith(p));
  return prefixes.length === 0 ? rows : rows.filter(wanted);
}

/** Fills the cache on every core. A solver that is missing or broken fails in its own row. */
async function buildAhead(rows: AnswerRow[]): Promise<void> {
  const wanted = listPuzzles().filter(({ id }) => rows.some(({ puzzle }) => puzzle === id));
  const requests = wanted.map((puzzle) => solverRequest(puzzle));
  await buildModules(requests, showProgress).catch(() => undefined);
}

async function check(folder: string, row: AnswerRow, options: SolveOptions): Promise<Verdict> {
  const { puzzle, file, part1, part2, set } = row;
  try {
    const solver = findPuzzle(puzzle);
    const forms = await inputOfRow(folder, row, solver);
    if ("skipped" in forms) return { puzzle, file, ok: false, ...forms };
    const answers = await solve(solver, { ...forms, isSample: false }, { ...options, set });
    const found = (answer: string | null): string | null =>
      row.crc === undefined ? answer || null : asInCell(answer);
    const ok = found(answers.part1) === part1 && found(answers.part2) === part2;
    return { puzzle, file, ok, ...answers, expected: ok ? undefined : { part1, part2 } };
  } catch (error) {
    if (error instanceof TinselError) return { puzzle, file, ok: false, error };
    if (!(error instanceof UsageError)) throw error;
    return { puzzle, file, ok: false, error: new TinselError("input", `${puzzle} has no solver.`) };
  }
}

function describe(verdict: Verdict): string {
  const { puzzle, ok, skipped, error, expected, deviceMs, part1, part2 } = verdict;
  const file = verdict.file.startsWith("(") ? `${puzzle} ${verdict.file}` : verdict.file;
  if (skipped) return `skip  ${file}  ${skipped}`;
  if (ok) return `ok    ${file}${deviceMs ? `  ${formatTime(deviceMs.total)}` : ""}`;
  if (error) return `FAIL  ${file}  ${error.kind}: ${error.message}`;
  const wanted = JSON.stringify([expected?.part1, expected?.part2]);
  return `FAIL  ${file}  got ${JSON.stringify([part1, part2])}, expected ${wanted}`;
}
