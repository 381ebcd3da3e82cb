// What the language's own built-ins need to know of an object, beyond its properties.

import { moreOf } from "../layout/object";
import { Key, Text, Thing } from "../layout/types";
import { setWord, tag } from "../layout/value";
import { newSymbol } from "./objects";

/** Whether an object of another kind than `Object` has never had a property of its own. */
export function isBare(object: Thing): bool {
  return moreOf(object) === 0;
}

/** A key that no listing shows. */
export function newHiddenKey(description: Text): Key {
  const symbol = newSymbol(description);
  setWord(symbol, 2, tag(1));
  return symbol;
}
