// What differs in a module that the front end made from standard TypeScript. Its code says where it
// is in a variable, so no function takes a site. Its calls through the table are never wrong.

import type { Instruction, WasmFunction, WasmModule } from "../wasm/module.js";
import { CallGraph } from "./call-graph.js";
import { cGlobalName } from "./variables.js";

const RUNTIME = "~lib/tinsel-ds/js/";
const SITE_VARIABLE = `${RUNTIME}layout/call/currentSite`;
/** These lead back into the kernel, but never deeply. */
const SHALLOW =
  /\/js\/kernel\/(exceptions\/|functions\/completeFunction$|shapes\/(makeDictionary|makePrototype)$)/;

/** Files of the runtime that no hot loop spends its time in. */
const SELDOM_RUN =
  /^~lib\/tinsel-ds\/(runtime\/(notes|settings|printing|laps)\/|js\/kernel\/(classes|start|radix-text|decimal-expansion|digits-to-number|reflection)\/|js\/kernel\/(shapes\/(moveToTable|makeDictionary|adopt|newShape)|functions\/completeFunction|own\/(refuseChange|addLocks|putOwn)|objects\/(changePrototype|toObject)|properties\/assignLength|lookup\/(forget|open)Lookups)$)/;

export function isKernel({ name }: WasmFunction): boolean {
  return name.startsWith(RUNTIME);
}

export function isFastPath({ name }: WasmFunction): boolean {
  return name.startsWith(`${RUNTIME}fast/`);
}

function isInline(target: WasmFunction): boolean {
  return isFastPath(target) || target.name.startsWith(`${RUNTIME}layout/`);
}

function isCompiled({ name, imported }: WasmFunction): boolean {
  return !imported && name.startsWith("__program/");
}

export class JavaScriptPlan {
  /** The C for the site that the program last said it was at. */
  readonly site: string;
  readonly #direct: CallGraph;
  readonly #compact: Set<string>;

  constructor(module: WasmModule, compact: string[]) {
    const { functions, globals } = module;
    const index = globals.findIndex(({ name }) => name === SITE_VARIABLE);
    this.site = index < 0 ? "0" : `${cGlobalName(globals[index], index)}.value`;
    this.#compact = new Set(compact);
    this.#direct = new CallGraph(
      module,
      ({ name, args }) => name === "call" && !SHALLOW.test(functions[args[0]].name),
    );
  }

  /** Recursion that is not by direct calls alone must pass through the table. */
  mayRecurse(caller: WasmFunction, instruction: Instruction): boolean {
    return instruction.name === "call_indirect" || this.#direct.mayRecurse(caller, instruction);
  }

  /** Gives undefined for a function that is neither compiled code nor its runtime. */
  attributes(target: WasmFunction): string | undefined {
    if (isInline(target)) return "ACCESSOR";
    if (isCompiled(target)) {
      if (target.name.endsWith("shared")) return "NOINLINE";
      if (target.name.endsWith("miss")) return "RARE NOINLINE";
      return this.#compact.has(target.name) ? "COMPACT" : "";
    }
    if (SELDOM_RUN.test(target.name)) return "COMPACT";
    if (!target.name.startsWith(RUNTIME)) return undefined;
    return target.name.includes("/kernel/exceptions/") ? "RARE NOINLINE" : "";
  }
}
