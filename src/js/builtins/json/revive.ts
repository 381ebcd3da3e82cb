import { keyToValue } from "../../kernel/conversion";
import { call2 } from "../../kernel/functions";
import { Listing, ownKeys } from "../../kernel/keys";
import { defineField, deleteKey } from "../../kernel/properties";
import { isArray, lengthOf } from "../../layout/array";
import { Key, Thing, Value } from "../../layout/types";
import { isObject } from "../../layout/value";

/** Puts `holder[key]` through the reviver, after all that is in it. */
export function revive(holder: Thing, key: Key, reviver: Thing): Value {
  const value = holder[key];
  if (isObject(value)) {
    const keys = isArray(value) ? undefined : ownKeys(value, Listing.Strings);
    const count = lengthOf(keys ?? value);
    for (let i = 0; i < count; i++) {
      const inner = keys === undefined ? i : keys[i];
      const revived = revive(value, inner, reviver);
      if (revived === undefined) deleteKey(value, inner);
      else defineField(value, inner, revived);
    }
  }
  return call2(reviver, holder, keyToValue(key), value);
}
