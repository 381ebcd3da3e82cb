// The constants of a program, which the front end lays out at IMAGE_ADDRESS before AssemblyScript's
// own data. tools/toolchain/typescript/emit/image.ts writes this layout, and reads these enums.

import { Text, Value } from "./types";
import { word } from "./value";

/** The words that the image opens with. Each is an address, but for the counts. */
export enum Header {
  /** Inline caches, then the shapes of object literals, then their end. All are roots. */
  Caches = 0,
  Shapes = 1,
  ShapesEnd = 2,
  /** For each of those shapes, a count and that many keys. */
  ShapeKeys = 3,
  /** Two words for each function: its name, and its `Trait`s with its length and field count. */
  Functions = 4,
  /** For each site, the source text that an error there quotes, or 0. */
  Quotes = 5,
  /** An open hash table of the strings that may be keys of a shape, and its size less one. */
  Names = 6,
  NameMask = 7,
  End = 8,
}

/** Strings that the runtime itself needs, each in lower case. A keyword cannot name a member. */
export enum Name {
  length = 0,
  name = 1,
  prototype = 2,
  constructor = 3,
  undefined = 4,
  null = 5,
  False = 6,
  True = 7,
  object = 8,
  Function = 9,
  number = 10,
  string = 11,
  boolean = 12,
  symbol = 13,
  bigint = 14,
  Default = 15,
}

const NAN_OFFSET: usize = 72;
const MINUS_ZERO_OFFSET: usize = 96;
const EMPTY_OFFSET: usize = 120;
const CHARACTERS_OFFSET: usize = 136;
const CHARACTER_BYTES: usize = 24;
const NAMES_OFFSET: usize = CHARACTERS_OFFSET + 256 * CHARACTER_BYTES;
const NAME_BYTES: usize = 32;

export function header(field: Header): usize {
  return word(IMAGE_ADDRESS, field);
}

/** NaN and -0 have one box each. */
export function nanBox(): Value {
  return IMAGE_ADDRESS + NAN_OFFSET;
}

export function minusZeroBox(): Value {
  return IMAGE_ADDRESS + MINUS_ZERO_OFFSET;
}

/** There is one empty string, and one string for each Latin-1 character. */
export function emptyText(): Text {
  return IMAGE_ADDRESS + EMPTY_OFFSET;
}

export function latin1Character(code: i32): Text {
  return IMAGE_ADDRESS + CHARACTERS_OFFSET + <usize>code * CHARACTER_BYTES;
}

export function nameText(name: Name): Text {
  return IMAGE_ADDRESS + NAMES_OFFSET + <usize>name * NAME_BYTES;
}
