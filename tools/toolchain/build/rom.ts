// What every ROM has in common: the core, a resident and the ARM7's program.

import { join } from "node:path";
import { contentKey, writeWhole } from "../../base/cache.js";
import { MEMORY } from "../../base/memory-map.js";
import { packagePath } from "../../base/paths.js";
import type { Linked } from "../link/index.js";
import { packRom } from "../pack/rom.js";
import type { Language } from "../typescript/dialect/declaration.js";
import { type BuiltModule, buildCore, type ModuleRequest } from "./module.js";
import { buildModules, type Progress } from "./pool.js";

export interface RomOptions {
  /** Up to three lines, for the menu that launches the ROM. */
  title?: string;
  /** The bytes of a 32x32 PNG file. */
  icon?: Uint8Array;
  /** The NitroFS files, by path with "/" between directories. */
  files?: Map<string, Uint8Array>;
  /** Checks the address and the alignment of every memory access. */
  debug?: boolean;
  /** Settles the language of the solvers' or the program's own file. */
  language?: Language;
  /** Leaves out array checks. */
  unchecked?: boolean;
  /** Collects garbage every few allocations, or before each, and overwrites what it frees. */
  gcStress?: boolean | "always";
  progress?: Progress;
}

export interface BuiltRom {
  rom: Uint8Array;
  /** The ELF file, with line tables, of the program or the only solver; else of the menu. */
  elf: Uint8Array;
  /** Those of all its modules, by name. */
  modules: Map<string, Uint8Array>;
  /** The files that it was built from. */
  sources: string[];
}

/** The parts of the ARM9 binary, by address. */
export type Layout = [address: number, bytes: Uint8Array][];

export interface Base {
  resident: Linked;
  modules: [name: string, elf: Uint8Array][];
  pack(layout: Layout, options: RomOptions): Uint8Array;
}

export const DEFAULT_TITLE = "Tinsel";
const BUILD_ID_BYTES = 8;

/** Builds the base, and beside it the overlays that are to run on it. */
export async function buildBase(
  name: "main" | "launcher",
  requests: ModuleRequest[] = [],
  progress?: Progress,
): Promise<{ base: Base; overlays: BuiltModule[] }> {
  const own: ModuleRequest[] = [
    { entry: packagePath("src", "menu", `${name}.ts`), role: "resident" },
    { entry: packagePath("src", "arm7", "main.ts"), role: "arm7" },
  ];
  const overlays = await buildModules([...requests, ...own], progress);
  const [resident, arm7] = overlays.splice(requests.length);
  const core = await buildCore();
  const pack = (layout: Layout, { title = DEFAULT_TITLE, icon, files }: RomOptions): Uint8Array => {
    const parts: Layout = [
      [MEMORY.CORE_ADDRESS, core.image],
      [MEMORY.RESIDENT_ADDRESS, resident.image],
      ...layout,
    ];
    const end = Math.max(...parts.map(([address, bytes]) => address + bytes.length));
    const arm9 = new Uint8Array(end - MEMORY.ARM9_ADDRESS);
    for (const [address, bytes] of parts) arm9.set(bytes, address - MEMORY.ARM9_ADDRESS);
    // The title and the icon move nothing that the DS reads, so they are no part of the id.
    const named = [...(files ?? [])].sort(([a], [b]) => (a < b ? -1 : 1));
    const key = contentKey(arm9, arm7.image, ...named.flat());
    const buildId = Buffer.from(key, "hex").subarray(0, BUILD_ID_BYTES);
    arm9.set(buildId, MEMORY.BUILD_ID_ADDRESS - MEMORY.ARM9_ADDRESS);
    return packRom({ arm9, arm7: arm7.image, title, icon, files, buildId });
  };
  const modules: Base["modules"] = [
    ["core", core.elf],
    ["resident", resident.elf],
    ["arm7", arm7.elf],
  ];
  return { base: { resident, modules, pack }, overlays };
}

/** Writes NAME.nds, with NAME.elf and the folder NAME.modules beside it. */
export function writeRom(path: string, { rom, elf, modules }: BuiltRom): void {
  const stem = path.replace(/\.nds$/i, "");
  writeWhole(path, rom);
  writeWhole(`${stem}.elf`, elf);
  for (const [name, bytes] of modules) {
    writeWhole(join(`${stem}.modules`, `${name.replaceAll("/", "-")}.elf`), bytes);
  }
}
