// The body of a generator or an async function is compiled to `resume(how, value)`. That gives a
// value or throws, and `lastPause` then says what the value is for. The first call is with `Next`.

import { Count } from "./types";

export enum Resumption {
  Next = 0,
  Throw = 1,
  Return = 2,
}

export enum Pause {
  /** The body has ended, with this result. */
  Done = 0,
  Yield = 1,
  Await = 2,
  /** `yield*` of this value. The body is resumed only with the outcome of it all. */
  Delegate = 3,
}

let pause = 0;

export function setPause(reason: Pause): void {
  pause = reason;
}

export function lastPause(): Count {
  return pause;
}
