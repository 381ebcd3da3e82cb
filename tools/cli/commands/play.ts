// tinsel play: serves a page on which the ROM runs, and loads it again when its files change.

import { SharedCard } from "../../workbench/play/card.js";
import { Player } from "../../workbench/play/player.js";
import { startPlayServer } from "../../workbench/play/server.js";
import { romSource, type SourceOptions } from "../../workbench/play/source.js";
import { byPuzzle, type Settings } from "../../workbench/puzzles/settings.js";
import { rerunOnChange } from "../../workbench/watch/rerun.js";
import { clearProgress, showProgress } from "../progress.js";
import { showFailure } from "../show-failure.js";

export async function play(
  names: string[],
  {
    port,
    set,
    sd,
    ...options
  }: Omit<SourceOptions, "set"> & { port?: number; set?: Settings; sd?: string },
): Promise<void> {
  const source = romSource(names, {
    ...options,
    set: set && byPuzzle(set),
    progress: showProgress,
  });
  const player = new Player(source, sd === undefined ? undefined : new SharedCard(sd));
  const { url } = await startPlayServer(player, port);
  console.log(`Open ${url} to play ${source.name}. Ctrl+C stops.`);
  await rerunOnChange({
    files: () => source.files(),
    async run() {
      await player.reload();
      clearProgress();
      console.error(`[${new Date().toLocaleTimeString()}] Loaded ${source.name}.`);
    },
    failed: showFailure,
  });
}
