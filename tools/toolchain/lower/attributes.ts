// Tells clang and the linker what they cannot see: what to inline, what to keep small, and what
// deserves the ITCM. The attributes are macros of crt0/types.h.

import type { WasmFunction, WasmModule } from "../wasm/module.js";
import type { Plan } from "./plan.js";

/** Slow paths, which would only bloat their callers. */
const SLOW_PATH =
  /^~lib\/(tinsel-ds\/runtime\/(heap\/(makeRoom|findRunOrCollect)|collector\/(collectFrom|visit|trace|considerWord))|tinsel\/__renew|array\/ensureCapacity)$/;
/** By convention, the method that enlarges one of our containers. */
const GROWTH = /^~lib\/tinsel-ds\/puzzle\/.*#grow\w*$/;
/** What times a solver and takes its answers runs once. */
const ONCE = /^~lib\/tinsel-ds\/runtime\/entry\/(__prepare|lap|ownTicks|finish|start)/;
/** Kept apart so that each can be placed in the ITCM by itself. */
const SOLVER_STEP = /\/(parse|part1|part2)$/;
const RENDER = /\/render$/;
/** It fills in default arguments, which inlining turns into constants. */
const DEFAULTS_STUB = /@varargs$/;
const SMALL_STANDARD_FUNCTION = /#(get:length|get:byteLength|__u?[gs]et)$/;

export function attributeChooser(plan: Plan): (target: WasmFunction) => string {
  const { functions, exports } = plan.module;
  const roots = [...exports.values()];
  const render = functions.find((target) => RENDER.test(target.name) && plan.isUsers(target));
  const rare = failingFunctions(plan.module);
  for (const { index, name } of functions) if (ONCE.test(name)) rare.add(index);
  const reached = (barriers: Set<number | undefined>): Set<number> =>
    new Set([...roots, ...plan.graph.reachableFrom(roots, barriers)]);
  const solving = reached(new Set([...rare, render?.index]));
  const running = reached(rare);

  return (target) => {
    const { index, name } = target;
    const places = plan.places(target);
    const settled = plan.javascript?.attributes(target);
    if (settled !== undefined) return settled;
    if (DEFAULTS_STUB.test(name) && !plan.recursive.has(index)) return "ACCESSOR";
    if (!places) return "";
    if (target === render) return "DRAWING NOINLINE";
    const isAccessor =
      Object.hasOwn(plan.aliasClasses, name) ||
      (places[0].file.origin === "standard" && SMALL_STANDARD_FUNCTION.test(name));
    if (isAccessor && !plan.recursive.has(index)) return "ACCESSOR";
    if (rare.has(index) || !running.has(index)) return "RARE";
    if (SLOW_PATH.test(name) || GROWTH.test(name)) return "NOINLINE";
    if (SOLVER_STEP.test(name) && plan.isUsers(target)) return "NOINLINE";
    return solving.has(index) ? "" : "DRAWING";
  };
}

/** Functions that lead straight to a trap or an input error, such as those that word the message. */
function failingFunctions({ functions }: WasmModule): Set<number> {
  const failing = new Set<number>();
  const fails = ({ body }: WasmFunction): boolean => {
    let depth = 0;
    for (const { name, args, signature } of body) {
      if (name === "loop" || name === "return") return false;
      if (name.startsWith("br") && args.includes(depth)) return false;
      if (signature) depth++;
      if (name === "end") depth--;
      if (depth === 0 && (name === "unreachable" || (name === "call" && failing.has(args[0]))))
        return true;
    }
    return false;
  };
  for (let before = -1; before !== failing.size; ) {
    before = failing.size;
    for (const target of functions) if (fails(target)) failing.add(target.index);
  }
  return failing;
}
