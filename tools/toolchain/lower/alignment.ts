// Decides how far a memory access can be trusted. The ARM9 rotates a misaligned load and rounds a
// misaligned store's address down, both silently, and alignment hints in Wasm promise nothing.

import type { Emitter } from "./emitter.js";

/**
 * - aligned: one instruction.
 * - unaligned: tests the address, and goes byte by byte if it must.
 * - checked: that, after making sure that the address is the module's to use.
 */
export type Trust = "aligned" | "unaligned" | "checked";

/** Standard files that reach only fields, elements and tables, or test the alignment first. */
const ALIGNED_FILES =
  /^std\/(array|arraybuffer|staticarray|typedarray|map|set|function|rt|math|util\/(math|sort|hash|casemap))\.ts$/;
/** These reach single characters in place, but pairs of them anywhere. */
const TEXT_FILES = /^std\/(string|util\/(string|number|uri))\.ts$/;
/** These work on bytes at an address that the caller chose. */
const ENCODERS = /\/String\.UTF(8|16)\./;
/** It reads the stack, which no check would allow. */
const STACK_SCANNER = "src/runtime/collector.ts";

export function trustOf(out: Emitter, bytes: number, hintedBytes: number): Trust {
  const file = out.place?.file;
  if (file?.origin === "library" && file.name === STACK_SCANNER) return "aligned";
  if (out.plan.memory !== "direct") return "checked";
  const readsFunctionIndex = out.target.body[out.position + 1].name === "call_indirect";
  if (readsFunctionIndex) return "aligned";
  if (file?.origin === "user") return "checked";
  if (bytes === 1) return "aligned";
  if (!out.plan.trustsTypes && file?.origin !== "library") return "unaligned";
  if (!file) return "aligned";
  if (hintedBytes < bytes) return "unaligned";
  if (file.origin === "library" || ALIGNED_FILES.test(file.name)) return "aligned";
  const isCharacter = bytes === 2 && TEXT_FILES.test(file.name) && !ENCODERS.test(out.target.name);
  return isCharacter ? "aligned" : "unaligned";
}
