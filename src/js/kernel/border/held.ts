// A JavaScript value where AssemblyScript expects an object.

import { Value } from "../../layout/types";
import { Kind, newBlock, setWord, word } from "../../layout/value";

/** It is really a block of one value, so the collector traces it as that. */
@final
export class Held {}

export function hold(value: Value): Held {
  const block = newBlock(Kind.Slots, 4);
  setWord(block, 0, value);
  return changetype<Held>(block);
}

export function heldValue(held: Held): Value {
  return word(changetype<usize>(held), 0);
}
