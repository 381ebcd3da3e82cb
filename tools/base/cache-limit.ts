// Keeps the cache within its size. An entry's time of change says when it was last used.

import { closeSync, openSync, readdirSync, readSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileError, TinselError } from "./failure.js";

const DEFAULT_LIMIT = "512MB";
const UNITS: Record<string, number> = { k: 2 ** 10, m: 2 ** 20, g: 2 ** 30 };
/** A key, or the temporary name under which it is written. */
const ENTRY_NAME = /^[0-9a-f]{32}(\.\w+)?$/;
const TEMPORARY_NAME = /^\.[0-9a-f]{32}(\.\w+)?\.[0-9a-f]{12}\.tmp$/;
const CHECKSUM = /^[0-9a-f]{32}/;
/** A temporary file of this age belongs to a build that was killed. */
const ABANDONED_MS = 60_000;

export interface CacheEntry {
  path: string;
  bytes: number;
  usedMs: number;
}

export function cacheLimit(): number {
  const text = process.env.TINSEL_CACHE_LIMIT || DEFAULT_LIMIT;
  const [, number, unit = "m"] =
    /^(\d+(?:\.\d+)?) ?(?:([kmg])i?b?)?$/.exec(text.trim().toLowerCase()) ?? [];
  if (number !== undefined) return Math.floor(Number(number) * UNITS[unit]);
  const problem = `TINSEL_CACHE_LIMIT must be a size such as 200MB or 2GB, not "${text}".`;
  throw new TinselError("input", problem);
}

/** The entries, the one that was used longest ago first. Other builds may be changing them. */
export function cacheEntries(folder: string): CacheEntry[] {
  const entries = namesIn(folder).flatMap((shelf) =>
    namesIn(join(folder, shelf)).flatMap((name) => {
      const isTemporary = TEMPORARY_NAME.test(name);
      if (!isTemporary && !ENTRY_NAME.test(name)) return [];
      const path = join(folder, shelf, name);
      const stats = statSync(path, { throwIfNoEntry: false });
      if (!stats?.isFile() || (isTemporary && Date.now() - stats.mtimeMs < ABANDONED_MS)) return [];
      return [{ path, bytes: stats.size, usedMs: stats.mtimeMs }];
    }),
  );
  return entries.sort((a, b) => a.usedMs - b.usedMs);
}

export function totalBytes(entries: CacheEntry[]): number {
  return entries.reduce((sum, { bytes }) => sum + bytes, 0);
}

/** Drops the entries that were used longest ago, down to `limit` bytes. Returns the bytes left. */
export function trimCache(folder: string, limit: number): number {
  const entries = cacheEntries(folder);
  let left = totalBytes(entries);
  for (const { path, bytes } of entries) {
    if (limit > 0 && left <= limit) break;
    try {
      if (bytes === 0 || opensWithChecksum(path)) rmSync(path, { force: true });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "ENOENT")
        throw fileError(`remove ${path}`, error);
    }
    left -= bytes;
  }
  return left;
}

/** TINSEL_CACHE may name a folder that holds other things too, and those are never removed. */
function opensWithChecksum(path: string): boolean {
  const start = Buffer.alloc(32);
  const file = openSync(path, "r");
  try {
    readSync(file, start);
  } finally {
    closeSync(file);
  }
  return CHECKSUM.test(start.toString("latin1"));
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}
