import { prototypeFor, restOfArguments } from "../../kernel/functions";
import { changePrototype } from "../../kernel/objects";
import { isArray } from "../../layout/array";
import { List, Value } from "../../layout/types";
import { isNumber } from "../../layout/value";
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

  constructor(first: Value, second: Value, third: Value) {
    const isLength = arguments.length === 1 && isNumber(first);
    const array: List = isLength
      ? newArrayOfLength(first)
      : restOfArguments(0, first, second, third);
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
