// A DataView's values, which may be unaligned and in either order of bytes. `kind` is that of the
// typed array with such elements, and `offset` must be in bounds.

import { typedElementsOf } from "../../layout/array";
import { Thing, Value } from "../../layout/types";
import { Kind } from "../../layout/value";
import { elementShift, loadTyped, storeTyped } from "../typed-elements";

const ALIGNED: usize = memory.data(8, 8);

function copyInOrder(to: usize, from: usize, kind: Kind, isLittleEndian: bool): void {
  const last = (1 << elementShift(kind)) - 1;
  for (let i = 0; i <= last; i++) {
    store<u8>(to + <usize>i, load<u8>(from + <usize>(isLittleEndian ? i : last - i)));
  }
}

export function readView(view: Thing, kind: Kind, offset: i32, isLittleEndian: bool): Value {
  copyInOrder(ALIGNED, typedElementsOf(view) + <usize>offset, kind, isLittleEndian);
  return loadTyped(kind, ALIGNED);
}

/** `value` is a number or a BigInt, as the kind needs. */
export function writeView(
  view: Thing,
  kind: Kind,
  offset: i32,
  value: Value,
  isLittleEndian: bool,
): void {
  storeTyped(kind, ALIGNED, value);
  copyInOrder(typedElementsOf(view) + <usize>offset, ALIGNED, kind, isLittleEndian);
}
