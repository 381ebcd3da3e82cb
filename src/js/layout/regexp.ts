// A regular expression, and the program that it is compiled to: a string of 16-bit words.
// builtins/regexp/compiler writes programs, and kernel/regexp runs them. An address is a word's index.

export enum RegExpSlot {
  Source = 0,
  /** Its `Flag`s. */
  Flags = 1,
  Program = 2,
  /** A `Bytes` block: the start and end of each capture, or -1, then counters and positions. */
  Registers = 3,
  /** Undefined, or the shape of the `groups` of its matches. */
  Groups = 4,
  Count = 5,
}

/** In the order of their letters: "dgimsuvy". */
export enum Flag {
  Indices = 1,
  Global = 2,
  IgnoreCase = 4,
  Multiline = 8,
  DotAll = 16,
  Unicode = 32,
  UnicodeSets = 64,
  Sticky = 128,
  /** Either of two flags makes a pair of surrogates one character. */
  CodePoints = 96,
  /** In a program only, so that its string is always wide. */
  Wide = 256,
}

export enum ProgramField {
  Flags = 0,
  /** The whole match counts as one. */
  Captures = 1,
  /** The last is spare, for the matcher. */
  Registers = 2,
  /** The address of a set that has all of Latin-1 that a match can start with, or 0. */
  Openers = 3,
  /** The address of each capture's name, as a length and code units, or 0 if none has a name. */
  Names = 4,
  Code = 5,
}

/** A set is a bit for each of Latin-1, a count, and that many points where membership changes. */
export enum SetField {
  Count = 16,
  /** Like any long number here, each takes two words, the low one first. */
  Bounds = 17,
}

/** Each comment lists the operands. */
export enum Op {
  Accept = 0,
  /** count, then that many code units */
  Literal = 1,
  /** set */
  Next = 2,
  /** set */
  Previous = 3,
  /** set, long min, long max, whether it is final: takes all it can, to give back singly if not */
  Run = 4,
  /** address to go on from if what follows fails */
  Fork = 5,
  /**
   * address, set, whether it is exclusive: the same, unless Latin-1 is next. That goes to the address
   * at once if it is outside the set, and never does if it is inside an exclusive one.
   */
  GuardedFork = 6,
  /** address */
  Jump = 7,
  /** register, which gets the position */
  Mark = 8,
  /** first register, count: each gets -1 */
  Clear = 9,
  /** counter, long min, long max, whether it is greedy, exit address. The counter starts at -1 */
  Loop = 10,
  /** address of the `Loop`, register of where this turn began or 0: an idle turn fails */
  Again = 11,
  /** set of line breaks, or 0 */
  Start = 12,
  /** set of line breaks, or 0 */
  End = 13,
  /** set of word characters, whether a boundary is wanted */
  Boundary = 14,
  /** register, which with the next gets the position and the height of the stack */
  Look = 15,
  /** that register: goes back to the position, and drops the choices made since */
  LookHolds = 16,
  /** that register: undoes all since, and fails */
  LookFails = 17,
  /** capture, whether it goes backwards, whether it ignores case */
  Reference = 18,
}
