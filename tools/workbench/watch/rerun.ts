// Runs a job again whenever one of its files is saved.

import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { type FSWatcher, watch } from "chokidar";

/** An editor's save may be several writes and a rename. */
const SETTLE_MS = 100;

export interface Rerun {
  /** Asked before each run, since an edit may add an import. The files need not exist yet. */
  files(): string[];
  run(): Promise<void>;
  /** Told of a failed run. The watching goes on. */
  failed(error: Error): void;
}

/**
 * Runs the job now and after each change, one run at a time: a save during a run causes one more.
 * Resolves after the first run, to the function that stops it all.
 */
export async function rerunOnChange(job: Rerun): Promise<() => Promise<void>> {
  let watcher: FSWatcher | undefined;
  let timer: NodeJS.Timeout | undefined;
  let queue = Promise.resolve();
  let queued = false;
  let stopped = false;

  const turn = async (): Promise<void> => {
    queued = false;
    if (stopped) return;
    // Whatever is saved between the two watchers is read by the run that follows.
    await watcher?.close();
    watcher = await watchFiles(job.files(), changed, job.failed);
    await job.run();
  };
  const enqueue = (): void => {
    if (queued) return;
    queued = true;
    queue = queue.then(turn).catch(job.failed);
  };
  const changed = (): void => {
    clearTimeout(timer);
    timer = setTimeout(enqueue, SETTLE_MS);
  };

  enqueue();
  await queue;
  return async () => {
    stopped = true;
    clearTimeout(timer);
    await queue;
    await watcher?.close();
  };
}

/** Watches from each file's nearest existing folder, so that files may come, go and be replaced. */
async function watchFiles(
  files: string[],
  changed: () => void,
  failed: (error: Error) => void,
): Promise<FSWatcher> {
  const wanted = new Set(files.map((file) => resolve(file)));
  const onTheWay = new Set(wanted);
  const roots = new Set<string>();
  for (const file of wanted) {
    let folder = dirname(file);
    for (; !existsSync(folder) && folder !== dirname(folder); folder = dirname(folder)) {
      onTheWay.add(folder);
    }
    onTheWay.add(folder);
    roots.add(folder);
  }
  const ignored = (path: string) => !onTheWay.has(resolve(path));
  const watcher = watch([...roots], { ignoreInitial: true, ignored });
  watcher.on("all", (_, path) => wanted.has(resolve(path)) && changed());
  watcher.on("error", (error) => failed(error as Error));
  await new Promise<void>((ready) => watcher.once("ready", ready));
  return watcher;
}
