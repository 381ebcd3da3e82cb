import { newObject, newSymbol } from "../kernel/objects";
import { describe, describeSymbol } from "../language/describe";
import { setTag } from "../language/iterator";
import { slot, symbolDescription } from "../layout/object";
import { Value } from "../layout/types";
import { hasKind, Kind } from "../layout/value";

/** The symbols of `Symbol.for`. */
export const registry: Record<string, symbol> = newObject(null);

function thisSymbol(receiver: Value, member: string): symbol {
  const value = hasKind(receiver, Kind.Wrapper) ? slot(receiver, 0) : receiver;
  if (typeof value === "symbol") return value;
  throw new TypeError(`Symbol.prototype${member} requires that 'this' be a Symbol`);
}

/**
 * @intrinsic Symbol
 * @callable
 */
export class SymbolBuiltin {
  static readonly asyncIterator = Symbol.asyncIterator;
  static readonly hasInstance = Symbol.hasInstance;
  static readonly isConcatSpreadable = Symbol.isConcatSpreadable;
  static readonly iterator = Symbol.iterator;
  static readonly match = Symbol.match;
  static readonly matchAll = Symbol.matchAll;
  static readonly replace = Symbol.replace;
  static readonly search = Symbol.search;
  static readonly species = Symbol.species;
  static readonly split = Symbol.split;
  static readonly toPrimitive = Symbol.toPrimitive;
  static readonly toStringTag = Symbol.toStringTag;
  static readonly unscopables = Symbol.unscopables;

  static {
    setTag(SymbolBuiltin.prototype, "Symbol");
  }

  constructor(description: Value = undefined) {
    if (new.target !== undefined) throw new TypeError("Symbol is not a constructor");
    return newSymbol(description === undefined ? undefined : `${description}`);
  }

  static for(key: Value): symbol {
    const description = `${key}`;
    registry[description] ??= newSymbol(description);
    return registry[description];
  }

  static keyFor(symbol: Value): string | undefined {
    if (typeof symbol !== "symbol") throw new TypeError(`${describe(symbol)} is not a symbol`);
    const description = symbolDescription(symbol);
    return registry[description] === symbol ? description : undefined;
  }

  get description(): string | undefined {
    return symbolDescription(thisSymbol(this, ".description"));
  }

  toString(): string {
    return describeSymbol(thisSymbol(this, ".toString"));
  }

  valueOf(): symbol {
    return thisSymbol(this, ".valueOf");
  }

  [Symbol.toPrimitive](_hint: string): symbol {
    return thisSymbol(this, " [ @@toPrimitive ]");
  }
}
