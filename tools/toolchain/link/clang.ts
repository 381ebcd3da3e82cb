// Compiles C and assembly for either CPU.

import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { MEMORY } from "../../base/memory-map.js";
import { packagePath } from "../../base/paths.js";
import { runTool } from "./toolchain.js";

export type Cpu = "arm9" | "arm7";

const TARGETS = {
  arm9: ["--target=armv5te-none-eabi", "-mcpu=arm946e-s"],
  arm7: ["--target=armv4t-none-eabi", "-mcpu=arm7tdmi"],
};

const C_FLAGS = [
  "-std=gnu23",
  "-O3",
  "-ffreestanding",
  "-nostdinc",
  "-fomit-frame-pointer",
  "-ffunction-sections",
  "-fdata-sections",
  "-fno-unwind-tables",
  "-gline-tables-only",
  "-gdwarf-4",
  // One base register then reaches all of a module's variables.
  "-mllvm",
  "-arm-global-merge",
  "-Wno-int-to-pointer-cast",
  ...Object.entries(MEMORY).map(([name, address]) => `-D${name}=${address}`),
];

/**
 * "plain" is for C that was not lowered from Wasm, and leaves clang all of C's freedoms. "compact"
 * is for lowered code that is always in memory, and is better small than fast.
 */
export type Dialect = "lowered" | "compact" | "small" | "plain";

const LOWERED_FLAGS = [
  // Wasm's rules where C's differ: addresses wrap, 0 is one of them, and a loop may be endless.
  "-fno-strict-overflow",
  "-fno-delete-null-pointer-checks",
  "-fno-finite-loops",
  // Endless recursion must overflow the stack, as on Node, and not become a loop.
  "-fno-optimize-sibling-calls",
  // A lowered function has thousands of variables, and gotos past them all.
  "-Xclang",
  "-disable-lifetime-markers",
];

/** As small as -Os makes the menu, which then takes a frame longer to draw. */
const COMPACT_FLAGS = ["-O2", "-fno-unroll-loops", "-mllvm", "-inline-threshold=50"];

function clang(cpu: Cpu, name: string, text: string, flags: string[]): Promise<Uint8Array> {
  const common = ["-marm", "-mfloat-abi=soft", "-fdebug-compilation-dir=."];
  // Line tables must not say where the package lies: installs share their cache entries.
  const headers = [
    "-I",
    packagePath("crt0"),
    "-I",
    packagePath("crt0", "lowered"),
    `-fdebug-prefix-map=${packagePath("crt0")}=crt0`,
  ];
  const args = [...TARGETS[cpu], ...common, ...headers, ...flags, "-c", name];
  return runTool("clang", args, { [name]: text });
}

/** The headers of crt0/ and crt0/lowered/ can be included by name. `name` appears in line tables. */
export function compileC(
  cpu: Cpu,
  text: string,
  name = "module.c",
  dialect: Dialect = "lowered",
): Promise<Uint8Array> {
  const flags = {
    plain: [],
    lowered: LOWERED_FLAGS,
    small: [...LOWERED_FLAGS, "-Os"],
    compact: [...LOWERED_FLAGS, ...COMPACT_FLAGS],
  };
  return clang(cpu, name, text, [...C_FLAGS, ...flags[dialect]]);
}

/** The memory map's names are defined. */
export function assemble(cpu: Cpu, text: string, name = "module.s"): Promise<Uint8Array> {
  const map = Object.entries(MEMORY).map(([key, address]) => `-Wa,-defsym,${key}=${address}`);
  return clang(cpu, name, text, ["-g", "-gdwarf-4", ...map]);
}

export function compileCrt0File(cpu: Cpu, name: string): Promise<Uint8Array> {
  const text = readFileSync(packagePath("crt0", name), "utf8");
  return (name.endsWith(".s") ? assemble : compileC)(cpu, text, basename(name));
}
