// WeakMap and WeakSet. They keep what they hold alive, which a program cannot tell.

import {
  collectionDelete,
  collectionHas,
  mapGet,
  mapSet,
  newCollection,
  setAdd,
} from "../../kernel/collections";
import { prototypeFor } from "../../kernel/functions";
import { requireKind } from "../../language/checks";
import { setTag } from "../../language/iterator";
import { Thing, Value } from "../../layout/types";
import { isObject, Kind } from "../../layout/value";
import { fillMap, fillSet } from "./filling";

function requireMortal(value: Value, message: string): void {
  if (isObject(value) || (typeof value === "symbol" && Symbol.keyFor(value) === undefined)) return;
  throw new TypeError(message);
}

export class WeakMapBuiltin {
  static {
    setTag(WeakMapBuiltin.prototype, "WeakMap");
  }

  constructor(entries: Value) {
    const prototype = prototypeFor(new.target, WeakMapBuiltin.prototype);
    return fillMap(newCollection(prototype, Kind.WeakMap), entries);
  }

  get(key: Value): Value {
    requireKind(this, Kind.WeakMap, "WeakMap.prototype.get");
    return mapGet(this, key);
  }

  set(key: Value, value: Value): Thing {
    requireKind(this, Kind.WeakMap, "WeakMap.prototype.set");
    requireMortal(key, "Invalid value used as weak map key");
    return mapSet(this, key, value);
  }

  has(key: Value): boolean {
    requireKind(this, Kind.WeakMap, "WeakMap.prototype.has");
    return collectionHas(this, key);
  }

  delete(key: Value): boolean {
    requireKind(this, Kind.WeakMap, "WeakMap.prototype.delete");
    return collectionDelete(this, key);
  }
}

export class WeakSetBuiltin {
  static {
    setTag(WeakSetBuiltin.prototype, "WeakSet");
  }

  constructor(items: Value) {
    const prototype = prototypeFor(new.target, WeakSetBuiltin.prototype);
    return fillSet(newCollection(prototype, Kind.WeakSet), items);
  }

  add(key: Value): Thing {
    requireKind(this, Kind.WeakSet, "WeakSet.prototype.add");
    requireMortal(key, "Invalid value used in weak set");
    return setAdd(this, key);
  }

  has(key: Value): boolean {
    requireKind(this, Kind.WeakSet, "WeakSet.prototype.has");
    return collectionHas(this, key);
  }

  delete(key: Value): boolean {
    requireKind(this, Kind.WeakSet, "WeakSet.prototype.delete");
    return collectionDelete(this, key);
  }
}
