// V8's account of a cycle that `JSON.stringify` has met.

import { peek } from "../../language/describe";
import { isArray, lengthOf } from "../../layout/array";
import { Key, Thing, Value } from "../../layout/types";

/** So many steps are shown, and the last. */
const FIRST_STEPS = 2;

function linkOf(holder: Thing, key: Key): string {
  if (isArray(holder)) return `index ${key}`;
  return key === "" ? "<anonymous>" : `property '${key}'`;
}

function objectOf(object: Thing): string {
  const maker = peek(object, "constructor");
  const name = typeof maker === "function" ? peek(maker, "name") : "";
  return `object with constructor '${name || "Object"}'`;
}

function stepOf(trail: Value[], at: number): string {
  return `\n    |     ${linkOf(trail[at - 2], trail[at - 1])} -> ${objectOf(trail[at])}`;
}

/** `trail` has keys and objects in turn. `key`, of the last object, leads to that at `start`. */
export function throwCircular(trail: Value[], start: number, key: Key): never {
  const last = lengthOf(trail) - 1;
  let steps = "";
  for (let at = start + 2; at <= last; at += 2) {
    const isShown = at <= start + 2 * FIRST_STEPS || at === last;
    if (isShown) steps += stepOf(trail, at);
    else if (at === last - 2) steps += "\n    |     ...";
  }
  throw new TypeError(
    `Converting circular structure to JSON\n    --> starting at ${objectOf(trail[start])}${steps}\n    --- ${linkOf(trail[last], key)} closes the circle`,
  );
}
