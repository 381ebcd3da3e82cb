// The iterators of maps and sets.

import { newWalk, nextKey, walkedValue } from "../../kernel/walks";
import { requireKind } from "../../language/checks";
import { Cursor } from "../../language/cursor";
import { newIterator, newIteratorPrototype } from "../../language/iterator";
import { Item } from "../../layout/item";
import { Thing, Value } from "../../layout/types";
import { isDone, Kind } from "../../layout/value";

class TableCursor extends Cursor {
  readonly walk: Value;
  readonly item: Item;

  constructor(collection: Thing, item: Item) {
    super();
    this.walk = newWalk(collection);
    this.item = item;
  }

  /** @hot */
  step(): Value {
    const { walk, item } = this;
    const key = nextKey(walk);
    if (item === Item.Key || isDone(key)) return key;
    return item === Item.Value ? walkedValue(walk) : [key, walkedValue(walk)];
  }
}

let mapPrototype: Thing | undefined;
let setPrototype: Thing | undefined;

export function newMapIterator(map: Value, item: Item, method: string): Thing {
  requireKind(map, Kind.Map, method);
  mapPrototype ??= newIteratorPrototype("Map Iterator");
  return newIterator(mapPrototype, new TableCursor(map, item));
}

export function newSetIterator(set: Value, item: Item, method: string): Thing {
  requireKind(set, Kind.Set, method);
  setPrototype ??= newIteratorPrototype("Set Iterator");
  return newIterator(setPrototype, new TableCursor(set, item));
}
