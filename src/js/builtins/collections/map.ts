import { push } from "../../kernel/arrays";
import {
  collectionClear,
  collectionDelete,
  collectionHas,
  collectionSize,
  mapGet,
  mapSet,
  newCollection,
} from "../../kernel/collections";
import { call2, prototypeFor } from "../../kernel/functions";
import { visitEntries } from "../../kernel/walks";
import { requireCallable, requireCoercible, requireKind } from "../../language/checks";
import { openCursor } from "../../language/iteration";
import { setTag } from "../../language/iterator";
import { enterLoop, finishLoop } from "../../language/loops";
import { Item } from "../../layout/item";
import { Thing, Value } from "../../layout/types";
import { isDone, Kind } from "../../layout/value";
import { fillMap } from "./filling";
import { newMapIterator } from "./iterators";

/** @intrinsic Map */
export class MapBuiltin {
  static {
    setTag(MapBuiltin.prototype, "Map");
  }

  constructor(entries: Value) {
    const prototype = prototypeFor(new.target, MapBuiltin.prototype);
    return fillMap(newCollection(prototype, Kind.Map), entries);
  }

  static groupBy(items: Value, callback: Value): Thing {
    requireCoercible(items, "Map.groupBy");
    requireCallable(callback);
    const groups = newCollection(MapBuiltin.prototype, Kind.Map);
    const cursor = enterLoop(openCursor(items));
    let index = 0;
    for (let item = cursor.step(); !isDone(item); item = cursor.step()) {
      const key = call2(callback, undefined, item, index++);
      const group = mapGet(groups, key);
      if (group === undefined) mapSet(groups, key, [item]);
      else push(group, item);
    }
    finishLoop(cursor);
    return groups;
  }

  get(key: Value): Value {
    requireKind(this, Kind.Map, "Map.prototype.get");
    return mapGet(this, key);
  }

  set(key: Value, value: Value): Thing {
    requireKind(this, Kind.Map, "Map.prototype.set");
    return mapSet(this, key, value);
  }

  has(key: Value): boolean {
    requireKind(this, Kind.Map, "Map.prototype.has");
    return collectionHas(this, key);
  }

  delete(key: Value): boolean {
    requireKind(this, Kind.Map, "Map.prototype.delete");
    return collectionDelete(this, key);
  }

  get size(): number {
    requireKind(this, Kind.Map, "get Map.prototype.size");
    return collectionSize(this);
  }

  clear(): void {
    requireKind(this, Kind.Map, "Map.prototype.clear");
    collectionClear(this);
  }

  forEach(callback: Value, self: Value): void {
    requireKind(this, Kind.Map, "Map.prototype.forEach");
    requireCallable(callback);
    visitEntries(this, callback, self);
  }

  keys(): Thing {
    return newMapIterator(this, Item.Key, "Map.prototype.keys");
  }

  values(): Thing {
    return newMapIterator(this, Item.Value, "Map.prototype.values");
  }

  entries(): Thing {
    return newMapIterator(this, Item.Entry, "Map.prototype.entries");
  }

  [Symbol.iterator](): Thing {
    return newMapIterator(this, Item.Entry, "Map.prototype.entries");
  }

  static get [Symbol.species](): Value {
    return this;
  }
}
