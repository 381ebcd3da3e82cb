// The global `performance`.

import { currentTime, elapsedMilliseconds } from "../kernel/clock";

/** @builtin */
export const performance = {
  now: (): number => elapsedMilliseconds(),

  get timeOrigin(): number {
    return currentTime() - elapsedMilliseconds();
  },
};
