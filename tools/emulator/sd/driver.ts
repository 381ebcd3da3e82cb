// Builds the emulated card's DLDI driver, behind the cache.

import { readFileSync } from "node:fs";
import { contentKey, readCache, writeCache } from "../../base/cache.js";
import { packagePath } from "../../base/paths.js";
import { assemble } from "../../toolchain/link/clang.js";
import { Elf } from "../../toolchain/link/elf.js";
import { link } from "../../toolchain/link/index.js";

/** Where every DLDI driver is linked: no address of a DS, so a loader can tell what to move. */
const DRIVER_ADDRESS = 0xbf800000;
const SCRIPT = `SECTIONS { .text ${DRIVER_ADDRESS} : { *(.text) } .bss : { *(.bss) } }`;

/** `source` is a driver's assembly. The default is that of the emulated card. */
export async function buildDriver(
  source = readFileSync(packagePath("assets", "dldi", "emulated-card.s"), "utf8"),
): Promise<Uint8Array> {
  const key = contentKey(SCRIPT, source);
  const cached = readCache("dldi", key);
  if (cached) return cached;
  const elf = await link(SCRIPT, [await assemble("arm9", source, "driver.s")], []);
  const driver = new Elf(elf).image(DRIVER_ADDRESS);
  writeCache("dldi", key, driver);
  return driver;
}
