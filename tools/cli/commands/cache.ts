// tinsel cache: what the cache holds, and clearing it.

import { cacheDirectory } from "../../base/cache.js";
import { cacheEntries, cacheLimit, totalBytes, trimCache } from "../../base/cache-limit.js";
import { formatBytes } from "../format.js";

export function cache(action: "clear" | undefined, options: { json?: boolean }): void {
  const folder = cacheDirectory();
  const limitBytes = cacheLimit();
  const before = totalBytes(cacheEntries(folder));
  if (action === "clear") trimCache(folder, 0);
  const entries = cacheEntries(folder);
  const bytes = totalBytes(entries);
  const clearedBytes = action === "clear" ? Math.max(before - bytes, 0) : undefined;
  if (options.json) {
    console.log(
      JSON.stringify({ folder, entries: entries.length, bytes, limitBytes, clearedBytes }),
    );
    return;
  }
  if (clearedBytes !== undefined) console.log(`Cleared ${formatBytes(clearedBytes)}.`);
  const count = `${entries.length} ${entries.length === 1 ? "entry" : "entries"}`;
  console.log(`${folder}: ${count}, ${formatBytes(bytes)} of at most ${formatBytes(limitBytes)}`);
}
