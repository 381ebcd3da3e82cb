// The facts about a whole module that lowering one of its functions depends on.

import type { SourcePlace } from "../../base/failure.js";
import type { TypeFacts } from "../compile/request.js";
import type { Instruction, WasmFunction, WasmModule } from "../wasm/module.js";
import { functionTitle, type Place, type Places } from "../wasm/places.js";
import { CallGraph } from "./call-graph.js";
import { ConstantTables } from "./constant-tables.js";
import { ArrayFacts } from "./facts/arrays.js";
import { Escapes } from "./facts/escapes.js";
import { type Flow, flowOf } from "./facts/flow.js";
import { bindingOf } from "./imports.js";
import { JavaScriptPlan } from "./javascript.js";
import { Sites } from "./sites.js";
import type { Variant } from "./variants.js";

/**
 * - direct: a Wasm address is a DS address, and only users' raw accesses are checked.
 * - checked: the same addresses, but every access is checked and may be misaligned.
 * - exact: Wasm's own memory, which starts at 0, at a place that crt0/lowered/exact-memory.h chooses.
 */
export type MemoryMode = "direct" | "checked" | "exact";

export interface LowerOptions {
  memory: MemoryMode;
  places?: Places;
  types?: TypeFacts;
}

const COLLECTION = "native.collectWithStack";
const TRAPPING = /^(unreachable|call_indirect|memory\.(copy|fill|init))$|\.(div_|rem_|trunc_f)/;

export class Plan {
  readonly graph: CallGraph;
  readonly sites: Sites;
  readonly javascript?: JavaScriptPlan;
  readonly tables: ConstantTables;
  readonly memory: MemoryMode;
  /** Every object is taken to be aligned, and to be of its declared type. */
  readonly trustsTypes: boolean;
  readonly aliasClasses: Record<string, string>;
  readonly recursive: Set<number>;
  /** Declarations that the functions turn out to need, by name. */
  readonly support = new Map<string, string>();
  /** Definitions that only one translation unit may have. */
  readonly jumpTables = new Map<string, string>();
  /** The variants that they turn out to call, by their names in C. */
  readonly variants = new Map<string, { target: WasmFunction; variant: Variant }>();
  /** These analyses are made only for AssemblyScript whose types can be trusted. */
  readonly flows: Flow[] = [];
  readonly arrays?: ArrayFacts;
  readonly #escapes?: Escapes;
  /** The setters of fields that hold arrays. */
  readonly arraySetters: Set<string>;
  readonly #places: (Place[] | undefined)[];
  readonly #anchors: Map<string, number[]>;
  readonly #takesSite = new Set<number>();

  constructor(
    readonly module: WasmModule,
    options: LowerOptions,
  ) {
    const { functions } = module;
    const javascript = options.types?.javascript;
    this.javascript = javascript && new JavaScriptPlan(module, javascript.compact);
    this.sites = new Sites(javascript?.sites);
    this.graph = new CallGraph(module);
    this.tables = new ConstantTables(module);
    this.memory = options.memory;
    this.trustsTypes = options.memory === "direct" && !options.types?.arePunned;
    this.aliasClasses = this.trustsTypes ? (options.types?.aliasClasses ?? {}) : {};
    this.#anchors = new Map(Object.entries(options.types?.anchors ?? {}));
    this.#places = functions.map((target) => options.places?.(target));
    this.recursive = new Set(
      functions.filter((f) => !javascript && this.graph.isRecursive(f)).map((f) => f.index),
    );
    this.arraySetters = new Set(options.types?.arraySetters);
    if (this.trustsTypes && options.types && !javascript) {
      this.flows = functions.map((target) => flowOf(module, target));
      this.arrays = new ArrayFacts(module, this.flows, this.aliasClasses);
      this.#escapes = new Escapes(module, this.flows, this.aliasClasses);
    }
    if (options.places) this.#findSiteTakers();
  }

  places({ index }: WasmFunction): Place[] | undefined {
    return this.#places[index];
  }

  /** Code inlined from a library does not make a function the library's. */
  isUsers(target: WasmFunction): boolean {
    return this.places(target)?.some(({ file }) => file.origin === "user") ?? false;
  }

  /**
   * A library function that can trap takes its caller's site as a last argument, so that a crash
   * names the user's line and not the library's. Once it is inlined, that costs nothing.
   */
  takesSite({ index }: WasmFunction): boolean {
    return this.#takesSite.has(index);
  }

  /** The locals to keep a copy of on the stack. A function that cannot allocate has none. */
  anchors(target: WasmFunction): number[] {
    const unchecked = this.#anchors.get(target.name) ?? [];
    const locals = [...new Set([...unchecked, ...(this.arrays?.locals(target) ?? [])])];
    if (locals.length === 0) return [];
    const reached = [...this.graph.reachableFrom([target.index])];
    const collects = reached.some((at) => this.module.functions[at].imported === COLLECTION);
    return collects ? locals : [];
  }

  /** The sizes of a function's objects that need no heap. Recursion keeps its frames small. */
  frameObjects(target: WasmFunction): Map<number, number> {
    return (!this.recursive.has(target.index) && this.#escapes?.frameObjects(target)) || new Map();
  }

  /** Each line of source that gave code, with its function. */
  functionLines(): Required<SourcePlace>[] {
    const owners = new Map<string, Required<SourcePlace>>();
    for (const target of this.module.functions) {
      const title = functionTitle(target.name);
      for (const { file, line } of new Set(this.places(target))) {
        const key = `${file.name}:${line}`;
        if (!owners.has(key)) owners.set(key, { function: title, file: file.name, line });
      }
    }
    return [...owners.values()];
  }

  #findSiteTakers(): void {
    const { functions, exports, tables } = this.module;
    const calledFromOutside = new Set([...exports.values(), ...tables.flat()]);
    const mayTrap = (instruction: Instruction): boolean =>
      TRAPPING.test(instruction.name) ||
      (this.memory === "checked" && /\.(load|store)/.test(instruction.name)) ||
      (instruction.name === "call" && this.#takesSite.has(instruction.args[0]));
    const takes = (target: WasmFunction): boolean | undefined => {
      if (target.imported) return bindingOf(target).stops;
      if (this.javascript || this.isUsers(target) || calledFromOutside.has(target.index))
        return false;
      return this.recursive.has(target.index) || target.body.some(mayTrap);
    };
    for (let before = -1; before !== this.#takesSite.size; ) {
      before = this.#takesSite.size;
      for (const target of functions) {
        if (!this.takesSite(target) && takes(target)) this.#takesSite.add(target.index);
      }
    }
  }
}
