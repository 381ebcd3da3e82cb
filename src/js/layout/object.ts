// An object is its shape, the block that holds more properties, and slots. In an ordinary object
// the slots are its first properties. In any other kind they are that kind's own business.

import { Count, Key, Thing, Value } from "./types";
import { setWord, tag, untag, word } from "./value";

export const OBJECT_HEAD_BYTES: usize = 8;

export enum Attribute {
  Writable = 1,
  Enumerable = 2,
  Configurable = 4,
  /** The property's value is a pair: a getter and a setter. */
  Accessor = 8,
  /** Compiled code counts on this built-in, so that a change to it stops the run. */
  Assumed = 16,
  /** What an assignment makes. */
  Plain = 7,
  /** What a method has. */
  Hidden = 5,
}

/** The words of a shape. Each shape adds one property to its parent's. */
export enum ShapeField {
  Prototype = 0,
  Parent = 1,
  /** In a prototype's shape, the hashes of the built-ins that were left out of it, or 0. */
  Key = 2,
  Attributes = 3,
  /** The number of properties, or a `Mode`. */
  Count = 4,
  /** How many fit in the object itself. In a prototype's shape, how many its instances expect. */
  Capacity = 5,
  FirstChild = 6,
  Sibling = 7,
  Words = 8,
}

/** Objects whose properties are in a hash table. */
export enum Mode {
  Dictionary = -1,
  /** It has a shape to itself. A change to its keys empties every cache. */
  Prototype = -2,
}

export function shapeOf(object: Thing): Value {
  return word(object, 0);
}

export function setShape(object: Thing, shape: Value): void {
  setWord(object, 0, shape);
}

export function moreOf(object: Thing): Value {
  return word(object, 1);
}

export function setMore(object: Thing, more: Value): void {
  setWord(object, 1, more);
}

export function slot(object: Thing, index: i32): Value {
  return word(object + OBJECT_HEAD_BYTES, index);
}

export function setSlot(object: Thing, index: i32, value: Value): void {
  setWord(object + OBJECT_HEAD_BYTES, index, value);
}

/** A slot that is known to hold a small integer of 0 or more. */
export function countSlot(object: Thing, index: i32): Count {
  return untag(slot(object, index));
}

export function shapeNumber(shape: Value, field: ShapeField): i32 {
  return untag(word(shape, field));
}

export function setShapeNumber(shape: Value, field: ShapeField, value: i32): void {
  setWord(shape, field, tag(value));
}

export function hasTable(object: Thing): bool {
  return shapeNumber(shapeOf(object), ShapeField.Count) < 0;
}

/** An object, or null. */
export function prototypeOf(object: Thing): Value {
  return word(shapeOf(object), ShapeField.Prototype);
}

/** A symbol is the word 1, its description, and whether it is a class's private name. */
export function symbolDescription(symbol: Key): Value {
  return word(symbol, 1);
}

export function isPrivateSymbol(symbol: Key): bool {
  return word(symbol, 2) !== tag(0);
}
