// The methods of strings that look for a string.

import { throwTypeError } from "../../kernel/exceptions";
import { argumentText, clampedPosition, receiverText } from "../../kernel/strings/arguments";
import { findLastText, findText, occursAt } from "../../kernel/strings/search";
import { textLength } from "../../layout/text";
import { Text, Value } from "../../layout/types";
import { hasKind, Kind } from "../../layout/value";

function plainNeedle(needle: Value, method: Text): Text {
  if (typeof needle === "string") return needle;
  if (hasKind(needle, Kind.RegExp)) {
    throwTypeError("First argument to String.prototype.% must not be a regular expression", method);
  }
  return argumentText(needle);
}

function startIn(text: Text, position: Value): number {
  return position === undefined ? 0 : clampedPosition(position, textLength(text), 0);
}

export class StringSearches {
  indexOf(needle: Value, position: Value = undefined): number {
    const text = receiverText(this, "indexOf");
    return findText(text, argumentText(needle), startIn(text, position));
  }

  lastIndexOf(needle: Value, position: Value = undefined): number {
    const text = receiverText(this, "lastIndexOf");
    const wanted = argumentText(needle);
    const number = position === undefined ? NaN : +position;
    const isNumber = number < 0 || number >= 0;
    return findLastText(text, wanted, isNumber ? startIn(text, number) : textLength(text));
  }

  includes(needle: Value, position: Value = undefined): boolean {
    const text = receiverText(this, "includes");
    return findText(text, plainNeedle(needle, "includes"), startIn(text, position)) >= 0;
  }

  startsWith(needle: Value, position: Value = undefined): boolean {
    const text = receiverText(this, "startsWith");
    return occursAt(text, plainNeedle(needle, "startsWith"), startIn(text, position));
  }

  endsWith(needle: Value, position: Value = undefined): boolean {
    const text = receiverText(this, "endsWith");
    const wanted = plainNeedle(needle, "endsWith");
    const end = clampedPosition(position, textLength(text), textLength(text));
    return occursAt(text, wanted, end - textLength(wanted));
  }
}
