// Loads TypeScript's compiler API on first use. V8's cache of its code saves most of the time.

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { Script } from "node:vm";
import type TypeScript from "typescript-api";
import { contentKey, readCache, writeCache } from "../../base/cache.js";

const SHELF = "code";
/** It reaches most of the scanner and the parser, so that their code is in the cache too. */
const WARM_UP = `import { a } from "a";
export class B<T> extends a { #c: T[] = []; get d() { return \`\${this.#c?.[0] ?? /e/g}\`; } }
export async function f({ g = 1 }: { g?: number }, ...h: [string]) {
  for (const [i, j] of h) if (i < j) g += h.map((k) => ({ k, ...k }) as never).length; else break;
  while (!g--) try { await new B(); } catch { switch (typeof g) { default: throw 1n; } }
}`;

let loaded: typeof TypeScript | undefined;

export function typescript(): typeof TypeScript {
  loaded ??= load();
  return loaded;
}

function load(): typeof TypeScript {
  const require = createRequire(import.meta.url);
  const filename = require.resolve("typescript-api");
  const { version } = require("typescript-api/package.json");
  const key = contentKey(version, process.version, process.arch);
  const cachedData = readCache(SHELF, key);
  const code = readFileSync(filename, "utf8");
  const wrapped = `(function (module, require, __filename, __dirname) {${code}\n})`;
  const script = new Script(wrapped, { filename, cachedData });
  const module = { exports: {} as typeof TypeScript };
  script.runInThisContext()(module, require, filename, dirname(filename));
  if (!cachedData || script.cachedDataRejected) {
    module.exports.createSourceFile("warm.ts", WARM_UP, module.exports.ScriptTarget.Latest, true);
    writeCache(SHELF, key, script.createCachedData());
  }
  return module.exports;
}
