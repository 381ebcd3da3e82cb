// linker/memory-map.json, from which TypeScript, C, assembly and the linker all take their numbers.

import { readFileSync } from "node:fs";
import { packagePath } from "./paths.js";

type Name =
  | "ITCM_ADDRESS"
  | "STACK_LIMIT_ADDRESS"
  | "OVERLAY_ITCM_ADDRESS"
  | "ITCM_END"
  | "ARM9_ADDRESS"
  | "CORE_ADDRESS"
  | "ROM_PATH_ADDRESS"
  | "BUILD_ID_ADDRESS"
  | "CARTRIDGE_POINTER_ADDRESS"
  | "REPORT_ADDRESS"
  | "PROFILE_ADDRESS"
  | "LOG_ADDRESS"
  | "DLDI_ADDRESS"
  | "RESIDENT_ADDRESS"
  | "OVERLAY_ADDRESS"
  | "DTCM_ADDRESS"
  | "STACK_TOP"
  | "DTCM_END"
  | "INPUT_MAILBOX_ADDRESS"
  | "ARM7_REQUEST_ADDRESS"
  | "ARM7_ADDRESS"
  | "ARM7_END";

const rows: Record<Name, [address: string, purpose: string]> = JSON.parse(
  readFileSync(packagePath("linker", "memory-map.json"), "utf8"),
);

export const MEMORY = Object.fromEntries(
  Object.entries(rows).map(([name, [address]]) => [name, Number(address)]),
) as Record<Name, number>;

/** Where a module runs: as an overlay, as the resident that launches overlays, or on the ARM7. */
export type Placement = "overlay" | "resident" | "arm7";

/** An ARM9 module opens with a header of this size, and the ARM7's with its crt0. */
const PREFIX_BYTES = { overlay: 0x20, resident: 0x20, arm7: 0x200 };

export function imageAddress(placement: Placement): number {
  const { OVERLAY_ADDRESS, RESIDENT_ADDRESS, ARM7_ADDRESS } = MEMORY;
  return { overlay: OVERLAY_ADDRESS, resident: RESIDENT_ADDRESS, arm7: ARM7_ADDRESS }[placement];
}

/** Where the module's Wasm data lies. A Wasm address is a DS address. */
export function dataAddress(placement: Placement): number {
  return imageAddress(placement) + PREFIX_BYTES[placement];
}
