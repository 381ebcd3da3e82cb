import { enqueueJob } from "../language/jobs";
import { Value } from "../layout/types";
import { isFunction } from "../layout/value";

function runCallback(callback: () => void): void {
  callback();
}

export function queueMicrotask(callback: Value): void {
  if (!isFunction(callback))
    throw new TypeError('The "callback" argument must be of type function');
  enqueueJob(runCallback, callback, undefined);
}
