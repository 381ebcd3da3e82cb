// The third stage: C to an ELF file and its image, through clang, lld and our linker scripts.

import { readFileSync } from "node:fs";
import { dataAddress, imageAddress, MEMORY, type Placement } from "../../base/memory-map.js";
import { packagePath } from "../../base/paths.js";
import { compileC, compileCrt0File, type Dialect } from "./clang.js";
import { Elf } from "./elf.js";
import { runTool } from "./toolchain.js";

export interface Linked {
  elf: Uint8Array;
  /** What is loaded at the module's address. */
  image: Uint8Array;
}

/** What every ARM9 module is linked against. */
export interface Core extends Linked {
  /** Object files, of which each module takes the functions that it calls. */
  support: Uint8Array[];
}

const CORE_FILES = [
  "arm9.s",
  "vectors.s",
  "guard.s",
  "copy.s",
  "divide.s",
  "dldi.s",
  "reset.c",
  "core.c",
  "driver.c",
  "loader.c",
];
const SUPPORT_FILES = [
  "lowered/trap.c",
  "lowered/log.c",
  "lowered/float.c",
  "lowered/quick-float.s",
  "lowered/catch.s",
  "lowered/shifts.s",
];

export async function linkCore(): Promise<Core> {
  const compileAll = (names: string[]): Promise<Uint8Array[]> =>
    Promise.all(names.map((name) => compileCrt0File("arm9", name)));
  const [objects, support] = await Promise.all([CORE_FILES, SUPPORT_FILES].map(compileAll));
  const elf = await link(script("core"), objects, []);
  return { elf, image: new Elf(elf).image(MEMORY.CORE_ADDRESS), support };
}

/** `c` is a whole translation unit, with a MODULE_HEADER unless it is the ARM7's. */
export async function linkModule(
  c: string,
  placement: Placement,
  core: Core,
  dialect: Dialect = placement === "overlay" ? "lowered" : "compact",
): Promise<Linked> {
  const isArm7 = placement === "arm7";
  return linkObjects(
    [await compileC(isArm7 ? "arm7" : "arm9", c, "module.c", dialect)],
    placement,
    core,
  );
}

/** The first objects are the first to get the ITCM. `symbols` are addresses that they refer to. */
export async function linkObjects(
  own: Uint8Array[],
  placement: Placement,
  core: Core,
  symbols: Record<string, number> = {},
): Promise<Linked> {
  const isArm7 = placement === "arm7";
  const objects = isArm7 ? [await compileCrt0File("arm7", "arm7.s")] : core.support;
  const text = script(placement, { DATA_ADDRESS: dataAddress(placement) });
  const flags = ["--gc-sections", "--enable-non-contiguous-regions"];
  const defined = Object.entries(symbols)
    .map(([name, address]) => `${name} = ${address};\n`)
    .join("");
  const elf = await link(
    text + defined + (isArm7 ? "" : coreFunctions(core)),
    [...own, ...objects],
    flags,
  );
  return { elf, image: new Elf(elf).image(imageAddress(placement)) };
}

/** The core's addresses, for a module that does not define the same names itself. */
function coreFunctions({ elf }: Core): string {
  const shared = new Elf(elf).symbols().filter((s) => s.isFunction || s.name === "vblank_count");
  return shared.map(({ name, address }) => `PROVIDE(${name} = ${address});\n`).join("");
}

/** A script with the memory map's names filled in, outside its comments and messages. */
export function script(name: string, more: Record<string, number> = {}): string {
  const numbers: Record<string, number> = { ...MEMORY, ...more };
  const text = readFileSync(packagePath("linker", `${name}.ld`), "utf8");
  return text.replace(/"[^"]*"|\w+/g, (word) =>
    Object.hasOwn(numbers, word) ? `${numbers[word]}` : word,
  );
}

export function link(text: string, objects: Uint8Array[], flags: string[]): Promise<Uint8Array> {
  const files = Object.fromEntries(objects.map((object, index) => [`${index}.o`, object]));
  const args = ["-T", "script.ld", "--nmagic", "--threads=1", ...flags, ...Object.keys(files)];
  return runTool("ld.lld", args, { ...files, "script.ld": text });
}
