// Builds many modules at once, on every core.

import { fork } from "node:child_process";
import { availableParallelism, freemem } from "node:os";
import { pathToFileURL } from "node:url";
import { isInstalled, packagePath } from "../../base/paths.js";
import {
  type BuiltModule,
  buildCore,
  buildModule,
  cachedModule,
  type ModuleRequest,
} from "./module.js";

/** A worker takes a second or two to load the compiler, which a few modules do not repay. */
const MIN_MODULES_PER_WORKER = 3;
const WORKER_BYTES = 600e6;

export type Progress = (text: string) => void;

export async function buildModules(
  requests: ModuleRequest[],
  progress: Progress = () => {},
): Promise<BuiltModule[]> {
  const keys = requests.map((request) => JSON.stringify(request));
  const distinct = [...new Set(keys)];
  const modules = await buildDistinct(
    distinct.map((key) => requests[keys.indexOf(key)]),
    progress,
  );
  return keys.map((key) => modules[distinct.indexOf(key)]);
}

async function buildDistinct(
  requests: ModuleRequest[],
  progress: Progress,
): Promise<BuiltModule[]> {
  const cached = requests.map(cachedModule);
  const missing = requests.filter((_, index) => !cached[index]);
  let built = 0;
  const report = (): void => progress(`Compiling: ${built} of ${missing.length} modules`);
  const done = (): void => {
    built++;
    report();
  };
  if (missing.length > 0) report();

  const workers = Math.min(
    availableParallelism(),
    Math.floor(missing.length / MIN_MODULES_PER_WORKER),
    Math.max(2, Math.floor(freemem() / WORKER_BYTES)),
  );
  if (workers > 1) {
    await buildCore();
    const queue = [...missing];
    await Promise.all(Array.from({ length: workers }, () => work(queue, done)));
  }
  return Promise.all(
    requests.map(async (request, index) => {
      const module = cached[index] ?? (await buildModule(request));
      if (!cached[index] && workers <= 1) done();
      return module;
    }),
  );
}

/** Resolves when the queue is empty, or the worker is gone. */
function work(queue: ModuleRequest[], done: () => void): Promise<void> {
  const loader = ["--import", pathToFileURL(packagePath("bin", "typescript.js")).href];
  const script = isInstalled
    ? packagePath("dist/toolchain/build/worker.js")
    : packagePath("tools/toolchain/build/worker.ts");
  const worker = fork(script, { execArgv: isInstalled ? [] : loader });
  const next = (): void => {
    const request = queue.shift();
    if (request) worker.send(request);
    else worker.disconnect();
  };
  worker.on("message", () => {
    done();
    next();
  });
  next();
  return new Promise((resolve) => worker.on("exit", () => resolve()).on("error", () => resolve()));
}
