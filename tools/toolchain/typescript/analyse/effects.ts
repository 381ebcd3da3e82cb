// Which operations can change an object, an array or a shared variable.

import {
  type Func,
  type KernelFunction,
  keyName,
  type Operation,
  type Statement,
} from "../ir/nodes.js";
import { eachSet, someStatement } from "../ir/walk.js";
import type { Calls } from "./calls.js";

const HARMLESS_FILES =
  /\/js\/(fast\/(conversion|hoisted)|kernel\/(math\/|conversion|arithmetic|number|text|exceptions))/;
const HARMLESS_FUNCTIONS =
  /^(is[A-Z]\w*|lengthOf|itemAt|iteratesPlainly|canClone|cloneObject|newEmptyObject|hasProperty|stillHas|throw\w+|initializedThis)$/;
/** What a conversion calls. */
const CONVERTERS = new Set(["valueOf", "toString", "@@toPrimitive"]);
/** With these a program can make accessors that are not written as such. */
const DEFINERS = /^(defineProperty|defineProperties|create|__define[GS]etter__)$/;

export class Effects {
  /** Whether reading a property, or converting a value, never changes anything. */
  readonly isQuiet: boolean;
  readonly #readOnly = new Map<Func, boolean>();

  constructor(
    functions: Func[],
    { known }: Calls,
    readonly assignsShared: (statement: Statement) => boolean,
  ) {
    let isQuiet = !functions.some(
      ({ title, place }) => place.role === "library" && DEFINERS.test(title.split(".")[1] ?? ""),
    );
    for (const fn of functions.filter(({ place }) => place.role !== "library")) {
      eachSet(fn.body, ({ value: { op, args, keys = [], kernel } }) => {
        const name = (kernel as KernelFunction | undefined)?.name;
        const isStore = op === "put" || op === "define" || name === "defineMember";
        const implicit = [
          ...(name === "defineAccessor"
            ? args.slice(2, 4).filter(({ kind }) => kind === "variable")
            : []),
          ...(isStore && CONVERTERS.has(keyName(args[1]) ?? "") ? [args[2]] : []),
          ...args.filter((_, index) => CONVERTERS.has(keys[index])),
        ];
        const hidesName =
          op !== "get" &&
          op !== "method" &&
          args.some(
            (each, index) => CONVERTERS.has(keyName(each) ?? "") && !(isStore && index === 1),
          );
        isQuiet &&=
          !hidesName &&
          implicit.every((each) => known.has(each) && this.#isReadOnly(known.get(each) as Func));
      });
    }
    this.isQuiet = isQuiet;
  }

  #isReadOnly(fn: Func): boolean {
    if (!this.#readOnly.has(fn)) {
      this.#readOnly.set(fn, false);
      const changes = (statement: Statement): boolean =>
        statement.kind === "coroutine" ||
        this.assignsShared(statement) ||
        (statement.kind === "set" && this.mayChange(statement.value));
      this.#readOnly.set(fn, !someStatement(fn.body, changes));
    }
    return this.#readOnly.get(fn) as boolean;
  }

  /** In a quiet program. */
  mayChange({ op, fn, kernel }: Operation): boolean {
    if (op === "call") return !fn || !this.#isReadOnly(fn);
    if (op !== "kernel") return /^(put|tryPut|define|callList|construct)/.test(op);
    const { specifier, name } = kernel as KernelFunction;
    return !HARMLESS_FILES.test(specifier) && !HARMLESS_FUNCTIONS.test(name);
  }
}
