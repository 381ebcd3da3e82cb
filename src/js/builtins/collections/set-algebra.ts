// The methods that combine or compare a set with anything that has `size`, `has` and `keys`.
// Each goes through the smaller of the two where it can, which also settles the result's order.

import {
  collectionDelete,
  collectionHas,
  collectionSize,
  copyCollection,
  newCollection,
  setAdd,
} from "../../kernel/collections";
import { call0, call1 } from "../../kernel/functions";
import { newWalk, nextKey } from "../../kernel/walks";
import { requireKind, toIntegerOrInfinity } from "../../language/checks";
import { Cursor } from "../../language/cursor";
import { cursorOfIterator } from "../../language/iteration";
import { Intrinsic, intrinsicPrototype } from "../../layout/roots";
import { Thing, Value } from "../../layout/types";
import { isDone, isFunction, isObject, Kind } from "../../layout/value";

interface Operand {
  readonly subject: Thing;
  readonly count: number;
  readonly hasMethod: Thing;
  readonly keysMethod: Thing;
}

function methodOf(subject: Thing, name: string): Thing {
  const method = subject[name];
  if (isFunction(method)) return method;
  throw new TypeError(`string "${name}" is not a function`);
}

function toOperand(set: Value, subject: Value, method: string): Operand {
  requireKind(set, Kind.Set, method);
  if (!isObject(subject)) throw new TypeError(`${method} argument must be an object`);
  const size = +subject.size;
  if (Number.isNaN(size)) throw new TypeError("The .size property is NaN");
  const count = toIntegerOrInfinity(size);
  if (count < 0) throw new RangeError(`'${count}' is an invalid size`);
  return {
    subject,
    count,
    hasMethod: methodOf(subject, "has"),
    keysMethod: methodOf(subject, "keys"),
  };
}

function holds(operand: Operand, key: Value): boolean {
  return !!call1(operand.hasMethod, operand.subject, key);
}

function openKeys(operand: Operand): Cursor {
  const iterator = call0(operand.keysMethod, operand.subject);
  if (!isObject(iterator)) throw new TypeError("Result of the keys method is not an object");
  return cursorOfIterator(iterator);
}

/** These two stop at the first key for which `visit` gives true, and say whether there was one. */
function someOwnKey(set: Thing, visit: (key: Value) => Value): boolean {
  const walk = newWalk(set);
  for (let key = nextKey(walk); !isDone(key); key = nextKey(walk)) {
    if (visit(key) === true) return true;
  }
  return false;
}

function someKey(cursor: Cursor, visit: (key: Value) => Value): boolean {
  for (let key = cursor.step(); !isDone(key); key = cursor.step()) {
    if (visit(key) !== true) continue;
    cursor.close();
    return true;
  }
  return false;
}

function newSet(): Thing {
  return newCollection(intrinsicPrototype(Intrinsic.Set), Kind.Set);
}

export class SetAlgebra {
  union(other: Value): Thing {
    const cursor = openKeys(toOperand(this, other, "Set.prototype.union"));
    const result = copyCollection(newSet(), this);
    someKey(cursor, (key) => setAdd(result, key));
    return result;
  }

  intersection(other: Value): Thing {
    const operand = toOperand(this, other, "Set.prototype.intersection");
    const result = newSet();
    if (collectionSize(this) <= operand.count) {
      someOwnKey(this, (key) => holds(operand, key) && setAdd(result, key));
    } else {
      someKey(openKeys(operand), (key) => collectionHas(this, key) && setAdd(result, key));
    }
    return result;
  }

  difference(other: Value): Thing {
    const operand = toOperand(this, other, "Set.prototype.difference");
    const result = copyCollection(newSet(), this);
    const remove = (key: Value): void => {
      collectionDelete(result, key);
    };
    if (collectionSize(this) > operand.count) someKey(openKeys(operand), remove);
    else someOwnKey(result, (key) => holds(operand, key) && remove(key));
    return result;
  }

  symmetricDifference(other: Value): Thing {
    const cursor = openKeys(toOperand(this, other, "Set.prototype.symmetricDifference"));
    const result = copyCollection(newSet(), this);
    someKey(cursor, (key) => {
      if (collectionHas(this, key)) collectionDelete(result, key);
      else setAdd(result, key);
    });
    return result;
  }

  isSubsetOf(other: Value): boolean {
    const operand = toOperand(this, other, "Set.prototype.isSubsetOf");
    return (
      collectionSize(this) <= operand.count && !someOwnKey(this, (key) => !holds(operand, key))
    );
  }

  isSupersetOf(other: Value): boolean {
    const operand = toOperand(this, other, "Set.prototype.isSupersetOf");
    if (collectionSize(this) < operand.count) return false;
    return !someKey(openKeys(operand), (key) => !collectionHas(this, key));
  }

  isDisjointFrom(other: Value): boolean {
    const operand = toOperand(this, other, "Set.prototype.isDisjointFrom");
    if (collectionSize(this) <= operand.count)
      return !someOwnKey(this, (key) => holds(operand, key));
    return !someKey(openKeys(operand), (key) => collectionHas(this, key));
  }
}
