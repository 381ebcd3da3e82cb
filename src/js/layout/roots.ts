// The values that the runtime keeps for good, in one span that the collector scans.

import { Thing, Value } from "./types";
import { setWord, word } from "./value";

/** Prototypes that exist from the start. A built-in class marked `@intrinsic` fills its own. */
export enum Intrinsic {
  Object = 0,
  Function = 1,
  Array = 2,
  String = 3,
  Number = 4,
  Boolean = 5,
  Symbol = 6,
  BigInt = 7,
  Map = 8,
  Set = 9,
  Generator = 10,
  AsyncGenerator = 11,
  AsyncFunction = 12,
  GeneratorFunction = 13,
  AsyncGeneratorFunction = 14,
  Count = 15,
}

/** Functions of src/js/language/hooks.ts, which the runtime calls. */
export enum Hook {
  /** (kind: ErrorKind, template, first, second) */
  MakeError = 0,
  /** (object, hint) */
  ToPrimitive = 1,
  /** (thrown): the text to stop with. */
  DescribeUncaught = 2,
  Count = 3,
}

export enum Root {
  /** Stands for the prototype null, and holds the shapes that start from it. */
  NullShapes = 0,
  /** The shape of a function whose name, length and prototype nobody has asked for yet. */
  FreshFunction = 1,
  EmptyObject = 2,
  Thrown = 3,
  /** The array that a call is taking its arguments from. */
  ArgumentList = 4,
  /** A linked list of the cursors that loops have open, for an exception to close. */
  OpenCursors = 5,
  NewTarget = 6,
  /** The regular expression that matched last, or a hole, and the string that it matched. */
  LastRegExp = 7,
  LastSubject = 8,
  Count = 9,
}

export const SPARE_ARGUMENTS: i32 = 16;

const PROTOTYPES: i32 = Root.Count;
const SHAPES: i32 = PROTOTYPES + Intrinsic.Count;
const HOOKS: i32 = SHAPES + Intrinsic.Count;
const ARGUMENTS: i32 = HOOKS + Hook.Count;
export const ROOT_BYTES: i32 = (ARGUMENTS + SPARE_ARGUMENTS) << 2;
export const ROOTS: usize = memory.data(ROOT_BYTES, 8);

export function root(which: Root): Value {
  return word(ROOTS, which);
}

export function setRoot(which: Root, value: Value): void {
  setWord(ROOTS, which, value);
}

export function intrinsicPrototype(which: Intrinsic): Thing {
  return word(ROOTS, PROTOTYPES + which);
}

/** The shape of an instance that has no property of its own, and no room for one inside it. */
export function intrinsicShape(which: Intrinsic): Value {
  return word(ROOTS, SHAPES + which);
}

export function setIntrinsic(which: Intrinsic, prototype: Thing, shape: Value): void {
  setWord(ROOTS, PROTOTYPES + which, prototype);
  setWord(ROOTS, SHAPES + which, shape);
}

export function hook(which: Hook): Value {
  return word(ROOTS, HOOKS + which);
}

export function setHook(which: Hook, callee: Value): void {
  setWord(ROOTS, HOOKS + which, callee);
}

/** Where a call puts its arguments after the third, and a template its parts. */
export function spareArguments(): usize {
  return ROOTS + ((<usize>ARGUMENTS) << 2);
}
