// `RegExp`. A literal comes compiled, so this file does not import the compiler: global.ts, which
// only the name `RegExp` links, hands it over.

import { refuse, throwTypeError } from "../../kernel/exceptions";
import { prototypeFor } from "../../kernel/functions";
import { newExotic } from "../../kernel/objects";
import { addOwn } from "../../kernel/own";
import { hasFlag } from "../../kernel/regexp/search";
import { argumentText } from "../../kernel/strings/arguments";
import { Attribute, countSlot, setSlot, slot } from "../../layout/object";
import { Flag, RegExpSlot } from "../../layout/regexp";
import { Text, Thing, Value } from "../../layout/types";
import { hasKind, Kind } from "../../layout/value";
import { areValid, readFlags, writeFlags } from "./flags";
import { RegExpLatestMatch } from "./latest-match";
import { RegExpMethods } from "./methods";

export interface CompiledPattern {
  /** As `source` shows it. */
  readonly shown: Text;
  readonly program: Text;
}

type Compiler = (pattern: Text, flags: number) => CompiledPattern;

const FLAGS_IN_PROGRAM = Flag.IgnoreCase | Flag.Multiline | Flag.DotAll | Flag.CodePoints;

let compiler: Compiler | undefined;

export function installCompiler(compile: Compiler): void {
  compiler = compile;
}

function newRegExp(prototype: Thing, source: Text, flags: number, program: Text): Thing {
  const regexp = newExotic(prototype, Kind.RegExp, RegExpSlot.Count);
  setSlot(regexp, RegExpSlot.Source, source);
  setSlot(regexp, RegExpSlot.Flags, flags);
  setSlot(regexp, RegExpSlot.Program, program);
  addOwn(regexp, "lastIndex", 0, Attribute.Writable);
  return regexp;
}

/** What compiled code calls for `/source/flags`. */
export function regExpLiteral(source: Text, flags: Text, program: Text): Thing {
  return newRegExp(RegExpBuiltin.prototype, source, readFlags(flags), program);
}

function construct(prototype: Thing, pattern: Value, letters: Value): Thing {
  const isCopy = hasKind(pattern, Kind.RegExp);
  const oldFlags = isCopy ? countSlot(pattern, RegExpSlot.Flags) : 0;
  let source = isCopy ? slot(pattern, RegExpSlot.Source) : "";
  if (!isCopy && pattern !== undefined) source = argumentText(pattern);
  const flags = letters === undefined ? oldFlags : readFlags(argumentText(letters));
  if (!areValid(flags)) {
    throw new SyntaxError(`Invalid flags supplied to RegExp constructor '${letters}'`);
  }
  if (isCopy && ((flags ^ oldFlags) & FLAGS_IN_PROGRAM) === 0) {
    return newRegExp(prototype, source, flags, slot(pattern, RegExpSlot.Program));
  }
  if (compiler === undefined) refuse("Only a program that names `RegExp` can compile a pattern");
  const { shown, program } = (compiler as Compiler)(source, flags);
  return newRegExp(prototype, shown, flags, program);
}

/** False for the prototype, which answers too. */
function isInstance(self: Value, getter: Text): boolean {
  if (hasKind(self, Kind.RegExp)) return true;
  if (self === RegExpBuiltin.prototype) return false;
  return throwTypeError("RegExp.prototype.% getter called on non-RegExp object", getter);
}

function flagOf(self: Value, flag: Flag, getter: Text): boolean | undefined {
  return isInstance(self, getter) ? hasFlag(self, flag) : undefined;
}

function sourceOf(self: Value): Text {
  return isInstance(self, "source") ? slot(self, RegExpSlot.Source) : "(?:)";
}

function lettersOf(self: Value): Text {
  return isInstance(self, "flags") ? writeFlags(countSlot(self, RegExpSlot.Flags)) : "";
}

/** @callable */
export class RegExpBuiltin {
  static readonly parts = [RegExpMethods, RegExpLatestMatch];

  constructor(pattern: Value, flags: Value) {
    if (!new.target && flags === undefined && hasKind(pattern, Kind.RegExp)) return pattern;
    const prototype = prototypeFor(new.target ?? RegExpBuiltin, RegExpBuiltin.prototype);
    return construct(prototype, pattern, flags);
  }

  get source(): Text {
    return sourceOf(this);
  }

  get flags(): Text {
    return lettersOf(this);
  }

  get hasIndices(): boolean | undefined {
    return flagOf(this, Flag.Indices, "hasIndices");
  }

  get global(): boolean | undefined {
    return flagOf(this, Flag.Global, "global");
  }

  get ignoreCase(): boolean | undefined {
    return flagOf(this, Flag.IgnoreCase, "ignoreCase");
  }

  get multiline(): boolean | undefined {
    return flagOf(this, Flag.Multiline, "multiline");
  }

  get dotAll(): boolean | undefined {
    return flagOf(this, Flag.DotAll, "dotAll");
  }

  get unicode(): boolean | undefined {
    return flagOf(this, Flag.Unicode, "unicode");
  }

  get unicodeSets(): boolean | undefined {
    return flagOf(this, Flag.UnicodeSets, "unicodeSets");
  }

  get sticky(): boolean | undefined {
    return flagOf(this, Flag.Sticky, "sticky");
  }

  toString(): Text {
    return `/${sourceOf(this)}/${lettersOf(this)}`;
  }
}
