// Reads a project's files, and remembers each path that was looked at for the cache and for `watch`.

import { readdirSync, readFileSync } from "node:fs";
import { join, resolve, sep } from "node:path";
import { contentKey } from "../../../base/cache.js";
import { isDataName } from "./paths.js";

export class Reader {
  /** The hash of what each path held, or "" if there was no file. */
  readonly dependencies: Record<string, string> = {};
  readonly #contents = new Map<string, Buffer | undefined>();

  bytes(name: string): Buffer | undefined {
    const path = resolve(name);
    if (!this.#contents.has(path)) {
      const bytes = readIfFile(path);
      this.#contents.set(path, bytes);
      this.dependencies[path] = bytes ? contentKey(bytes) : "";
    }
    return this.#contents.get(path);
  }

  /** Without a byte-order mark. */
  text(path: string): string | undefined {
    const bytes = this.bytes(path);
    return bytes && new TextDecoder().decode(bytes);
  }

  has(path: string): boolean {
    return this.bytes(path) !== undefined;
  }

  /** The names in a folder that may be data files or lead to some, in order. */
  list(folder: string): string[] {
    const names = listData(folder);
    this.dependencies[join(folder, sep)] = contentKey(...names);
    return names;
  }
}

/** A path that ends in a separator stands for the names in that folder. */
export function isListing(path: string): boolean {
  return path.endsWith(sep);
}

export function areUnchanged(dependencies: Record<string, string>): boolean {
  return Object.entries(dependencies).every(([path, hash]) => {
    if (isListing(path)) return contentKey(...listData(path)) === hash;
    const bytes = readIfFile(path);
    return (bytes ? contentKey(bytes) : "") === hash;
  });
}

function listData(folder: string): string[] {
  try {
    return readdirSync(folder).filter(isDataName).sort();
  } catch {
    return [];
  }
}

function readIfFile(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}
