// The strings, arrays and objects that tell of the match that a regular expression has just made.

import { elementAt, storeElement } from "../../layout/array";
import {
  Attribute,
  hasTable,
  ShapeField,
  setMore,
  setShape,
  setSlot,
  shapeNumber,
  shapeOf,
  slot,
} from "../../layout/object";
import { ProgramField, RegExpSlot } from "../../layout/regexp";
import { Count, List, Text, Thing, Value } from "../../layout/types";
import { Kind, NULL, newBlock, setKind, setWord, tag, UNDEFINED } from "../../layout/value";
import { newArray } from "../arrays";
import { newObjectOfShape } from "../objects";
import { ABSENT, ownAttributes, putOwn } from "../own";
import { rootShape } from "../shapes";
import { sliceText, textOfCodes } from "../text";
import { addressed, operand, programField, programOf } from "./program";
import { captureEnd, captureStart } from "./search";
import { register } from "./trail";

export function captureCount(regexp: Thing): Count {
  return programField(regexp, ProgramField.Captures);
}

/** A string, or undefined. */
export function captureText(regexp: Thing, text: Text, capture: i32): Value {
  const start = captureStart(regexp, capture);
  return start < 0 ? UNDEFINED : sliceText(text, start, captureEnd(regexp, capture));
}

/** The whole match and each group, in an array with room for `more`. */
export function captureList(regexp: Thing, text: Text, more: i32): List {
  const count = captureCount(regexp);
  const captures = newArray(count, count + more);
  const registers = slot(regexp, RegExpSlot.Registers);
  for (let i = 0; i < count; i++) {
    const start = register(registers, 2 * i);
    const capture = start < 0 ? UNDEFINED : sliceText(text, start, register(registers, 2 * i + 1));
    storeElement(captures, i, capture);
  }
  return captures;
}

/** Undefined if no group has a name. Else those of `values`, which has one for each capture. */
export function namedGroups(regexp: Thing, values: List): Value {
  const program = programOf(regexp);
  let name = addressed(program, program, ProgramField.Names);
  if (name === program) return UNDEFINED;
  const count = captureCount(regexp);
  const shape = slot(regexp, RegExpSlot.Groups);
  const groups = newObjectOfShape(shape === UNDEFINED ? rootShape(NULL, count & ~1) : shape);
  let named = 0;
  for (let i = 1; i < count; i++) {
    const length = operand(name, 0);
    const value = elementAt(values, i);
    if (length > 0 && shape !== UNDEFINED) {
      setSlot(groups, named++, value);
    } else if (length > 0) {
      const key = textOfCodes(name + 2, 1, length);
      const isNew = ownAttributes(groups, key) === ABSENT;
      if (isNew || value !== UNDEFINED) putOwn(groups, key, value, Attribute.Plain);
      named++;
    }
    name += <usize>(2 + 2 * length);
  }
  if (!hasTable(groups) && shapeNumber(shapeOf(groups), ShapeField.Count) === named) {
    setSlot(regexp, RegExpSlot.Groups, shapeOf(groups));
  }
  return groups;
}

/** `model` is an array whose only properties are `index`, `input` and `groups`, in that order. */
export function matchArray(regexp: Thing, text: Text, model: List): List {
  const match = captureList(regexp, text, 0);
  const hasNames = programField(regexp, ProgramField.Names) !== 0;
  const groups = hasNames ? namedGroups(regexp, match) : UNDEFINED;
  const properties = newBlock(Kind.Slots, 12);
  setWord(properties, 0, tag(captureStart(regexp, 0)));
  setWord(properties, 1, text);
  setWord(properties, 2, groups);
  setKind(match, Kind.SpecialArray);
  setShape(match, shapeOf(model));
  setMore(match, properties);
  return match;
}
