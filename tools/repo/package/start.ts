// `npm start`: builds roms/advent.nds, boots it, presses Start for "Run all", and saves the screens.

import { writeWhole } from "../../base/cache.js";
import { TinselError } from "../../base/failure.js";
import { formatTime } from "../../cli/format.js";
import { clearProgress, showLog, showProgress } from "../../cli/progress.js";
import { showFailure } from "../../cli/show-failure.js";
import { bootRom } from "../../emulator/index.js";
import { encodePng } from "../../emulator/picture.js";
import { writeRom } from "../../toolchain/build/rom.js";
import { buildRecipe, findOrder } from "../../workbench/recipe/recipe.js";
import { readAnswers, timeoutError } from "../../workbench/run/report.js";
import { awaitRun, DEFAULT_TIMEOUT_SECONDS } from "../../workbench/run/solve.js";

const FRAMES_TO_SETTLE = 20;

async function start(): Promise<void> {
  const { recipe, output } = findOrder([]);
  const built = await buildRecipe(recipe, { progress: showProgress });
  writeRom(output, built);

  const ds = await bootRom(output);
  ds.step(FRAMES_TO_SETTLE);
  ds.hold("Start");
  for (const { puzzle, input } of built.slots) {
    const progress = (): void => showProgress(`Running ${puzzle.id}`);
    if (!awaitRun(ds, DEFAULT_TIMEOUT_SECONDS, showLog, progress)) throw timeoutError();
    ds.release("Start");
    clearProgress();
    const heading = `${puzzle.id.padEnd(18)}${input.isSample ? "sample" : "yours "}`;
    try {
      const { part1, part2, deviceMs } = readAnswers(ds, puzzle.file);
      const answers = [part1 ?? "", part2 ?? ""].map((answer) =>
        answer.replaceAll("\n", " / ").padEnd(18),
      );
      console.log(
        [heading, formatTime(deviceMs?.total ?? 0).padStart(9), ...answers].join("  ").trimEnd(),
      );
    } catch (error) {
      if (!(error instanceof TinselError)) throw error;
      console.log(`${heading}  ${error.kind}: ${error.message}`);
      process.exitCode = 1;
    }
  }
  ds.step(FRAMES_TO_SETTLE);
  const picture = output.replace(/nds$/, "png");
  writeWhole(picture, encodePng(ds.screenshot()));
  console.log(
    `\nTimes are emulated time in melonDS. The ROM is ${output}; its screens are ${picture}.`,
  );
}

await start().catch((error) => {
  process.exitCode = showFailure(error);
});
