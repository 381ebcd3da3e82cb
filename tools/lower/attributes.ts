// Tells clang and the linker what they cannot see: what to inline, and what deserves the ITCM.

import type { WasmFunction } from "../wasm/module.js";
import type { Plan } from "./plan.js";

/** The allocator's and the arrays' slow paths, which would only bloat their callers. */
const SLOW_PATH =
  /^~lib\/(tinsel-ds\/runtime\/(heap\/makeRoom|collector\/(collectFrom|visit))|tinsel\/__renew)$/;
const RENDER = /\/render$/;
const SMALL_STANDARD_FUNCTION = /#(get:length|get:byteLength|__u?[gs]et)$/;

/** Returns a function's C attributes. They are macros of crt0/types.h. */
export function attributeChooser(plan: Plan): (target: WasmFunction) => string {
  const { functions, exports } = plan.module;
  const roots = [...exports.values()];
  const render = functions.find((target) => RENDER.test(target.name) && plan.isUsers(target));
  const solving = new Set([...roots, ...plan.graph.reachableFrom(roots, render?.index)]);
  return (target) => {
    const { index, name } = target;
    const places = plan.places(target);
    if (target === render) return "DRAWING NOINLINE";
    const isAccessor =
      Object.hasOwn(plan.aliasClasses, name) ||
      (places?.[0].file.origin === "standard" && SMALL_STANDARD_FUNCTION.test(name));
    if (isAccessor && !plan.recursive.has(index)) return "ACCESSOR";
    if (SLOW_PATH.test(name)) return "NOINLINE";
    return solving.has(index) ? "" : "DRAWING";
  };
}
