// Compiles the units of a module's C that other modules are likely to have too, behind the cache.

import { availableParallelism } from "node:os";
import { contentKey } from "../../base/cache.js";
import { compileC } from "../link/clang.js";
import type { Unit } from "../lower/split.js";
import { backEndFingerprint } from "./fingerprint.js";
import { keep, recall } from "./shelf.js";

const SHELF = "object";

export async function buildObjects(units: Pick<Unit, "c" | "isBusy">[]): Promise<Uint8Array[]> {
  const objects: Uint8Array[] = [];
  const queue = [...units.entries()].sort(([, a], [, b]) => a.c.length - b.c.length);
  const work = async (): Promise<void> => {
    for (let next = queue.pop(); next; next = queue.pop()) {
      const [index, { c, isBusy }] = next;
      const dialect = isBusy ? "lowered" : "small";
      const key = contentKey(backEndFingerprint(), dialect, c);
      objects[index] =
        recall<Uint8Array>(SHELF, key) ??
        keep(SHELF, key, await compileC("arm9", c, "module.c", dialect));
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  return objects;
}
