// Structured values in the cache.

import { deserialize, serialize } from "node:v8";
import { readCache, writeCache } from "../../base/cache.js";

export function recall<T>(shelf: string, key: string): T | undefined {
  const bytes = readCache(shelf, key);
  try {
    return bytes && (deserialize(bytes) as T);
  } catch {
    // A newer Node wrote it.
    return undefined;
  }
}

export function keep<T>(shelf: string, key: string, value: T): T {
  writeCache(shelf, key, serialize(value));
  return value;
}
