// tinsel watch: `run`, again after every save.

import { UsageError } from "../../base/failure.js";
import { findPuzzle } from "../../workbench/puzzles/catalog.js";
import { inputPlaces } from "../../workbench/watch/files.js";
import { importedFiles } from "../../workbench/watch/imports.js";
import { rerunOnChange } from "../../workbench/watch/rerun.js";
import { showFailure } from "../show-failure.js";
import { checkRunOptions, type RunOptions, run } from "./run.js";

export async function watch(
  name: string,
  path: string | undefined,
  options: RunOptions,
): Promise<void> {
  if (path === "-") throw new UsageError("Standard input cannot be watched: give a file.");
  checkRunOptions(options);
  const puzzle = findPuzzle(name);
  await rerunOnChange({
    files: () => [
      ...importedFiles(puzzle.file),
      ...(path === undefined ? inputPlaces(puzzle, options.inputs) : [path]),
    ],
    async run() {
      await run(name, path, options).catch(showFailure);
      console.error(`[${new Date().toLocaleTimeString()}] Waiting for a save. Ctrl+C stops.\n`);
    },
    failed: showFailure,
  });
}
