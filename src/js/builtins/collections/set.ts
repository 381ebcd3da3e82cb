import {
  collectionClear,
  collectionDelete,
  collectionHas,
  collectionSize,
  newCollection,
  setAdd,
} from "../../kernel/collections";
import { prototypeFor } from "../../kernel/functions";
import { visitEntries } from "../../kernel/walks";
import { requireCallable, requireKind } from "../../language/checks";
import { setTag } from "../../language/iterator";
import { Item } from "../../layout/item";
import { Thing, Value } from "../../layout/types";
import { Kind } from "../../layout/value";
import { fillSet } from "./filling";
import { newSetIterator } from "./iterators";
import { SetAlgebra } from "./set-algebra";

/** @intrinsic Set */
export class SetBuiltin {
  static readonly parts = [SetAlgebra];

  static {
    setTag(SetBuiltin.prototype, "Set");
  }

  constructor(items: Value) {
    const prototype = prototypeFor(new.target, SetBuiltin.prototype);
    return fillSet(newCollection(prototype, Kind.Set), items);
  }

  add(key: Value): Thing {
    requireKind(this, Kind.Set, "Set.prototype.add");
    return setAdd(this, key);
  }

  has(key: Value): boolean {
    requireKind(this, Kind.Set, "Set.prototype.has");
    return collectionHas(this, key);
  }

  delete(key: Value): boolean {
    requireKind(this, Kind.Set, "Set.prototype.delete");
    return collectionDelete(this, key);
  }

  get size(): number {
    requireKind(this, Kind.Set, "get Set.prototype.size");
    return collectionSize(this);
  }

  clear(): void {
    requireKind(this, Kind.Set, "Set.prototype.clear");
    collectionClear(this);
  }

  forEach(callback: Value, self: Value): void {
    requireKind(this, Kind.Set, "Set.prototype.forEach");
    requireCallable(callback);
    visitEntries(this, callback, self);
  }

  keys(): Thing {
    return newSetIterator(this, Item.Key, "Set.prototype.values");
  }

  values(): Thing {
    return newSetIterator(this, Item.Key, "Set.prototype.values");
  }

  entries(): Thing {
    return newSetIterator(this, Item.Entry, "Set.prototype.entries");
  }

  [Symbol.iterator](): Thing {
    return newSetIterator(this, Item.Key, "Set.prototype.values");
  }

  static get [Symbol.species](): Value {
    return this;
  }
}
