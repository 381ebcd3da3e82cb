import { prototypeFor } from "../../kernel/functions";
import { changePrototype } from "../../kernel/objects";
import { elementAt, isArray, lengthOf } from "../../layout/array";
import { List, Value } from "../../layout/types";
import { ArrayCallbacks } from "./callbacks";
import { ArrayChanges } from "./changes";
import { ArrayCopies } from "./copies";
import { newArrayOfLength } from "./creation";
import { ArrayIterators } from "./iterators";
import { ArrayQueries } from "./queries";
import { ArraySources } from "./sources";

/**
 * @intrinsic Array
 * @callable
 */
export class ArrayBuiltin {
  static readonly parts = [
    ArrayCallbacks,
    ArrayChanges,
    ArrayCopies,
    ArrayIterators,
    ArrayQueries,
    ArraySources,
  ];

  constructor(...items: Value[]) {
    const isLength = lengthOf(items) === 1 && typeof elementAt(items, 0) === "number";
    const array: List = isLength ? newArrayOfLength(elementAt(items, 0)) : items;
    if (new.target !== undefined && new.target !== ArrayBuiltin) {
      changePrototype(array, prototypeFor(new.target, ArrayBuiltin.prototype));
    }
    return array;
  }

  static isArray(value: Value): boolean {
    return isArray(value);
  }

  static get [Symbol.species](): Value {
    return this;
  }
}
