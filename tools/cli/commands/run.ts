// tinsel run: one puzzle, one input.

import { TinselError, UsageError } from "../../base/failure.js";
import { findPuzzle } from "../../workbench/puzzles/catalog.js";
import { chooseInput, standIn } from "../../workbench/puzzles/inputs.js";
import { type SolveOptions, solve } from "../../workbench/run/solve.js";
import { formatAnswers, formatHotLines, formatProfile } from "../format.js";
import { clearProgress, showLog, showOutput, showProgress } from "../progress.js";

export interface RunOptions extends SolveOptions {
  inputs?: string;
  json?: boolean;
}

export async function run(
  name: string,
  path: string | undefined,
  options: RunOptions,
): Promise<void> {
  checkRunOptions(options);
  const puzzle = findPuzzle(name);
  const input = await (options.sd !== undefined && path === undefined && !options.inputs
    ? standIn(puzzle, options.language)
    : chooseInput(puzzle, path, options.inputs, options.language));
  const print = options.json ? showLog : showOutput;
  const settings = { ...options, log: showLog, print, progress: showProgress };
  const answers = await solve(puzzle, input, settings).catch((error) => {
    // A solver that refuses the very first line was most likely given another day's input.
    const isForeign = error instanceof TinselError && error.kind === "input" && error.line === 1;
    if (isForeign)
      error.message = `${error.message.replace(/\.$/, "")}. Is this another puzzle's input?`;
    throw error;
  });
  clearProgress();
  const source = answers.sd?.input ?? (input.isSample ? "sample input" : "");
  const heading = [puzzle.id, puzzle.title, source && `(${source})`];
  console.log(
    options.json
      ? JSON.stringify({ puzzle: puzzle.id, ...answers })
      : formatAnswers(heading.filter(Boolean).join(" "), answers),
  );
  if (options.json) return;
  if (answers.profile) console.log(`\n${formatProfile(answers.profile)}`);
  if (answers.hotLines?.length) console.log(`\n${formatHotLines(answers.hotLines)}`);
}

export function checkRunOptions(options: RunOptions): void {
  if (options.on === "node" && (options.screenshot || options.profile)) {
    throw new UsageError("--screenshot and --profile need an emulator: leave out --on node.");
  }
  if (options.on === "node" && options.sd !== undefined) {
    throw new UsageError("--sd needs an emulator: leave out --on node.");
  }
}
