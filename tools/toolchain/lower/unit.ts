// Wraps a lowered module in the head and the tail that make it a whole translation unit.

import { dataAddress, type Placement } from "../../base/memory-map.js";
import type { WasmModule } from "../wasm/module.js";
import type { Lowered } from "./index.js";
import { cIdentifier, cString } from "./names.js";
import { staticData } from "./static-data.js";

export function unitHead(placement: Placement): string {
  return `#define ${placement.toUpperCase()}\n#include "lowered.h"`;
}

export function translationUnit(
  module: WasmModule,
  lowered: Lowered,
  placement: Placement,
): string {
  const data = staticData(module, dataAddress(placement));
  return [
    unitHead(placement),
    lowered.c,
    '#line 1 "module.c"',
    `SECTION(".wasm_data") u8 static_data[${Math.max(data.length, 1)}] = ${cString(data)};`,
    ...[...lowered.exports].map(
      ([name, target]) => `#define EXPORT${cIdentifier(`_${name}`)} ${target}`,
    ),
    `#include "${placement === "arm7" ? "arm7-module.h" : "module.h"}"`,
    "",
  ].join("\n");
}
