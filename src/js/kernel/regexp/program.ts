// Reading a compiled pattern, and testing characters against its sets.

import { slot } from "../../layout/object";
import { ProgramField, RegExpSlot, SetField } from "../../layout/regexp";
import { charactersOf } from "../../layout/text";
import { Thing } from "../../layout/types";

export function programOf(regexp: Thing): usize {
  return charactersOf(slot(regexp, RegExpSlot.Program));
}

export function operand(at: usize, index: i32): i32 {
  return load<u16>(at + ((<usize>index) << 1));
}

export function longOperand(at: usize, index: i32): i32 {
  return operand(at, index) | (operand(at, index + 1) << 16);
}

/** What the operand at `index` is the address of. */
export function addressed(program: usize, at: usize, index: i32): usize {
  return program + ((<usize>operand(at, index)) << 1);
}

export function programField(regexp: Thing, field: ProgramField): i32 {
  return operand(programOf(regexp), field);
}

export function hasLatin1(set: usize, code: i32): bool {
  return ((<i32>load<u8>(set + <usize>(code >> 3)) >> (code & 7)) & 1) !== 0;
}

export function hasPoint(set: usize, point: i32): bool {
  if (point < 256) return hasLatin1(set, point);
  let low = 0;
  let high = operand(set, SetField.Count);
  while (low < high) {
    const middle = (low + high) >> 1;
    if (longOperand(set, SetField.Bounds + 2 * middle) <= point) low = middle + 1;
    else high = middle;
  }
  return (low & 1) !== 0;
}
