// The event loop: ticks, then microtasks, then unhandled rejections, then one task, and again.

import { push, shift } from "../kernel/arrays";
import { lengthOf } from "../layout/array";
import { Value } from "../layout/types";

type Job = (first: Value, second: Value) => void;

/** Each microtask is a job and its two arguments. */
const microtasks: Value[] = [];
const ticks: (() => void)[] = [];
let checkRejections: (() => void) | undefined;
let runTask: (() => boolean) | undefined;
/** Set by whatever first makes work, so that a program that makes none links no loop. */
let eventLoop: (() => void) | undefined;

export function enqueueJob(job: Job, first: Value, second: Value): void {
  eventLoop = runEventLoop;
  push(microtasks, job);
  push(microtasks, first);
  push(microtasks, second);
}

/** For `process.nextTick`. */
export function enqueueTick(callback: () => void): void {
  eventLoop = runEventLoop;
  push(ticks, callback);
}

/** `check` runs whenever no tick or microtask is left. */
export function setRejectionCheck(check: () => void): void {
  eventLoop = runEventLoop;
  checkRejections = check;
}

/** `run` runs the next timer or other task of the host, and gives false if there is none. */
export function setTaskRunner(run: () => boolean): void {
  eventLoop = runEventLoop;
  runTask = run;
}

export function runMicrotasks(): void {
  while (lengthOf(microtasks) > 0) {
    const job: Job = shift(microtasks);
    const first = shift(microtasks);
    job(first, shift(microtasks));
  }
}

function runEventLoop(): void {
  do {
    do {
      while (lengthOf(ticks) > 0) shift(ticks)();
      runMicrotasks();
    } while (lengthOf(ticks) > 0);
    checkRejections?.();
  } while (runTask?.());
}

/** Runs until there is nothing left to do. */
export function runJobs(): void {
  eventLoop?.();
}
