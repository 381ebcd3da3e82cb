// Gets a core out of the 7z archive in which EmulatorJS publishes it.

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { SevenZipModuleFactory } from "7z-wasm";
import { contentKey, readCache, writeCache } from "../base/cache.js";
import { isInstalled, packagePath } from "../base/paths.js";
import type { Core, EmulatorName } from "./cores.js";

const CACHE_SHELF = "cores";
const require = createRequire(import.meta.url);

export interface CoreFiles {
  script: Uint8Array;
  wasm: Uint8Array;
}

const loaded = new Map<EmulatorName, Promise<Core>>();

/** Compiles the core, once a process. */
export function loadCore(name: EmulatorName): Promise<Core> {
  let core = loaded.get(name);
  if (!core) {
    core = readCoreFiles(name).then(({ script, wasm }) => ({
      name,
      script: new TextDecoder().decode(script),
      wasm: new WebAssembly.Module(wasm as Uint8Array<ArrayBuffer>),
    }));
    loaded.set(name, core);
  }
  return core;
}

/** Where a checkout has the archive. */
export function archiveInPackage(name: EmulatorName): string {
  return require.resolve(`@emulatorjs/core-${name}/${name}-wasm.data`);
}

/** Where an installed package has it: see tools/repo/package/prepare.ts. */
export function archiveShipped(name: EmulatorName): string {
  return packagePath("dist", "cores", `${name}.7z`);
}

export async function readCoreFiles(name: EmulatorName): Promise<CoreFiles> {
  const archive = readFileSync(isInstalled ? archiveShipped(name) : archiveInPackage(name));
  const key = contentKey(archive);
  const script = readCache(CACHE_SHELF, `${key}.js`);
  const wasm = readCache(CACHE_SHELF, `${key}.wasm`);
  if (script && wasm) return { script, wasm };
  const files = await extract(name, archive);
  writeCache(CACHE_SHELF, `${key}.js`, files.script);
  writeCache(CACHE_SHELF, `${key}.wasm`, files.wasm);
  return files;
}

async function extract(name: EmulatorName, archive: Uint8Array): Promise<CoreFiles> {
  const startSevenZip: SevenZipModuleFactory = require("7z-wasm");
  const sevenZip = await startSevenZip({ print() {}, printErr() {} });
  sevenZip.FS.writeFile("core.7z", archive);
  // 7-Zip makes its own exit status the process's.
  const { exitCode } = process;
  try {
    sevenZip.callMain(["x", "core.7z"]);
    return {
      script: sevenZip.FS.readFile(`${name}_libretro.js`),
      wasm: sevenZip.FS.readFile(`${name}_libretro.wasm`),
    };
  } catch (cause) {
    throw new Error(`The archive of ${name} is damaged. Run "npm ci".`, { cause });
  } finally {
    process.exitCode = exitCode;
  }
}
