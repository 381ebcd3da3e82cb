// The emulators neither enforce the MPU nor keep caches, so the crt0's settings are read back from
// CP15 and judged here by the console's rules.

import { expect, test } from "vitest";
import { MEMORY } from "../../tools/base/memory-map.js";
import { awaitRun } from "../../tools/test/index.js";
import { buildFromC } from "../../tools/toolchain/build/module.js";
import { packProgram } from "../../tools/toolchain/build/program.js";
import { bootDirty } from "./loader.js";

const REGIONS = [0, 1, 2, 3, 4, 5, 6, 7];
const CP15: Record<string, string> = {
  control: "c1, c0, 0",
  dataCached: "c2, c0, 0",
  codeCached: "c2, c0, 1",
  writeBack: "c3, c0, 0",
  dataRights: "c5, c0, 2",
  codeRights: "c5, c0, 3",
  dtcm: "c9, c1, 0",
  ...Object.fromEntries(REGIONS.map((number) => [`region${number}`, `c6, c${number}, 0`])),
};
const DUMP = 0x02100000;
const PROGRAM = `#include "core.h"
static void run(u32) {
${Object.values(CP15)
  .map((name, index) => `__asm__("mrc p15, 0, %0, ${name}" : "=r"(((u32*)${DUMP})[${index}]));`)
  .join("\n")}
}
MODULE_HEADER(run, nullptr);`;

const MPU_CACHES_AND_TCMS = (1 << 0) | (1 << 2) | (1 << 12) | (1 << 16) | (1 << 18);
const RIGHTS: Record<number, string> = { 0: "", 3: "read write", 6: "read" };

type Registers = Record<string, number>;

function span(register: number): { base: number; size: number } {
  return { base: register - (register % 0x1000), size: 2 ** (((register >> 1) & 31) + 1) };
}

/** What the highest region that holds the address allows. */
function accessAt(cp15: Registers, address: number): string {
  const number = REGIONS.findLast((each) => {
    const { base, size } = span(cp15[`region${each}`]);
    return cp15[`region${each}`] & 1 && address >= base && address < base + size;
  });
  if (number === undefined) return "";
  const rights = (name: string) => RIGHTS[(cp15[name] >> (4 * number)) & 15];
  const has = (name: string) => (cp15[name] >> number) & 1;
  const words = [
    rights("dataRights"),
    rights("codeRights") && "run",
    (has("dataCached") || has("codeCached")) && "cached",
    has("writeBack") && "buffered",
  ];
  return words.filter(Boolean).join(" ");
}

test("every address in use has the rights and the caching that a console needs", async () => {
  const ds = await bootDirty((await packProgram(await buildFromC(PROGRAM))).rom, "melonds");
  expect(awaitRun(ds, 2)).toBe(true);
  const cp15 = Object.fromEntries(
    Object.keys(CP15).map((name, index) => [name, ds.readU32(DUMP + 4 * index)]),
  );
  expect(cp15.control & MPU_CACHES_AND_TCMS).toBe(MPU_CACHES_AND_TCMS);
  expect(cp15.dtcm).toBe(MEMORY.DTCM_ADDRESS + 0x0a);
  for (const number of REGIONS) {
    const { base, size } = span(cp15[`region${number}`]);
    expect(base % size, `the alignment of region ${number}`).toBe(0);
  }

  const needs: [string, number, number, string][] = [
    ["vectors, and null pointers", 0, 0x1000, "run"],
    ["ITCM", MEMORY.ITCM_ADDRESS, MEMORY.ITCM_END, "read write run"],
    ["main RAM", MEMORY.ARM9_ADDRESS, MEMORY.DTCM_ADDRESS, "read write run cached buffered"],
    ["DTCM", MEMORY.DTCM_ADDRESS, MEMORY.DTCM_END, "read write"],
    ["the mailbox and the header", MEMORY.INPUT_MAILBOX_ADDRESS, 0x03000000, "read write"],
    ["registers and video memory", 0x04000000, 0x07000800, "read write"],
    ["a flashcart in Slot-2", 0x08000000, 0x0a010000, "read write"],
  ];
  for (const [name, start, end, access] of needs) {
    const found = new Set<string>();
    for (let page = start; page < end; page += 0x1000) found.add(accessAt(cp15, page));
    expect([...found], name).toEqual([access]);
  }
});
