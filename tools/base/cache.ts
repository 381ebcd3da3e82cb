// The content-keyed cache. Entries appear whole or not at all, so builds may be killed or overlap.

import { createHash, randomBytes } from "node:crypto";
import { mkdirSync, readFileSync, renameSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { basename, dirname, join } from "node:path";
import { cacheLimit, trimCache } from "./cache-limit.js";
import { fileError } from "./failure.js";

export function cacheDirectory(): string {
  const { TINSEL_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (TINSEL_CACHE) return TINSEL_CACHE;
  if (process.platform === "win32" && LOCALAPPDATA) return join(LOCALAPPDATA, "tinsel-ds");
  if (process.platform === "darwin") return join(homedir(), "Library", "Caches", "tinsel-ds");
  return join(XDG_CACHE_HOME || join(homedir(), ".cache"), "tinsel-ds");
}

export function contentKey(...parts: (string | Uint8Array)[]): string {
  const hash = createHash("sha256");
  for (const part of parts) hash.update(`${part.length}:`).update(part);
  return hash.digest("hex").slice(0, 32);
}

/** Writes a file under a temporary name and renames it, so that no reader sees half of it. */
export function writeWhole(path: string, data: string | Uint8Array): void {
  try {
    writeAndRename(path, data);
  } catch (error) {
    throw fileError(`write ${path}`, error);
  }
}

function writeAndRename(path: string, data: string | Uint8Array): void {
  mkdirSync(dirname(path), { recursive: true });
  const temporary = join(dirname(path), `.${basename(path)}.${randomBytes(6).toString("hex")}.tmp`);
  try {
    writeFileSync(temporary, data);
    renameSync(temporary, path);
  } finally {
    rmSync(temporary, { force: true });
  }
}

const CHECK_LENGTH = 32;

/** The entry's bytes, or undefined if it is missing or damaged. */
export function readCache(shelf: string, key: string): Buffer | undefined {
  const path = join(cacheDirectory(), shelf, key);
  let stored: Buffer | undefined;
  try {
    stored = readFileSync(path);
    utimesSync(path, new Date(), new Date());
  } catch {
    // A cache that cannot be written to still serves.
    if (!stored) return undefined;
  }
  const data = stored.subarray(CHECK_LENGTH);
  return stored.toString("latin1", 0, CHECK_LENGTH) === contentKey(data) ? data : undefined;
}

/** By folder: the bytes that this process may add before it measures the cache again. */
const roomLeft = new Map<string, number>();
/** The room is shared with the builds that run beside this one. */
const MOST_WRITERS = 32;

export function writeCache(shelf: string, key: string, data: Uint8Array): void {
  const entry = Buffer.concat([Buffer.from(contentKey(data), "latin1"), data]);
  const folder = cacheDirectory();
  const limit = cacheLimit();
  writeWhole(join(folder, shelf, key), entry);
  const room = (roomLeft.get(folder) ?? 0) - entry.length;
  const afterCount = (): number => (limit - trimCache(folder, limit)) / MOST_WRITERS;
  roomLeft.set(folder, room >= 0 ? room : afterCount());
}
