// Reads a project's files, and remembers each path that was looked at for the cache and for `watch`.

import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { contentKey } from "../../../base/cache.js";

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
}

function readIfFile(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}
