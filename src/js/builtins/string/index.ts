// `String`. Its members lie in the files beside this one, and their loops in kernel/strings.

import { toText } from "../../kernel/conversion";
import { throwTypeError } from "../../kernel/exceptions";
import { prototypeFor } from "../../kernel/functions";
import { newExotic } from "../../kernel/objects";
import { setSlot, slot, symbolDescription } from "../../layout/object";
import { Intrinsic, intrinsicPrototype } from "../../layout/roots";
import { Text, Value } from "../../layout/types";
import { hasKind, Kind } from "../../layout/value";
import { StringCodes } from "./codes";
import { StringLetters } from "./letters";
import { StringPatterns } from "./patterns";
import { StringPieces } from "./pieces";
import { StringSearches } from "./searches";

function unwrap(self: Value, method: Text): Text {
  if (self === StringBuiltin.prototype) return "";
  const text = hasKind(self, Kind.Wrapper) ? slot(self, 0) : self;
  if (typeof text === "string") return text;
  return throwTypeError("String.prototype.% requires that 'this' be a String", method);
}

/** @intrinsic String @callable */
export class StringBuiltin {
  static readonly parts = [
    StringPieces,
    StringSearches,
    StringPatterns,
    StringLetters,
    StringCodes,
  ];

  constructor(value: Value) {
    if (!new.target && typeof value === "symbol") {
      return `Symbol(${symbolDescription(value) ?? ""})` as Value;
    }
    const text: Text = arguments.length === 0 ? "" : toText(value);
    if (!new.target) return text;
    const prototype = prototypeFor(new.target, intrinsicPrototype(Intrinsic.String));
    const wrapper = newExotic(prototype, Kind.Wrapper, 1);
    setSlot(wrapper, 0, text);
    return wrapper;
  }

  toString(): Text {
    return unwrap(this, "toString");
  }

  valueOf(): Text {
    return unwrap(this, "valueOf");
  }
}
