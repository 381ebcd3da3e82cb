import { getElement, lengthOfAny } from "../../kernel/array/elements";
import { toObject } from "../../kernel/objects";
import { Cursor } from "../../language/cursor";
import { newIterator, newIteratorPrototype } from "../../language/iterator";
import { Item } from "../../layout/item";
import { Thing, Value } from "../../layout/types";
import { doneMark } from "../../layout/value";

class ArrayCursor extends Cursor {
  /** Undefined once the end has been met: an array that then grows gives no more. */
  subject: Thing | undefined;
  readonly item: Item;
  position = 0;

  constructor(subject: Thing, item: Item) {
    super();
    this.subject = subject;
    this.item = item;
  }

  /** @hot */
  step(): Value {
    const { subject, item, position } = this;
    if (subject === undefined || position >= lengthOfAny(subject)) {
      this.subject = undefined;
      return doneMark();
    }
    this.position = position + 1;
    if (item === Item.Key) return position;
    const element = getElement(subject, position);
    return item === Item.Value ? element : [position, element];
  }
}

let iteratorPrototype: Thing | undefined;

export function newArrayIterator(subject: Thing, item: Item): Thing {
  iteratorPrototype ??= newIteratorPrototype("Array Iterator");
  return newIterator(iteratorPrototype, new ArrayCursor(subject, item));
}

export class ArrayIterators {
  keys(): Thing {
    return newArrayIterator(toObject(this), Item.Key);
  }

  values(): Thing {
    return newArrayIterator(toObject(this), Item.Value);
  }

  entries(): Thing {
    return newArrayIterator(toObject(this), Item.Entry);
  }

  [Symbol.iterator](): Thing {
    return newArrayIterator(toObject(this), Item.Value);
  }
}
