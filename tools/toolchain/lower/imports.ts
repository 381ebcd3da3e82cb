// The imports that exist on the DS, with the C functions of crt0/lowered/native.h that stand for them.

import { unsupported, type WasmFunction } from "../wasm/module.js";

export interface Binding {
  name: string;
  /** It can end the module, and takes the site as its last argument. */
  stops?: boolean;
  /** It takes only this many of the arguments. */
  arity?: number;
}

const BINDINGS: Record<string, Binding> = {
  "env.abort": { name: "env_abort", stops: true, arity: 1 },
  "env.performance.now": { name: "env_performance_now" },
  "env.seed": { name: "env_seed" },
  "env.trace": { name: "log_trace" },
  "env.console.assert": { name: "log_assert" },
  "env.console.debug": { name: "log_message" },
  "env.console.error": { name: "log_message" },
  "env.console.info": { name: "log_message" },
  "env.console.log": { name: "log_message" },
  "env.console.warn": { name: "log_message" },
  "native.allowInterruptions": { name: "allow_interruptions" },
  "native.callDriver": { name: "call_driver" },
  "native.catching": { name: "native_catching" },
  "native.collectWithStack": { name: "native_collect_with_stack" },
  "native.flushDataCache": { name: "flush_data_cache" },
  "native.growHeap": { name: "native_grow_heap" },
  "native.halt": { name: "native_halt" },
  "native.heapEnd": { name: "native_heap_end" },
  "native.heapStart": { name: "native_heap_start" },
  "native.holdInterruptions": { name: "hold_interruptions" },
  "native.hostTime": { name: "native_host_time" },
  "native.jump": { name: "native_jump" },
  "native.loaderEntry": { name: "loader_entry" },
  "native.print": { name: "log_print" },
  "native.read8": { name: "native_read8" },
  "native.read16": { name: "native_read16" },
  "native.read32": { name: "native_read32" },
  "native.runDma": { name: "run_dma" },
  "native.runOverlay": { name: "native_run_overlay" },
  "native.sleep": { name: "native_sleep" },
  "native.stop": { name: "native_stop", stops: true },
  "native.unwindToCatch": { name: "unwind_to_catch" },
  "native.vblankCount": { name: "native_vblank_count" },
  "native.write8": { name: "native_write8" },
  "native.write16": { name: "native_write16" },
  "native.write32": { name: "native_write32" },
};

export function isBound(imported: string): boolean {
  return Object.hasOwn(BINDINGS, imported);
}

export function bindingOf({ imported = "" }: WasmFunction): Binding {
  if (isBound(imported)) return BINDINGS[imported];
  throw unsupported(`the import ${imported}`);
}
