// Tunes V8 for our own processes. By default it optimizes so many lukewarm functions of Binaryen
// and the emulators that a short run spends a third of its time on that, and waits for it at exit.

import { setFlagsFromString } from "node:v8";

export const ENGINE_FLAG = "--wasm-tiering-budget=40000000";

export function tuneEngine(): void {
  setFlagsFromString(ENGINE_FLAG);
}
