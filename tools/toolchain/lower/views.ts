// A new typed array and its elements are two blocks, and variants.ts counts on their lying side by
// side. The constructor reserves room for both, but AssemblyScript allocates `this` before any
// statement can run. So that call is moved up here, to just before the first allocation.

import type { WasmFunction } from "../wasm/module.js";
import type { Emitter } from "./emitter.js";
import { cFunctionName } from "./names.js";

const CONSTRUCTOR = /^~lib\/typedarray\/\w+#constructor$/;
const RESERVE = "~lib/tinsel/__reserveView";
const ALLOCATOR = "~lib/tinsel/__new";

/** Call this before lowering any direct call. Returns whether that call is to be left out. */
export function moveReservation(out: Emitter, callee: WasmFunction): boolean {
  const { plan, target } = out;
  if (!CONSTRUCTOR.test(target.name)) return false;
  if (callee.name !== ALLOCATOR) return callee.name === RESERVE;
  const { functions } = plan.module;
  const call = target.body.findIndex(
    ({ name, args }) => name === "call" && functions[args[0]].name === RESERVE,
  );
  const reserve = functions[target.body[call].args[0]];
  const elementShift = target.body[call - 1].bits;
  const site = plan.takesSite(reserve) ? `, ${out.site}` : "";
  out.write(`${cFunctionName(reserve)}(l1, ${elementShift}${site});`);
  return false;
}
