import { expect, test } from "vitest";
import { dataAddress, MEMORY, type Placement } from "../../tools/base/memory-map.js";
import { assemble } from "../../tools/toolchain/link/clang.js";
import { link, script } from "../../tools/toolchain/link/index.js";

const CORE_VECTORS = 0x20;
const CORE_RINGS = MEMORY.LOG_ADDRESS + 0x810;

/** Links a module of nothing but `bytes` of space in one section. */
async function linkSpace(name: string, section: string, bytes: number, map = {}) {
  const core = `.section .vectors, "ax"\n.global stack_limit\nstack_limit: .space ${CORE_VECTORS}`;
  const text = `
    ${name === "core" ? core : ""}
    .section ${section}
    .global _start, module_header
    _start: module_header: .space ${bytes}`;
  const data = name === "core" ? {} : { DATA_ADDRESS: dataAddress(name as Placement) };
  return link(script(name, { ...data, ...map }), [await assemble("arm9", text)], []);
}

test.each([
  [
    "The core outgrew its ITCM",
    "core",
    '.itcm, "ax"',
    MEMORY.OVERLAY_ITCM_ADDRESS - MEMORY.ITCM_ADDRESS - CORE_VECTORS,
  ],
  [
    "The core outgrew its RAM",
    "core",
    ".text",
    MEMORY.ROM_PATH_ADDRESS - MEMORY.CORE_ADDRESS - CORE_VECTORS,
  ],
  ["variables run into the DLDI stub", "core", ".bss", MEMORY.DLDI_ADDRESS - CORE_RINGS],
  [
    "under 64 KB of heap",
    "resident",
    ".data",
    MEMORY.OVERLAY_ADDRESS - 0x10000 - dataAddress("resident"),
  ],
  [
    "do not fit in the DS's 4 MB",
    "overlay",
    ".data",
    MEMORY.ARM9_ADDRESS + 0x380000 - 8 - dataAddress("overlay"),
  ],
  ["outgrew the 32 KB of shared WRAM", "arm7", ".bss", MEMORY.ARM7_END - dataAddress("arm7")],
])(
  "the linker says %j just past the limit, and not at it",
  async (message, name, section, room) => {
    await linkSpace(name, section, room);
    await expect(linkSpace(name, section, room + 8)).rejects.toThrow(message);
  },
);

test.each([
  ["The stack limit must be the first word", { STACK_LIMIT_ADDRESS: MEMORY.ITCM_END }],
  ["The modes' stacks overlap", { STACK_TOP: MEMORY.DTCM_END - 0x100 }],
])("the linker says %j of a wrong memory map", async (message, map) => {
  await expect(linkSpace("core", ".text", 4, map)).rejects.toThrow(message);
});
