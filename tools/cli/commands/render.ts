// tinsel render: a solver's animation as a GIF, or one frame of it as a PNG.

import { extname } from "node:path";
import { writeWhole } from "../../base/cache.js";
import { UsageError } from "../../base/failure.js";
import { encodePng } from "../../emulator/picture.js";
import { findPuzzle } from "../../workbench/puzzles/catalog.js";
import { chooseInput } from "../../workbench/puzzles/inputs.js";
import type { Settings } from "../../workbench/puzzles/settings.js";
import { GifRecorder } from "../../workbench/render/gif.js";
import { type RecordOptions, record } from "../../workbench/render/record.js";
import { formatBytes } from "../format.js";
import { clearProgress, showLog, showProgress } from "../progress.js";

/** The last frame stays for this long before the GIF starts again. */
const FINAL_HOLD_SECONDS = 1.5;

export interface RenderOptions extends RecordOptions {
  output: string;
  inputs?: string;
  set?: Settings;
}

export async function render(
  name: string,
  path: string | undefined,
  options: RenderOptions,
): Promise<void> {
  const { output } = options;
  const format = extname(output).toLowerCase();
  if (format !== ".gif" && format !== ".png") {
    throw new UsageError(`The output must be a .gif or a .png file, not ${output}.`);
  }
  const puzzle = findPuzzle(name);
  const input = await chooseInput(puzzle, path, options.inputs, options.language);
  const gif = format === ".gif" ? new GifRecorder() : undefined;
  const { seconds, frames, last } = await record(
    { puzzle, input, set: options.set },
    { ...options, log: showLog, progress: showProgress },
    gif?.add.bind(gif),
  );
  const file = gif ? gif.finish(seconds + FINAL_HOLD_SECONDS) : encodePng(last);
  writeWhole(output, file);
  clearProgress();
  const source = input.isSample ? `the sample of ${puzzle.id}` : puzzle.id;
  const rate = `${(frames / seconds).toFixed(1)} frames a second`;
  console.log(`${output}: ${formatBytes(file.length)}, from ${source}`);
  console.log(`${frames} frames in ${seconds.toFixed(2)} s of emulated time: ${rate}`);
}
