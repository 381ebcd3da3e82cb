// Finds the objects that cannot outlive the function that makes them, and so can lie in its stack
// frame, where clang turns their fields into registers. Such an object is only held in locals,
// passed to functions, compared, and used for its fields. Nothing else can see its address.

import type { WasmFunction, WasmModule } from "../../wasm/module.js";
import type { Flow } from "./flow.js";

const MAX_OBJECT_BYTES = 64;
const MAX_FRAME_BYTES = 256;
const ALLOCATOR = "~lib/tinsel/__new";
/** Not the standard library's: the collector is quicker when it knows what their buffers hold. */
const CONSTRUCTOR = /^(?!~lib\/(?!tinsel-ds\/))(.*#constructor)(@varargs)?$/;
const FIELD_ACCESSOR = /#[gs]et:[^#]+$/;
const ONLY_LOOKS = new Set(["i32.eqz", "i32.eq", "i32.ne", "if", "drop"]);

/** What a function may do with an object, from best to worst. */
const KEPT = 0;
const RETURNED = 1;
const ESCAPED = 2;

export class Escapes {
  readonly #module: WasmModule;
  readonly #flows: Flow[];
  readonly #aliasClasses: Record<string, string>;
  /** The parameters asked about so far, each taken to be harmless until it is seen not to be. */
  readonly #fates = new Map<string, { target: WasmFunction; local: number; fate: number }>();

  constructor(module: WasmModule, flows: Flow[], aliasClasses: Record<string, string>) {
    this.#module = module;
    this.#flows = flows;
    this.#aliasClasses = aliasClasses;
  }

  /** The sizes of the objects that can lie in the frame, by the position of the constructor's call. */
  frameObjects(target: WasmFunction): Map<number, number> {
    const objects = new Map<number, number>();
    let room = MAX_FRAME_BYTES;
    for (const [position, { name, args }] of target.body.entries()) {
      const bytes = name === "call" ? this.#objectBytes(args[0]) : undefined;
      if (bytes === undefined || bytes > Math.min(room, MAX_OBJECT_BYTES)) continue;
      // A constructor allocates when it is given null for `this`.
      const receiver = this.#flows[target.index].inputs[position][0];
      if (target.body[receiver]?.bits !== 0n || !this.#staysIn(target, receiver)) continue;
      objects.set(position, bytes);
      room -= bytes;
    }
    return objects;
  }

  #objectBytes(callee: number): number | undefined {
    const { functions } = this.#module;
    const proper = CONSTRUCTOR.exec(functions[callee].name)?.[1];
    const body = proper && functions.find(({ name }) => name === proper)?.body;
    if (!body) return undefined;
    const call = body.findIndex(
      ({ name, args }, at) =>
        name === "call" &&
        functions[args[0]].name === ALLOCATOR &&
        body[at + 1].name === "local.set" &&
        body[at + 1].args[0] === 0,
    );
    const size = body[call - 2]?.bits;
    return size === undefined ? undefined : Number(size);
  }

  #staysIn(target: WasmFunction, value: number): boolean {
    for (let isSettled = false; ; ) {
      const asked = this.#fates.size;
      const fate = this.#follow(target, [value], true);
      if (fate !== KEPT || (isSettled && asked === this.#fates.size)) return fate === KEPT;
      isSettled = true;
      for (const entry of this.#fates.values()) {
        if (entry.fate === ESCAPED) continue;
        const found = this.#follow(entry.target, readsOf(entry.target, entry.local), false);
        if (found !== entry.fate) isSettled = false;
        entry.fate = found;
      }
    }
  }

  #fateOf(target: WasmFunction, local: number): number {
    if (target.imported) return ESCAPED;
    const isAccessor =
      Object.hasOwn(this.#aliasClasses, target.name) && FIELD_ACCESSOR.test(target.name);
    if (isAccessor) return local === 0 ? KEPT : ESCAPED;
    const key = `${target.index} ${local}`;
    const entry = this.#fates.get(key) ?? { target, local, fate: KEPT };
    this.#fates.set(key, entry);
    return entry.fate;
  }

  /** In its owner, an object made in a loop must be gone when the next takes its place. */
  #follow(target: WasmFunction, values: number[], isOwner: boolean): number {
    const { inputs, users, results } = this.#flows[target.index];
    const holders = new Set(values);
    let worst = KEPT;
    for (const value of holders) {
      for (const user of users[value]) {
        const { name, args } = target.body[user];
        if (name === "call") {
          const fate = this.#fateOf(this.#module.functions[args[0]], inputs[user].indexOf(value));
          if (fate === ESCAPED) return ESCAPED;
          if (fate === RETURNED) holders.add(user);
        } else if (name === "local.set" || name === "local.tee") {
          if (isOwner && !this.#isAssignedOnce(target, args[0])) return ESCAPED;
          for (const read of [user, ...readsOf(target, args[0])]) holders.add(read);
        } else if (results.includes(value) && (name === "return" || name === "end")) {
          worst = RETURNED;
        } else if (!ONLY_LOOKS.has(name) && !(name === "br_if" && inputs[user].length === 1)) {
          return ESCAPED;
        }
      }
    }
    return worst;
  }

  /** Whether every read of a local sees the latest value of its only assignment. */
  #isAssignedOnce(target: WasmFunction, local: number): boolean {
    const { earlyReads } = this.#flows[target.index];
    const writes = target.body.filter(
      ({ name, args }) => (name === "local.set" || name === "local.tee") && args[0] === local,
    );
    return (
      local >= target.signature.params.length &&
      writes.length === 1 &&
      !readsOf(target, local).some((read) => earlyReads.has(read))
    );
  }
}

function readsOf({ body }: WasmFunction, local: number): number[] {
  return body.flatMap(({ name, args }, at) =>
    name === "local.get" && args[0] === local ? at : [],
  );
}
